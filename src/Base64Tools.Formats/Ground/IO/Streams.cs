using System.Buffers;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

internal delegate void BytesAction(ReadOnlySpan<byte> bytes);

internal static class Streams
{
    /// <summary>
    /// Large enough that system calls cost little, and small enough to stay in the second-level cache.
    /// </summary>
    public const int BufferSize = 192 * 1024;

    /// <summary>Reads until the count is reached or the stream ends.</summary>
    public static int ReadFully(this Stream stream, byte[] buffer, int offset, int count)
    {
        int total = 0;
        for (int read; total < count && (read = stream.Read(buffer, offset + total, count - total)) > 0;)
        {
            total += read;
        }

        return total;
    }

    /// <summary>Reads to the end, and returns how many bytes there were.</summary>
    public static long Drain(this Stream stream, BytesAction? take = null)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(BufferSize);
        try
        {
            long total = 0;
            for (int read; (read = stream.Read(buffer, 0, BufferSize)) > 0; total += read)
            {
                take?.Invoke(buffer.AsSpan(0, read));
            }

            return total;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    /// <summary>
    /// Reads to the end. A right <paramref name="expectedLength"/> saves all copying, and a wrong one does no harm.
    /// </summary>
    public static byte[] ReadToArray(this Stream stream, long expectedLength = 0)
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(Limits.RequireArray(expectedLength));
        byte[] next = new byte[1];
        int length = 0;
        while (true)
        {
            length += stream.ReadFully(bytes, length, bytes.Length - length);
            if (length < bytes.Length || stream.Read(next, 0, 1) == 0)
            {
                Array.Resize(ref bytes, length);
                return bytes;
            }

            int doubled = (int)Math.Min((2L * length) + 256, Limits.ArrayLength);
            Array.Resize(ref bytes, Math.Max(Limits.RequireArray(length + 1L), doubled));
            bytes[length++] = next[0];
        }
    }
}
