using System.Text;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>
/// UTF-7 (RFC 2152) and its form for IMAP folder names (RFC 3501): ASCII, with runs of UTF-16 in Base64.
/// </summary>
internal sealed class Utf7
{
    public static readonly Utf7 Standard = new('+', '/');
    public static readonly Utf7 Imap = new('&', ',');

    private readonly char _shift;
    private readonly string _digits;

    private Utf7(char shift, char lastDigit) =>
        (_shift, _digits) = (shift, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+" + lastDigit);

    private bool IsImap => this == Imap;

    public string Encode(string text)
    {
        var encoded = new StringBuilder(text.Length);
        for (int next = 0; next < text.Length;)
        {
            if (text[next] == _shift)
            {
                encoded.Append(text[next++]).Append('-');
            }
            else if (IsDirect(text[next]))
            {
                encoded.Append(text[next++]);
            }
            else
            {
                next = WriteRun(text, next, encoded);
            }

            Limits.RequireString(encoded.Length);
        }

        return encoded.ToString();
    }

    public Reversal Decode(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (int next = 0; next < text.Length;)
        {
            if (text[next] > 0x7F || (IsImap && !IsDirect(text[next])))
            {
                return Reversal.FailsAt(next);
            }

            if (text[next] != _shift)
            {
                plain.Append(text[next++]);
            }
            else if (ReadRun(text, ref next, plain) is { } failure)
            {
                return failure;
            }
        }

        return Escapes.AsBytes(plain.ToString());
    }

    /// <summary>The digits of each run in a text, and whether a dash ends it.</summary>
    public IEnumerable<(string Digits, bool HasDash)> Runs(string text)
    {
        for (int start = text.IndexOf(_shift), end; start >= 0; start = text.IndexOf(_shift, end))
        {
            end = EndOfDigits(text, start + 1);
            if (end > start + 1)
            {
                yield return (text[(start + 1)..end], end < text.Length && text[end] == '-');
            }
        }
    }

    // RFC 2152 leaves out the backslash and the tilde, which national forms of ASCII replace.
    private bool IsDirect(char character) => IsImap
        ? character is >= ' ' and <= '~'
        : character is (>= ' ' and < '~' and not ('\\' or '+')) or '\t' or '\r' or '\n';

    private int EndOfDigits(string text, int index)
    {
        while (index < text.Length && _digits.IndexOf(text[index]) >= 0)
        {
            index++;
        }

        return index;
    }

    private int WriteRun(string text, int next, StringBuilder encoded)
    {
        (int held, int bitCount) = (0, 0);
        encoded.Append(_shift);
        for (; next < text.Length && !IsDirect(text[next]); next++)
        {
            (held, bitCount) = ((held << 16) | text[next], bitCount + 16);
            for (; bitCount >= 6; bitCount -= 6)
            {
                encoded.Append(_digits[(held >> (bitCount - 6)) & 63]);
            }

            Limits.RequireString(encoded.Length);
        }

        if (bitCount > 0)
        {
            encoded.Append(_digits[(held << (6 - bitCount)) & 63]);
        }

        if (IsImap || next == text.Length || text[next] == '-' || _digits.IndexOf(text[next]) >= 0)
        {
            encoded.Append('-');
        }

        return next;
    }

    // Moves from a shift character past its run, and returns the failure if there is one.
    private Reversal? ReadRun(string text, ref int next, StringBuilder plain)
    {
        int start = next + 1;
        int end = EndOfDigits(text, start);
        bool hasDash = end < text.Length && text[end] == '-';
        next = hasDash ? end + 1 : end;
        if (hasDash && end == start)
        {
            plain.Append(_shift);
            return null;
        }

        (int held, int bitCount, bool isInPair) = (0, 0, false);
        for (int i = start; i < end; i++)
        {
            (held, bitCount) = ((held << 6) | _digits.IndexOf(text[i]), bitCount + 6);
            if (bitCount >= 16)
            {
                bitCount -= 16;
                char unit = (char)(held >> bitCount);
                if (char.IsLowSurrogate(unit) != isInPair)
                {
                    return Reversal.FailsAt(i);
                }

                isInPair = char.IsHighSurrogate(unit);
                plain.Append(unit);
            }
        }

        bool endsInCharacter = isInPair || bitCount >= 6 || (held & ((1 << bitCount) - 1)) != 0;
        if (end > start && !endsInCharacter && (hasDash || !IsImap))
        {
            return null;
        }

        return end == text.Length ? Reversal.FailsAt(end - 1, ErrorId.Truncated) : Reversal.FailsAt(end);
    }
}
