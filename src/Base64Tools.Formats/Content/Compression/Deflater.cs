using System.IO.Compression;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Content.Compression;

/// <summary>Gives the bytes of another stream, compressed.</summary>
internal sealed class Deflater : ReadOnlyStream
{
    private readonly Stream _source;
    private readonly DeflateFrame _frame;
    private readonly MemoryStream _pending = new();
    private readonly DeflateStream _deflate;
    private readonly byte[] _plain = new byte[32 * 1024];
    private bool _hasData;
    private bool _ended;

    public Deflater(Stream source, CompressionFormat format)
    {
        _source = source;
        _frame = new DeflateFrame(format);
        _deflate = new DeflateStream(_pending, CompressionLevel.Optimal, leaveOpen: true);
        Append(_frame.Header.ToArray());
        _pending.Position = 0;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_pending.Position == _pending.Length && !_ended)
        {
            _pending.SetLength(0);
            CompressMore();
            _pending.Position = 0;
        }

        return _pending.Read(buffer, offset, count);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _deflate.Dispose();
        }

        base.Dispose(disposing);
    }

    private void CompressMore()
    {
        int read = _source.ReadFully(_plain, 0, _plain.Length);
        if (read > 0)
        {
            _hasData = true;
            _frame.Add(_plain.AsSpan(0, read));
            _deflate.Write(_plain, 0, read);
        }

        if (read < _plain.Length)
        {
            _ended = true;
            _deflate.Dispose();

            // For no input some editions write nothing at all, where the format needs one empty final block.
            Append(_hasData || _pending.Length > 0 ? [] : [3, 0]);
            Append(_frame.Trailer);
        }
    }

    private void Append(byte[] bytes) => _pending.Write(bytes, 0, bytes.Length);
}
