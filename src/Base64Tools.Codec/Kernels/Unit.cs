using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// Access to text whose unit is <see cref="byte"/> or <see cref="char"/>. The JIT keeps one branch of each test.
/// </summary>
internal static unsafe class Unit
{
    [MethodImpl(Jit.Inline)]
    public static int Read<TChar>(TChar* unit)
        where TChar : unmanaged => sizeof(TChar) == 1 ? *(byte*)unit : *(char*)unit;

    /// <summary>Subtracts pointers without the signed division that the operator costs.</summary>
    [MethodImpl(Jit.Inline)]
    public static nint Distance<TChar>(TChar* start, TChar* end)
        where TChar : unmanaged => (nint)((nuint)((byte*)end - (byte*)start) / (nuint)sizeof(TChar));

    [MethodImpl(Jit.Inline)]
    public static int At<TChar>(ReadOnlySpan<TChar> text, int index)
        where TChar : unmanaged
    {
        TChar unit = text[index];
        return sizeof(TChar) == 1 ? Unsafe.As<TChar, byte>(ref unit) : Unsafe.As<TChar, char>(ref unit);
    }

    [MethodImpl(Jit.Inline)]
    public static TChar Of<TChar>(int ascii)
        where TChar : unmanaged
    {
        byte narrow = (byte)ascii;
        char wide = (char)ascii;
        return sizeof(TChar) == 1 ? Unsafe.As<byte, TChar>(ref narrow) : Unsafe.As<char, TChar>(ref wide);
    }

    /// <summary>Two characters as one word, for <see cref="WritePair"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static uint Pair<TChar>(uint first, uint second)
        where TChar : unmanaged
    {
        int width = 8 * sizeof(TChar);
        return BitConverter.IsLittleEndian ? first | (second << width) : second | (first << width);
    }

    [MethodImpl(Jit.Inline)]
    public static void WritePair<TChar>(TChar* destination, uint pair)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 1)
        {
            Unsafe.WriteUnaligned(destination, (ushort)pair);
        }
        else
        {
            Unsafe.WriteUnaligned(destination, pair);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static TChar* WriteLineBreak<TChar>(TChar* destination, LineBreak lineBreak)
        where TChar : unmanaged
    {
        if (lineBreak == LineBreak.CRLF)
        {
            *destination++ = Of<TChar>('\r');
        }

        *destination = Of<TChar>('\n');
        return destination + 1;
    }
}
