using System.Runtime.CompilerServices;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Reads through <c>ReadAsync</c>, which a stop cancels. Where the stream ignores that, the read is kept with the
/// stream, in a buffer of its own, and the next command that is given the stream gets its bytes.
/// </summary>
internal sealed class AsyncReader(Stream stream)
{
    private const int MillisecondsToCancel = 200;

    private static readonly ConditionalWeakTable<Stream, AsyncReader> Readers = new();

    private readonly byte[] _buffer = new byte[64 * 1024];
    private Task<int>? _reading;
    private int _start;
    private int _end;

    public static AsyncReader Of(Stream stream) => Readers.GetValue(stream, key => new AsyncReader(key));

    public int Read(byte[] buffer, int offset, int count, CancellationToken stopping)
    {
        if (_start == _end)
        {
            _end = Fill(Math.Min(count, _buffer.Length), stopping);
            _start = 0;
        }

        int size = Math.Min(count, _end - _start);
        Array.Copy(_buffer, _start, buffer, offset, size);
        _start += size;
        return size;
    }

    private int Fill(int count, CancellationToken stopping)
    {
        if (_reading is not null && Finish(_reading, stopping) is { Status: TaskStatus.RanToCompletion } left)
        {
            return left.Result;
        }

        _reading = stream.ReadAsync(_buffer, 0, count, stopping);
        return Finish(_reading, stopping).GetAwaiter().GetResult();
    }

    private Task<int> Finish(Task<int> reading, CancellationToken stopping)
    {
        try
        {
            Task.WaitAny([reading], stopping);
        }
        catch (OperationCanceledException)
        {
            Task.WaitAny([reading], MillisecondsToCancel, CancellationToken.None);
            throw;
        }

        _reading = null;
        return reading;
    }
}
