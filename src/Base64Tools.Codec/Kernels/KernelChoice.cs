using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace Base64Tools.Codec.Kernels;

internal enum Kernel
{
    /// <summary>Not a kernel: the options leave the choice to <see cref="KernelChoice"/>.</summary>
    Automatic,

    /// <summary><see cref="PlainLoops"/>, which cost next to nothing to compile.</summary>
    Plain,
    Scalar,
    Neon,
    Ssse3,
    Avx2,
    Avx512,
}

/// <summary>
/// Compiling the best kernel takes longer than converting a small file without it, and most processes convert no more
/// than that. So a process starts with the plain loops, and moves on for good when its work outgrows them.
/// </summary>
internal static class KernelChoice
{
    private const int MostPlainGroups = 256 * 1024;

    // With fewer, setting a kernel up takes longer than the plain loops do.
    private const int FewestGroups = 8;

    // Threads may race on both. A lost count only puts the move off, and every kernel gives the same result.
    private static Kernel s_settled;
    private static long s_plainGroups;

    public static Kernel Best
    {
        get
        {
#if NET10_0_OR_GREATER
            if (Avx512Vbmi2.IsSupported && Avx512Vbmi.IsSupported)
            {
                return Kernel.Avx512;
            }
#endif
#if NET
            if (Avx2.IsSupported)
            {
                return Kernel.Avx2;
            }

            if (Ssse3.IsSupported)
            {
                return Kernel.Ssse3;
            }

            if (AdvSimd.Arm64.IsSupported)
            {
                return Kernel.Neon;
            }
#endif
            return Kernel.Scalar;
        }
    }

    /// <summary>The kernel for this many groups.</summary>
    [MethodImpl(Jit.Inline)]
    public static Kernel For(Kernel requested, nint groups)
    {
        if (groups < FewestGroups)
        {
            return Kernel.Plain;
        }

        Kernel kernel = requested == Kernel.Automatic ? s_settled : requested;
        return Fit(kernel == Kernel.Automatic ? TrySettle(groups) : kernel, groups);
    }

    /// <summary>Steps down to a kernel whose block fits in this many groups.</summary>
    [MethodImpl(Jit.Inline)]
    public static Kernel Fit(Kernel kernel, nint groups)
    {
        if (groups >= 16)
        {
            return kernel;
        }

        Kernel widest = groups switch
        {
            >= 8 => Kernel.Avx2,
            >= 4 => Kernel.Ssse3,
            _ => Kernel.Scalar,
        };
        return kernel < widest ? kernel : widest;
    }

    public static void CountPlainWork(nint groups)
    {
        if (s_settled == Kernel.Automatic)
        {
            s_plainGroups += groups;
        }
    }

    /// <summary>
    /// Moves on at once if this many bytes, which will come in pieces, would outgrow the plain loops.
    /// </summary>
    public static void Expect(long byteCount)
    {
        // Text in pieces counts twice: once to decode it, and once to follow its lines.
        if (byteCount / 4 * 2 > MostPlainGroups)
        {
            s_settled = Best;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Kernel TrySettle(nint groups) =>
        s_plainGroups + groups <= MostPlainGroups ? Kernel.Plain : s_settled = Best;
}
