namespace Base64Tools.Formats.Ground.IO;

/// <summary>Streams one after another. Each is asked for only when the one before has ended.</summary>
internal sealed class JoinedStream(IEnumerable<Stream> parts) : ReadOnlyStream
{
    private readonly IEnumerator<Stream> _parts = parts.GetEnumerator();
    private Stream _current = Null;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        while ((read = _current.Read(buffer, offset, count)) == 0 && count > 0 && _parts.MoveNext())
        {
            _current = _parts.Current;
        }

        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _parts.Dispose();
        }

        base.Dispose(disposing);
    }
}
