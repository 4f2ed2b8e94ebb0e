using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>
/// Writes text with no separators. A whole value of that kind needs no state, so a short one pays for none.
/// </summary>
internal static unsafe class UnbrokenText
{
    /// <summary>Encodes a whole value, and returns the count written.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Encode<TChar>(ReadOnlySpan<byte> source, Span<TChar> destination, EncodeOptions options)
        where TChar : unmanaged
    {
        nint groups = (nint)((uint)source.Length / 3);
        int rest = source.Length - ((int)groups * 3);
        long length = (4L * groups) + options.LastGroupLength(rest);
        Base64Codec.RequireRoom(destination, length);

        EncodeTable table = options.Alphabet.EncodeTable;
        fixed (byte* bytes = &MemoryMarshal.GetReference(source))
        fixed (TChar* text = &MemoryMarshal.GetReference(destination))
        {
            if (rest > 0)
            {
                byte* last = bytes + (groups * 3);
                int bits = (last[0] << 16) | (rest == 2 ? last[1] << 8 : 0);
                WriteLastGroup(bits, rest, text + (groups * 4), options);
            }

            KernelDispatch.Encode(options.Kernel, table, bytes, groups, text);
        }

        return (int)length;
    }

    /// <summary>Writes a group of one or two bytes, which stand at the top of 24 bits.</summary>
    [MethodImpl(Jit.Inline)]
    public static void WriteLastGroup<TChar>(int bits, int byteCount, TChar* destination, EncodeOptions options)
        where TChar : unmanaged
    {
        string characters = options.Alphabet.Characters;
        destination[0] = Unit.Of<TChar>(characters[bits >> 18]);
        destination[1] = Unit.Of<TChar>(characters[(bits >> 12) & 63]);
        if (options.Padding)
        {
            destination[2] = destination[3] = Unit.Of<TChar>(options.PaddingCharacter);
        }

        if (byteCount == 2)
        {
            destination[2] = Unit.Of<TChar>(characters[(bits >> 6) & 63]);
        }
    }
}
