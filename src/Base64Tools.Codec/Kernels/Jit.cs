using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

internal static class Jit
{
    /// <summary>
    /// Most PowerShell calls run once, so hot loops cannot wait for tiered compilation.
    /// 512 is <c>AggressiveOptimization</c>, which .NET Framework has no name for and ignores.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512 | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
