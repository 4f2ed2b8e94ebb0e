using System.Text;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>Output that lends its buffer, so that a converter writes into it with no copy between.</summary>
internal abstract class ByteSink : WriteOnlyStream
{
    /// <summary>The most that <see cref="Reserve"/> can be asked for.</summary>
    public const int MaxReservation = 128 * 1024;

    public long Written { get; private set; }

    protected byte[] Buffer { get; set; } = [];

    protected int Filled { get; set; }

    /// <summary>Lends all free space, which is at least this much, until the next <see cref="Commit"/>.</summary>
    public ArraySegment<byte> Reserve(int size)
    {
        if (Buffer.Length - Filled < size)
        {
            MakeRoom(size);
        }

        return new ArraySegment<byte>(Buffer, Filled, Buffer.Length - Filled);
    }

    public void Commit(int count)
    {
        Filled += count;
        Written += count;
    }

    public void Put(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            Span<byte> space = Reserve(Math.Min(bytes.Length, 4096));
            int size = Math.Min(space.Length, bytes.Length);
            bytes[..size].CopyTo(space);
            Commit(size);
            bytes = bytes[size..];
        }
    }

    /// <summary>Writes short texts as UTF-8.</summary>
    public void Put(params ReadOnlySpan<string> texts)
    {
        foreach (string text in texts)
        {
            ArraySegment<byte> space = Reserve(3 * text.Length);
            Commit(Encoding.UTF8.GetBytes(text, 0, text.Length, space.Array!, space.Offset));
        }
    }

    public void PutAll(Stream source)
    {
        for (int read = -1; read != 0; Commit(read))
        {
            ArraySegment<byte> space = Reserve(4096);
            read = source.Read(space.Array!, space.Offset, space.Count);
        }
    }

    public sealed override void Write(byte[] buffer, int offset, int count) => Put(buffer.AsSpan(offset, count));

    protected abstract void MakeRoom(int size);

    protected void Grow(int length)
    {
        byte[] larger = GC.AllocateUninitializedArray<byte>(length);
        Buffer.AsSpan(0, Filled).CopyTo(larger);
        Buffer = larger;
    }
}

/// <summary>Collects output in memory.</summary>
internal sealed class MemorySink : ByteSink
{
    public ReadOnlyMemory<byte> Bytes => Buffer.AsMemory(0, Filled);

    public string ToText()
    {
        Limits.RequireString(Filled);
        return Encoding.UTF8.GetString(Bytes.Span);
    }

    protected override void MakeRoom(int size)
    {
        int needed = Limits.RequireArray((long)Filled + size);
        int doubled = (int)Math.Min(2L * Filled, Limits.ArrayLength);
        Grow(Math.Max(needed, doubled));
    }
}
