using System.Text;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Text from bytes in UTF-8, UTF-16 or UTF-32, in either order, with or without a mark.</summary>
internal sealed class StreamFeed : TextFeed
{
    private const int SampleSize = 256;
    private const int WideBufferSize = 32 * 1024;

    private readonly GuardedStream _source;
    private readonly Stream _text;
    private readonly Decoder? _wideDecoder;
    private readonly byte[] _wideBytes = [];
    private readonly char[] _characters = [];

    private StreamFeed(GuardedStream source, Stream text, UnicodeForm form, TextPosition start, OffsetUnit unit)
    {
        (_source, _text) = (source, text);
        Origin = new PositionTracker(start, unit);
        ExpectedLength = (source.KnownLength - start.Offset) / form.UnitSize;
        if (form.UnitSize > 1)
        {
            // Bad units become U+FFFD here, which the decoder then refuses at the right place.
            _wideDecoder = form.Replacing.GetDecoder();
            _wideBytes = new byte[WideBufferSize];
            _characters = new char[WideBufferSize];
        }
    }

    /// <param name="source">The bytes.</param>
    /// <param name="mayBeBinary">
    /// Whether zeros among control characters are binary data, which is then read byte by byte.
    /// </param>
    public static StreamFeed Open(GuardedStream source, bool mayBeBinary = false)
    {
        try
        {
            byte[] sample = new byte[SampleSize];
            int length = source.ReadFully(sample, 0, SampleSize);
            UnicodeForm? marked = UnicodeForm.FromMark(sample.AsSpan(0, length));
            UnicodeForm form = marked ?? GuessForm(sample.AsSpan(0, length), mayBeBinary);
            int mark = marked?.Mark.Length ?? 0;
            var text =
                new PrefixedStream(sample.AsMemory(mark, length - mark), length < SampleSize ? Stream.Null : source);
            OffsetUnit unit =
                form.UnitSize switch { 1 => OffsetUnit.Native, 2 => OffsetUnit.Utf16Bytes, _ => OffsetUnit.Utf32Bytes };
            return new StreamFeed(source, text, form, new TextPosition(mark, 1, 1), unit) { IsFile = true };
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    /// <summary>For strings that were stored as UTF-8, and whose offsets still count UTF-16 units.</summary>
    public static StreamFeed OfLines(GuardedStream source) =>
        new(source, source, UnicodeForm.Utf8, TextPosition.Start, OffsetUnit.Utf16Units);

    public override int Read(byte[] buffer, int offset, TextCursor cursor)
    {
        int room = buffer.Length - offset;
        if (_wideDecoder is null)
        {
            return _text.Read(buffer, offset, room);
        }

        while (true)
        {
            // Two bytes grow to three at most, and the decoder may release a few that it held back.
            int read = _text.Read(_wideBytes, 0, Math.Min(WideBufferSize, (room / 2) - 8));
            int count = _wideDecoder.GetChars(_wideBytes, 0, read, _characters, 0, flush: read == 0);
            if (count > 0 || read == 0)
            {
                return Encoding.UTF8.GetBytes(_characters, 0, count, buffer, offset);
            }
        }
    }

    public override void Dispose()
    {
        _source.Dispose();
        base.Dispose();
    }

    private static UnicodeForm GuessForm(ReadOnlySpan<byte> sample, bool mayBeBinary)
    {
        var form = UnicodeForm.FromZeros(sample);
        bool isBinary = mayBeBinary && TextDetection.HasBinaryControls(form.Replacing.GetString(sample).AsSpan());
        return isBinary ? UnicodeForm.Utf8 : form;
    }
}
