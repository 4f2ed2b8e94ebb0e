using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>The ways that joining fails. Each names the chunks to send again where they can be known.</summary>
internal static class ChunkErrors
{
    public static Base64ToolsException NoChunks() => new(ErrorId.MissingChunk, "The input holds no chunks.");

    public static Base64ToolsException Missing(IndexList missing, bool isEndKnown)
    {
        string more = isEndKnown ? "" : ", and perhaps more: the last chunk, which gives the total, has not arrived";
        string message = $"Missing {missing}{more}. {Resend(missing)}";
        return new(ErrorId.MissingChunk, message) { ChunkIndices = missing.ToArray() };
    }

    public static Base64ToolsException Damaged(IndexList damaged, IndexList resend, string? detail)
    {
        string cause = $"The data of {damaged} does not match its hash or size, so it was changed or cut off. {detail}";
        return new(ErrorId.ChecksumMismatch, $"{cause.TrimEnd()} Take that copy out. {Resend(resend)}")
        {
            ChunkIndices = resend.ToArray(),
        };
    }

    /// <summary>A fault in a document, with the chunks that it cost.</summary>
    public static Base64ToolsException Unreadable(Base64ToolsException fault, IndexList resend) => resend.Count == 0
        ? fault
        : new(fault.Id, $"{fault.Message} {Resend(resend)}", fault.Position) { ChunkIndices = resend.ToArray() };

    public static Base64ToolsException Foreign(IndexList foreign, string reason)
    {
        string which = foreign.Count == 1 ? $"{foreign}" : $"each of {foreign}";
        string message =
            $"The chunks are not all from one file split in one way: {which} {reason}. Join one file at a time.";
        return new(ErrorId.ChunkConflict, message) { ChunkIndices = foreign.ToArray() };
    }

    public static Base64ToolsException PartlyIndexed() => new(
        ErrorId.ChunkConflict,
        "Some chunks have an index and some have none, so their order is not known. Join one kind at a time.");

    public static Base64ToolsException IndicesInOneText() => InvalidOption.Because(
        "These chunks have indices, so each was encoded on its own and they are not one text. Leave out -Concatenate. "
        + "If another tool cut one document or text, put its pieces together with the -join operator first.");

    public static Base64ToolsException WrongCount(long found, long total) => new(
        found < total ? ErrorId.MissingChunk : ErrorId.ChunkConflict,
        FormattableString.Invariant($"There are {found} chunks where {total} are declared, ")
        + "and without indices nothing tells which. Send them all again.");

    public static Base64ToolsException WrongFileHash(string? advice) => new(
        ErrorId.ChecksumMismatch,
        "The joined data does not match the file's hash, and no one chunk shows why: one was changed, "
        + $"or is from another file or version. {advice ?? "Send them all again."}");

    public static Base64ToolsException WrongFileSize(long found, long declared, string? advice) => new(
        ErrorId.ChunkConflict,
        FormattableString.Invariant($"The chunks hold {found} bytes where the file is declared to have {declared}. ")
        + (advice ?? "Send them all again."));

    private static string Resend(IndexList indices) =>
        $"Send {indices} again with Split-Base64Chunk -Index and the same size options.";
}
