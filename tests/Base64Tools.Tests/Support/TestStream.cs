using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Tests;

/// <summary>A stream that cannot seek, gives few bytes at a time, and may fail.</summary>
internal sealed class TestStream(byte[] content, int step = 1, int failsAt = int.MaxValue) : ReadOnlyStream
{
    public int Consumed { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = Consumed < failsAt ? Math.Min(Math.Min(count, step), content.Length - Consumed) : throw new IOException("The device is gone.");
        Array.Copy(content, Consumed, buffer, offset, count);
        Consumed += count;
        return count;
    }
}
