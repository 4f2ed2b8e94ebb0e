using System.Buffers;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>
/// The content of a value: an array while it is small, then a private file, so that memory stays bounded.
/// </summary>
internal sealed class HeldBytes : IDisposable
{
    private const int InMemory = 4 * 1024 * 1024;
    private const int Overshoot = 1024;

    private readonly byte[] _bytes = [];
    private Spool? _spool;
    private ContentSampler? _sampler;

    public HeldBytes(byte[] bytes) => (_bytes, Length) = (bytes, bytes.Length);

    /// <summary>Reads a stream to its end, or to its first fault in the data.</summary>
    /// <param name="content">The stream.</param>
    /// <param name="mostKept">Past this many bytes only a sample is kept.</param>
    /// <param name="mostRead">Past this many bytes reading stops.</param>
    public HeldBytes(Stream content, long mostKept, long mostRead = long.MaxValue)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(Streams.BufferSize);
        try
        {
            int filled = 0;
            for (int read; Length <= mostRead && (read = Read(content, buffer, filled, mostRead - Length)) > 0;)
            {
                (Length, filled) = (Length + read, filled + read);
                filled = filled < buffer.Length ? filled : MakeRoom(ref buffer, mostKept);
            }

            if (_sampler is null)
            {
                _bytes = buffer.AsSpan(0, filled).ToArray();
            }
            else
            {
                Store(buffer, filled, mostKept);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    public long Length { get; }

    /// <summary>What ended the content early, if anything did.</summary>
    public ErrorId? Fault { get; private set; }

    public ContentSample Sample => _sampler is null ? ContentSample.Of(_bytes) : _sampler.Sample;

    /// <summary>The bytes from the first on. Several streams may be open at once.</summary>
    public Stream Open() => _spool is null ? new MemoryStream(_bytes, writable: false) : new SpoolReader(_spool);

    public byte[] ToArray() => _spool is null ? _bytes : Open().ReadToArray(Length);

    public void Dispose() => _spool?.Dispose();

    private int Read(Stream content, byte[] buffer, int offset, long wanted)
    {
        // A little past the limit is enough to show that there is more, and what it is.
        int count = (int)Math.Min(Streams.BufferSize - Overshoot, wanted) + Overshoot;
        try
        {
            return content.Read(buffer, offset, Math.Min(buffer.Length - offset, count));
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            Fault = exception.Id;
            return 0;
        }
    }

    // Returns how much of the buffer is in use.
    private int MakeRoom(ref byte[] buffer, long mostKept)
    {
        if (_sampler is not null || buffer.Length >= InMemory)
        {
            Store(buffer, buffer.Length, mostKept);
            return 0;
        }

        byte[] full = buffer;
        buffer = ArrayPool<byte>.Shared.Rent(4 * full.Length);
        full.CopyTo(buffer, 0);
        ArrayPool<byte>.Shared.Return(full);
        return full.Length;
    }

    private void Store(byte[] buffer, int count, long mostKept)
    {
        _sampler ??= new ContentSampler();
        _sampler.Add(buffer.AsSpan(0, count));
        if (_sampler.Length <= mostKept)
        {
            (_spool ??= new Spool()).Write(buffer, 0, count);
            return;
        }

        _spool?.Dispose();
        _spool = null;
    }

    private sealed class SpoolReader(Spool spool) : ReadOnlyStream
    {
        private long _offset;

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = spool.ReadFrom(_offset).Read(buffer, offset, count);
            _offset += read;
            return read;
        }
    }
}
