using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>
/// Reads a source once and gives its chunks as they come. The file's hash is made on a second thread.
/// </summary>
internal sealed class ChunkSplitter : IDisposable
{
    private const int SampleSize = 4096;
    private const int MostHeld = 4 * 1024 * 1024;

    private readonly SplitRequest _request;
    private readonly GuardedStream _input;
    private readonly Hasher _chunkHash = new();
    private readonly Hasher _fileHash = new();
    private readonly StreamSink _toFileHash;
    private byte[] _buffer = [];
    private bool _hashesFile;

    private ChunkSplitter(GuardedStream input, SplitRequest request, CancellationToken stopping) =>
        (_input, _request, _toFileHash) = (input, request, new StreamSink(_fileHash, stopping));

    public static IEnumerable<Chunk> Split(Source source, SplitRequest request, IWorkMonitor monitor)
    {
        using var splitter = new ChunkSplitter(source.OpenBytes(monitor), request, monitor.Stopping);
        foreach (Chunk chunk in splitter.Read(source.FileName))
        {
            monitor.Stopping.ThrowIfCancellationRequested();
            yield return chunk;
        }
    }

    public void Dispose()
    {
        _toFileHash.Dispose();
        _fileHash.Dispose();
        _chunkHash.Dispose();
        _input.Dispose();
    }

    private IEnumerable<Chunk> Read(string? fileName)
    {
        byte[] head = ReadHead(out int sampled);
        long? length = _input.KnownLength ?? (_input.IsSeekable && sampled == 0 ? 0 : null);
        long sampleOf = length ?? (sampled < head.Length ? sampled : long.MaxValue);
        var type = ContentType.Of(new ContentSample(head.AsSpan(0, sampled), head.AsSpan(0, sampled), sampleOf));
        string mediaType = FileTypes.Resolve(type, fileName, out _);
        var file = new ChunkInfo { FileName = fileName, FileSize = length, MediaType = mediaType };
        ChunkPlan plan = _request.Plan(file);
        _buffer = GC.AllocateUninitializedArray<byte>(
            plan.LargestSize <= MostHeld ? (int)plan.LargestSize : Streams.BufferSize);

        // The file's hash goes on the last chunk, so without that one nothing but the wanted chunks need be read.
        _hashesFile = _request.Hashes && (plan.Total is not { } total || _request.Indices?.Contains(total) != false);
        return length is null
            ? ReadStream(new PrefixedStream(head.AsMemory(0, sampled), _input), plan, file)
            : ReadFile(sampled, plan, file);
    }

    // The type goes on the first chunk, so only markup whose root is still to come is read further ahead.
    private byte[] ReadHead(out int length)
    {
        byte[] head = new byte[SampleSize];
        length = _input.ReadFully(head, 0, SampleSize);
        while (length == head.Length && length < MostHeld && ContentType.NeedsMore(head))
        {
            Array.Resize(ref head, 2 * length);
            length += _input.ReadFully(head, length, length);
        }

        return head;
    }

    private IEnumerable<Chunk> ReadFile(long position, ChunkPlan plan, ChunkInfo file)
    {
        HashSet<int>? wanted = _request.Indices is null ? null : [.. _request.Indices];
        IEnumerable<int> indices = wanted is null || _hashesFile
            ? Enumerable.Range(1, plan.Total!.Value)
            : wanted.OrderBy(index => index);
        int final = wanted?.Max() ?? plan.Total!.Value;
        foreach (int index in indices)
        {
            long offset = plan.OffsetOf(index);
            long size = Math.Min(plan.SizeOf(index), file.FileSize!.Value - offset);
            bool isWanted = wanted?.Contains(index) != false;
            bool isHeld = size <= _buffer.Length;
            _input.Skip(offset - position);
            position = offset + size;
            if (isHeld || _request.Hashes)
            {
                Pass(new SliceStream(_input, size), size, isWanted, keep: null);
                _input.Skip(isHeld || !isWanted ? 0 : -size);
            }

            if (index == final && _input.HasChangedLength())
            {
                throw SliceStream.SizeChanged();
            }

            if (isWanted)
            {
                // A chunk too large to hold is read a second time, because its hash stands before its data.
                ChunkInfo info =
                    Describe(file with { TotalChunks = plan.Total }, index, offset, size, isLast: index == plan.Total);
                yield return isHeld
                    ? new Chunk(info, _buffer.AsMemory(0, (int)size))
                    : new Chunk(info, default, new SliceStream(_input, size));
            }
        }
    }

    private IEnumerable<Chunk> ReadStream(Stream input, ChunkPlan plan, ChunkInfo file)
    {
        HashSet<int>? wanted = _request.Indices is null ? null : [.. _request.Indices];
        int? final = wanted?.Max();
        byte[] next = new byte[1];
        int ahead = 0;
        for (int index = 1; ; index = index < int.MaxValue ? index + 1 : throw ChunkPlan.TooMany())
        {
            bool isWanted = wanted?.Contains(index) != false;
            using Spool? spool = plan.Size > _buffer.Length && isWanted ? new Spool() : null;
            long offset = plan.OffsetOf(index);
            long size = Pass(new PrefixedStream(next.AsMemory(0, ahead), input), plan.Size, isWanted, spool);

            // Only reading on tells whether this chunk is the last.
            ahead = size < plan.Size ? 0 : input.Read(next, 0, 1);
            if (ahead == 0)
            {
                _request.RequireIndicesWithin(index);
                file = file with { TotalChunks = index, FileSize = offset + size };
            }

            if (isWanted)
            {
                ChunkInfo info = Describe(file, index, offset, size, isLast: ahead == 0);
                yield return spool is null
                    ? new Chunk(info, _buffer.AsMemory(0, (int)size))
                    : new Chunk(info, default, spool.ReadFrom(0));
            }

            if (ahead == 0 || index == final)
            {
                yield break;
            }
        }
    }

    /// <summary>
    /// Reads up to this many bytes through the buffer and the hashes, and returns how many there were.
    /// </summary>
    private long Pass(Stream input, long size, bool isWanted, Spool? keep)
    {
        long total = 0;
        for (int read = -1; read != 0 && total < size; total += read)
        {
            read = input.ReadFully(_buffer, 0, (int)Math.Min(_buffer.Length, size - total));
            _toFileHash.Write(_buffer, 0, _hashesFile ? read : 0);
            _chunkHash.Write(_buffer, 0, _request.Hashes && isWanted ? read : 0);
            keep?.Write(_buffer, 0, read);
        }

        return total;
    }

    private ChunkInfo Describe(ChunkInfo file, int index, long offset, long size, bool isLast)
    {
        if (isLast)
        {
            _toFileHash.Flush();
        }

        return file with
        {
            Index = index,
            Offset = offset,
            ByteCount = size,
            Sha256 = _request.Hashes ? _chunkHash.Take() : null,
            FileSha256 = isLast && _hashesFile ? _fileHash.Take() : null,
        };
    }
}
