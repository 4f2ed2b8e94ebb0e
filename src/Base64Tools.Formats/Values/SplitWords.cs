using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Adjacent B words that end inside a group. Either each lacks its padding, or a mailer cut one value wherever the line
/// was full. They are held until the groups are whole, and are read each on its own if that gives text.
/// </summary>
internal sealed class SplitWords(Judge judge)
{
    private const int MostHeld = 256;

    private readonly List<(LocatedValue Word, string Text)> _words = [];
    private int _length;

    public bool IsEmpty => _words.Count == 0;

    /// <summary>Takes a word, and returns whether those so far are ready to be decoded.</summary>
    public bool Add(LocatedValue word)
    {
        ReadOnlySpan<byte> run = word.Text.NextRun();
        string text = run.AsString();
        _length += text.Count(character => !AsciiText.IsWhitespace(character));
        bool isReady = _length % 4 == 0 || text.EndsWith("=", StringComparison.Ordinal) || _words.Count == MostHeld;
        if (!isReady)
        {
            word = word with { Text = new WholeText(new TextCursor(new HeldFeed(word.Text.Cursor, run.Length))) };
        }

        _words.Add((word, text));
        return isReady;
    }

    public byte[] Decode(TextEncoding encoding)
    {
        try
        {
            return (_words.Count > 1 ? TryDecodeJoined(encoding) : null)
                ?? [.. _words.SelectMany(held => judge.Open(held.Word).ReadAllBytes())];
        }
        finally
        {
            _words.Clear();
            _length = 0;
        }
    }

    private static byte[]? DecodeExactly(string text)
    {
        // Auto refuses spare bits, and Forgiving wrong padding.
        bool isSound = Base64Bytes.TryDecode(text, DecodeOptions.Auto.ForDocumentBody(), out _) is not null;
        return isSound ? Base64Bytes.TryDecode(text, DecodeOptions.Forgiving, out _) : null;
    }

    private static bool IsText(byte[] bytes, TextEncoding encoding) =>
        TextDetection.TryRead(bytes, encoding, out string? text) && !TextDetection.HasBinaryControls(text.AsSpan());

    private byte[]? TryDecodeJoined(TextEncoding encoding)
    {
        if (DecodeExactly(string.Concat(_words.Select(held => held.Text))) is not { } joined)
        {
            return null;
        }

        byte[]?[] each = [.. _words.Select(held => DecodeExactly(held.Text))];
        if (each.Contains(null))
        {
            return joined;
        }

        byte[] apart = [.. each.SelectMany(bytes => bytes!)];
        if (!IsText(joined, encoding))
        {
            return apart;
        }

        if (!IsText(apart, encoding))
        {
            return joined;
        }

        judge.Monitor.Warn(
            $"The encoded word at {_words[0].Word.Start} lacks its padding, and was read on its own. "
            + "It may go on in the next word, which gives other text.");
        return apart;
    }
}
