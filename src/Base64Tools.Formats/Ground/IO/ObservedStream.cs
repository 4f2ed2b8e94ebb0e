namespace Base64Tools.Formats.Ground.IO;

/// <summary>Shows an observer each piece that is read, and then an empty one for the end.</summary>
internal sealed class ObservedStream(Stream inner, BytesAction observe) : ReadOnlyStream
{
    private bool _ended;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_ended || count == 0)
        {
            return 0;
        }

        int read = inner.Read(buffer, offset, count);
        _ended = read == 0;
        observe(buffer.AsSpan(offset, read));
        return read;
    }
}
