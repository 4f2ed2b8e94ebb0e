using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// A group at a time, for short runs and for the first work of a process; see <see cref="KernelChoice"/>.
/// </summary>
internal static unsafe class PlainLoops
{
    /// <summary>Decodes up to the first group that is not four data characters.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Decode<TChar>(byte* table, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        ScalarDecodeBlock block = default;
        block.Load(table);
        TChar* source = window.Source;
        TChar* end = source + (window.Reach & ~3);
        byte* destination = window.Destination;
        while (source < end && block.Decode(source, destination) == 0)
        {
            source += 4;
            destination += 3;
        }

        window.Source = source;
        window.Destination = destination;
    }

    [MethodImpl(Jit.Inline)]
    public static void Encode<TChar>(byte* table, byte* source, nint groups, TChar* destination)
        where TChar : unmanaged
    {
        ScalarEncodeBlock block = default;
        block.Load(table);
        for (; groups > 0; groups--, source += 3, destination += 4)
        {
            block.Encode(source, destination);
        }
    }
}
