using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Collects strings as one UTF-8 text, which goes to disk once it is long.</summary>
internal class GatheredText : ByteSink
{
    private const int SliceLength = 16 * 1024;

    private Spool? _spool;

    /// <summary>Adds a string of any length.</summary>
    public void Append(string text)
    {
        for (int start = 0, count; start < text.Length; start += count)
        {
            count = Math.Min(SliceLength, text.Length - start);
            count -= count == SliceLength && char.IsHighSurrogate(text[start + count - 1]) ? 1 : 0;
            ArraySegment<byte> space = Reserve(3 * count);
            Commit(Encoding.UTF8.GetBytes(text, start, count, space.Array!, space.Offset));
        }
    }

    /// <summary>The text, which can be read until this is disposed.</summary>
    /// <param name="countsCharacters">Whether offsets count UTF-16 units, as those of a string do, or bytes.</param>
    public Source ToSource(bool countsCharacters)
    {
        Spill();
        return new SpooledSource(_spool!, countsCharacters);
    }

    /// <summary>Empties the buffer.</summary>
    protected virtual void Spill()
    {
        (_spool ??= new Spool()).Write(Buffer, 0, Filled);
        Filled = 0;
    }

    protected sealed override void MakeRoom(int size)
    {
        if (Buffer.Length < Streams.BufferSize)
        {
            Grow(Math.Min(Streams.BufferSize, 4 * (Filled + size)));
        }

        if (Buffer.Length - Filled < size)
        {
            Spill();
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _spool?.Dispose();
        }

        base.Dispose(disposing);
    }
}
