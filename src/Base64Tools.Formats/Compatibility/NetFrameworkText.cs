#if NETFRAMEWORK
using System.Text;

namespace Base64Tools;

internal delegate void SpanAction<T, in TState>(Span<T> span, TState state);

/// <summary>Text members of newer .NET that .NET Framework lacks.</summary>
internal static unsafe class NetFrameworkText
{
    extension(string)
    {
        public static string Create<TState>(int length, TState state, SpanAction<char, TState> fill)
        {
            string text = new('\0', length);
            fixed (char* characters = text)
            {
                fill(new Span<char>(characters, length), state);
            }

            return text;
        }
    }

    extension(Encoding encoding)
    {
        public string GetString(ReadOnlySpan<byte> bytes)
        {
            fixed (byte* start = bytes)
            {
                return bytes.IsEmpty ? "" : encoding.GetString(start, bytes.Length);
            }
        }

        public int GetCharCount(ReadOnlySpan<byte> bytes)
        {
            fixed (byte* start = bytes)
            {
                return bytes.IsEmpty ? 0 : encoding.GetCharCount(start, bytes.Length);
            }
        }
    }

    extension(Decoder decoder)
    {
        public int GetChars(ReadOnlySpan<byte> bytes, Span<char> characters, bool flush)
        {
            // An empty span pins to null, which the decoder refuses.
            char none = default;
            fixed (byte* source = bytes)
            fixed (char* destination = characters)
            {
                byte* input = bytes.IsEmpty ? (byte*)&none : source;
                char* output = characters.IsEmpty ? &none : destination;
                return decoder.GetChars(input, bytes.Length, output, characters.Length, flush);
            }
        }
    }
}
#endif
