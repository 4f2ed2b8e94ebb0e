using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>The ways that joining fails. Each names the chunks to send again where they can be known.</summary>
internal static class ChunkErrors
{
    public static Base64ToolsException NoChunks() => new(ErrorId.MissingChunk, "The input holds no chunks.");

    public static Base64ToolsException Missing(IndexList missing, bool isEndKnown) => new(
        ErrorId.MissingChunk, $"Missing {missing}{(isEndKnown ? "" : ", and perhaps more: the last chunk, which gives the total, has not arrived")}. {Resend(missing)}")
    {
        ChunkIndices = missing.ToArray(),
    };

    public static Base64ToolsException Damaged(IndexList damaged, IndexList resend) => new(
        ErrorId.ChecksumMismatch, $"The data of {damaged} does not match its hash or size, so it was changed or cut off. Take that copy out. {Resend(resend)}")
    {
        ChunkIndices = resend.ToArray(),
    };

    /// <summary>A fault in a document, with the chunks that it cost.</summary>
    public static Base64ToolsException Unreadable(Base64ToolsException fault, IndexList resend) =>
        resend.Count == 0 ? fault : new(fault.Id, $"{fault.Message} {Resend(resend)}", fault.Position) { ChunkIndices = resend.ToArray() };

    public static Base64ToolsException Foreign(IndexList foreign, string reason) => new(
        ErrorId.ChunkConflict, $"The chunks are not all from one file split in one way: {(foreign.Count == 1 ? "" : "each of ")}{foreign} {reason}. Join one file at a time.")
    {
        ChunkIndices = foreign.ToArray(),
    };

    public static Base64ToolsException WrongCount(int found, int total) => new(
        found < total ? ErrorId.MissingChunk : ErrorId.ChunkConflict,
        FormattableString.Invariant($"There are {found} chunks where {total} are declared, and without indices nothing tells which. Send them all again."));

    public static Base64ToolsException WrongFileHash() => new(
        ErrorId.ChecksumMismatch,
        "The joined data does not match the file's hash, and no one chunk shows why: one was changed, or is from another file or version. Send them all again.");

    public static Base64ToolsException WrongFileSize(long found, long declared) => new(
        ErrorId.ChunkConflict, FormattableString.Invariant($"The chunks hold {found} bytes where the file is declared to have {declared}. Send them all again."));

    private static string Resend(IndexList indices) => $"Send {indices} again with Split-Base64Chunk -Index and the same size options.";
}
