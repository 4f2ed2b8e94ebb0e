using System.Text;

namespace Base64Tools.Tests;

/// <summary>The bytes as Base64, or the fault and its offset.</summary>
internal readonly record struct Outcome(string? Bytes, Base64ErrorKind? Kind = null, long Offset = 0)
{
    public static Outcome Of(ReadOnlySpan<byte> bytes) => new(Convert.ToBase64String(bytes.ToArray()));

    public static Outcome Of(Func<byte[]> decode)
    {
        try
        {
            return Of(decode());
        }
        catch (Base64FormatException exception)
        {
            return new Outcome(null, exception.Kind, exception.Offset);
        }
    }

    /// <summary>Decodes without an exception, which would make a sweep slow.</summary>
    public static Outcome Of<TChar>(ReadOnlySpan<TChar> text, DecodeOptions options, int split = 0)
        where TChar : unmanaged
    {
        var state = new DecoderState(options);
        byte[] bytes = new byte[text.Length];
        return state.Decode(text[..split], bytes, 0, out _, out int written) == DecodeStatus.Done
            && state.Decode(text[split..], bytes.AsSpan(written), split, out _, out int more) == DecodeStatus.Done
            && state.Finish() == DecodeStatus.Done
            ? Of(bytes.AsSpan(0, written + more))
            : new Outcome(null, state.Fault.Kind, state.Fault.Offset);
    }
}

/// <summary>The rules of docs/decoding.md, written for plainness, with lists and bit strings and no state carried in bits.</summary>
internal static class Reference
{
    public static string Encode(byte[] bytes, EncodeOptions options)
    {
        string bits = string.Concat(bytes.Select(unit => Convert.ToString(unit, 2).PadLeft(8, '0')));
        var text = new StringBuilder();
        for (int i = 0; i < bits.Length; i += 6)
        {
            text.Append(options.Alphabet.Characters[Convert.ToInt32(bits.Substring(i, Math.Min(6, bits.Length - i)).PadRight(6, '0'), 2)]);
        }

        string flat = text.Append(options.PaddingCharacter, options.Padding ? (4 - (text.Length % 4)) % 4 : 0).ToString();
        string[] lines = options.LineLength == 0 ? [flat] : Data.Wrap(flat, options.LineLength, "\0").Split('\0');
        return string.Join(options.NewLine == LineBreak.LF ? "\n" : "\r\n", lines.Select(line => options.GroupSize == 0 ? line : Data.Wrap(line, options.GroupSize, " ")));
    }

    public static Outcome Decode(string text, DecodeOptions options)
    {
        DecodeMode mode = options.Mode;
        bool detects = mode == DecodeMode.Auto && options.Alphabet is null;
        bool isUrl = detects && text.FirstOrDefault(character => character is '+' or '/' or '-' or '_') is '-' or '_';
        string alphabet = (options.Alphabet ?? (isUrl ? Base64Alphabet.Url : Base64Alphabet.Standard)).Characters;
        List<byte> bytes = [];
        List<int> group = [], pads = [], spaces = [];
        (bool isClosed, bool mayGoOn, bool spaceInGroup) = (false, false, false);

        // Writes the group's bytes, and returns whether bits are left over.
        bool Close()
        {
            int bits = group.Aggregate(0, (sum, at) => (sum * 64) + alphabet.IndexOf(text[at])) << (6 * (4 - group.Count));
            int count = Math.Max(group.Count - 1, 0);
            bytes.AddRange(Enumerable.Range(0, count).Select(i => (byte)(bits >> (16 - (8 * i)))));
            group.Clear();
            pads.Clear();
            return (bits & (0xFFFFFF >> (8 * count))) != 0;
        }

        for (int at = 0; at < text.Length; at++)
        {
            char character = text[at];
            if (alphabet.IndexOf(character) >= 0)
            {
                if (mode != DecodeMode.Lenient && (pads.Count > 0 || (isClosed && !(mode == DecodeMode.Auto && mayGoOn))))
                {
                    return Fault(Base64ErrorKind.InvalidPadding, pads.Count > 0 ? pads[0] : at);
                }

                isClosed = false;
                pads.Clear();
                group.Add(at);
                _ = group.Count == 4 && Close();
            }
            else if (character == options.PaddingCharacter)
            {
                if ((group.Count == 0 && mode < DecodeMode.Lenient) || (group.Count > 1 && mode == DecodeMode.Strict && !options.Padding))
                {
                    return Fault(Base64ErrorKind.InvalidPadding, at);
                }

                pads.Add(at);
                if (group.Count >= 2 && group.Count + pads.Count == 4)
                {
                    (isClosed, mayGoOn, int last) = (true, pads.Count == 2, group[^1]);
                    if (Close() && mode == DecodeMode.Strict)
                    {
                        return Fault(Base64ErrorKind.NonCanonical, last);
                    }
                }
            }
            else if (" \t\r\n\f".IndexOf(character) >= 0 && mode != DecodeMode.Strict)
            {
                mayGoOn |= character is '\r' or '\n';
                spaces.AddRange(character == ' ' ? [at] : []);
                spaceInGroup |= character == ' ' && (group.Count + pads.Count) % 4 != 0;
            }
            else if (mode != DecodeMode.Lenient && !(mode == DecodeMode.Auto && character is '\u00A0' or '\u00AD' or '\u200B' or '\uFEFF'))
            {
                return Fault(detects && "+/-_".IndexOf(character) >= 0 ? Base64ErrorKind.MixedAlphabets : Base64ErrorKind.InvalidCharacter, at);
            }
        }

        bool spacesAreLayout = (group.Count + pads.Count) % 4 == 0 && (!spaceInGroup || ((isClosed || pads.Count > 0) && spaces.Count % 4 != 0));
        if (detects && spaces.Count > 0 && text.IndexOfAny(['+', '-', '_']) < 0 && !spacesAreLayout)
        {
            return Fault(Base64ErrorKind.AmbiguousSpace, spaces[0]);
        }

        (int count, int lastData, int end) = (group.Count, group.LastOrDefault(), group.Concat(pads).LastOrDefault() + 1);
        bool lacksPadding = count > 1 && (mode <= DecodeMode.Standard ? options.Padding || pads.Count > 0 : mode == DecodeMode.Forgiving && pads.Count > 0);
        bool hasSpareBits = Close();
        return count == 1 ? Fault(Base64ErrorKind.Truncated, lastData)
            : lacksPadding ? Fault(Base64ErrorKind.InvalidPadding, end)
            : hasSpareBits && mode is DecodeMode.Strict or DecodeMode.Auto ? Fault(mode == DecodeMode.Auto ? Base64ErrorKind.Truncated : Base64ErrorKind.NonCanonical, lastData)
            : Outcome.Of(bytes.ToArray());
    }

    private static Outcome Fault(Base64ErrorKind kind, int offset) => new(null, kind, offset);
}
