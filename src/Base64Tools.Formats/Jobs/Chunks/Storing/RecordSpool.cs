using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Chunks.Storing;

/// <summary>
/// A list that only grows, and that moves to disk once it is long, so that its length costs no memory.
/// </summary>
internal sealed class RecordSpool<T> : IDisposable
    where T : unmanaged
{
    private const int MemoryLimit = 1024 * 1024;

    private static readonly int Size = Unsafe.SizeOf<T>();
    private static readonly int PageBytes = 32 * 1024 / Size * Size;

    private Spool? _fullPages;
    private byte[] _lastPage = [];
    private int _filled;

    public long Count { get; private set; }

    public void Add(T record)
    {
        if (_filled == PageBytes)
        {
            (_fullPages ??= new Spool(memoryLimit: MemoryLimit)).Write(_lastPage, 0, _filled);
            _filled = 0;
        }
        else if (_filled == _lastPage.Length)
        {
            Array.Resize(ref _lastPage, Math.Min(PageBytes, Math.Max(Size, 4 * _filled)));
        }

        Unsafe.WriteUnaligned(ref _lastPage[_filled], record);
        _filled += Size;
        Count++;
    }

    public IEnumerable<T> Read() => Read(0, Count);

    /// <summary>Several readings may go on at once, but nothing may be added during one.</summary>
    public IEnumerable<T> Read(long first, long count)
    {
        long position = first * Size;
        long end = position + (count * Size);
        long spooled = _fullPages?.Size ?? 0;
        byte[]? page = null;
        while (position < Math.Min(end, spooled))
        {
            int length = (int)Math.Min(PageBytes, Math.Min(end, spooled) - position);
            ReadPage(position, page ??= new byte[length], length);
            position += length;
            for (int start = 0; start < length; start += Size)
            {
                yield return MemoryMarshal.Read<T>(page.AsSpan(start));
            }
        }

        for (; position < end; position += Size)
        {
            yield return MemoryMarshal.Read<T>(_lastPage.AsSpan((int)(position - spooled)));
        }
    }

    public void Dispose() => _fullPages?.Dispose();

    private void ReadPage(long position, byte[] page, int length)
    {
        try
        {
            new SliceStream(_fullPages!.ReadFrom(position), length).ReadFully(page, 0, length);
        }
        catch (IOException exception)
        {
            throw GuardedStream.Failure(exception);
        }
    }
}
