using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>Encodes bytes straight into a string of the exact size, or into a sink's own buffer.</summary>
internal static unsafe class Base64Text
{
    public static string Encode(ReadOnlySpan<byte> bytes, EncodeOptions options, string before = "", string after = "")
    {
        int length = Limits.RequireString(before.Length + options.GetLength(bytes.Length) + after.Length);
        fixed (byte* start = bytes)
        {
            var state = (Start: (nint)start, bytes.Length, options, before, after);
            return string.Create(length, state, static (text, job) =>
            {
                job.before.AsSpan().CopyTo(text);
                BulkCodec.Encode(
                    new ReadOnlySpan<byte>((byte*)job.Start, job.Length),
                    text[job.before.Length..^job.after.Length],
                    job.options);
                job.after.AsSpan().CopyTo(text[^job.after.Length..]);
            });
        }
    }
}

/// <summary>Encodes a value, piece by piece, into a sink.</summary>
internal sealed class Base64Writer(ByteSink sink, EncodeOptions options)
{
    // Fits in one reservation even with a CRLF after every character.
    private const int PieceSize = 24 * 1024;

    private EncoderState _state = new(options);

    public void Write(ReadOnlySpan<byte> bytes)
    {
        for (int start = 0; start < bytes.Length; start += PieceSize)
        {
            ReadOnlySpan<byte> piece = bytes.Slice(start, Math.Min(PieceSize, bytes.Length - start));
            sink.Commit(_state.Encode(piece, Reserve(piece.Length)));
        }
    }

    /// <summary>Ends the value. Another may follow.</summary>
    public void Finish() => sink.Commit(_state.Finish(Reserve(0)));

    private Span<byte> Reserve(int byteCount) => sink.Reserve((int)EncoderState.GetMaxLength(options, byteCount));
}
