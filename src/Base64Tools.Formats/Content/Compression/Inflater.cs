using System.IO.Compression;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Content.Compression;

/// <summary>
/// Inflates gzip, zlib or raw deflate, whichever it is, and refuses a stream that is cut off, changed or followed by
/// other data.
/// </summary>
internal sealed class Inflater(Stream source, CancellationToken stopping) : ReadOnlyStream
{
    private readonly CompressedInput _input = new(source);
    private CompressionFormat? _format;
    private DeflateFrame? _frame;
    private DeflateStream? _deflate;
    private bool _ended;

    /// <summary>The framing that was found, once reading has begun.</summary>
    public CompressionFormat? Format => _format;

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (!_ended && count > 0)
        {
            stopping.ThrowIfCancellationRequested();
            if (_deflate is null)
            {
                _format ??= DeflateFrame.Detect(_input.Peek(2));
                _input.HoldsBackData = _format == CompressionFormat.Deflate;
                SkipHeader();
                _frame = new DeflateFrame(_format.Value);
                _deflate = new DeflateStream(_input, CompressionMode.Decompress, leaveOpen: true);
            }

            int read = Inflate(_deflate, buffer, offset, count);
            if (read > 0)
            {
                _frame!.Add(buffer.AsSpan(offset, read));
                return read;
            }

            _deflate.Dispose();
            _deflate = null;
            _ended = !PassTrailer(_frame!.Trailer);
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _deflate?.Dispose();
        }

        base.Dispose(disposing);
    }

    private static Base64ToolsException CutOff() => new(
        ErrorId.Truncated,
        "The compressed stream ends too early. "
        + "Copy the whole value again; if it is not compressed, leave out -Decompress.");

    private Base64ToolsException Invalid() => new(
        ErrorId.InvalidCompression,
        _format == CompressionFormat.Deflate
            ? "The decoded bytes are not gzip, zlib or deflate data. Leave out -Decompress to see them as they are."
            : $"The {_format.ToString()!.ToLowerInvariant()} stream is damaged: its data, checksum or end is wrong. "
                + "Get the value again from its source.");

    private int Inflate(DeflateStream deflate, byte[] buffer, int offset, int count)
    {
        try
        {
            return deflate.Read(buffer, offset, count);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            throw _input.WasExhausted ? CutOff() : Invalid();
        }
    }

    private void SkipHeader()
    {
        const int HasHeaderCrc = 2, HasExtra = 4, HasName = 8, HasComment = 16, Reserved = 0xE0, NeedsDictionary = 0x20;
        if (_format == CompressionFormat.ZLib && (Take(2)[1] & NeedsDictionary) != 0)
        {
            throw Invalid();
        }

        if (_format != CompressionFormat.GZip)
        {
            return;
        }

        int flags = Take(10) is [_, _, 8, var bits, ..] && (bits & Reserved) == 0 ? bits : throw Invalid();
        for (int extra = (flags & HasExtra) == 0 ? 0 : Take(1)[0] | (Take(1)[0] << 8); extra > 0; extra--)
        {
            Take(1);
        }

        for (int strings = ((flags & HasName) / HasName) + ((flags & HasComment) / HasComment); strings > 0;)
        {
            strings -= Take(1)[0] == 0 ? 1 : 0;
        }

        Take(flags & HasHeaderCrc);
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        ReadOnlySpan<byte> bytes = _input.Peek(count);
        _input.Skip(bytes.Length >= count ? count : throw CutOff());
        return bytes[..count];
    }

    // Returns whether another gzip member follows. The inflater stopped somewhere in the last piece that it was given,
    // and the trailer that its output calls for marks the place.
    private bool PassTrailer(byte[] trailer)
    {
        if (_input.WasExhausted || _input.Peek(trailer.Length).Length < trailer.Length)
        {
            throw CutOff();
        }

        if (trailer.Length == 0)
        {
            return SkipZeros();
        }

        for (int places = _input.UnreadLastPiece(); places > 0; places--)
        {
            _input.Skip(1);
            ReadOnlySpan<byte> rest = _input.Peek(trailer.Length + 4);
            ReadOnlySpan<byte> after = rest.StartsWith(trailer) ? rest[trailer.Length..] : [1];
            bool hasMember = _format == CompressionFormat.GZip && after is [0x1F, 0x8B, ..];
            if (hasMember || after is [] or [0] or [0, 0] or [0, 0, 0] or [0, 0, 0, 0, ..])
            {
                _input.Skip(trailer.Length);
                return hasMember || SkipZeros();
            }
        }

        throw Invalid();
    }

    // Scripts that encode MemoryStream.GetBuffer() leave zeros after the stream, and gzip ignores those too.
    private bool SkipZeros()
    {
        while (!_input.Peek(1).IsEmpty)
        {
            if (Take(1)[0] != 0)
            {
                throw Invalid();
            }
        }

        return false;
    }
}
