using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks.Storing;

/// <summary>A stretch of the store.</summary>
internal readonly record struct Extent(long Position, long Length)
{
    public long End => Position + Length;
}

/// <summary>The bytes of one received chunk.</summary>
/// <param name="Bytes">Where they are in the store.</param>
/// <param name="Hash">Their hash, if it was made as they passed.</param>
/// <param name="Fault">What is wrong with the chunk's text.</param>
internal readonly record struct Piece(Extent Bytes, Digest? Hash, PieceFault? Fault);

/// <summary>
/// A fault in a chunk's text. What to say depends on whether the chunk has an index, which may be told later.
/// </summary>
/// <param name="Id">The error.</param>
/// <param name="At">Its place.</param>
/// <param name="Message">For a chunk with an index or a hash.</param>
/// <param name="MessageIfBare">For a piece with neither.</param>
/// <param name="KeepsBytes">Whether all bytes were still read, so that it matters only in a piece with neither.</param>
internal sealed record PieceFault(
    ErrorId Id, TextPosition? At, string Message, string MessageIfBare, bool KeepsBytes = false)
{
    public static PieceFault Of(Base64ToolsException failure) =>
        new(failure.Id, failure.Position, failure.Message, failure.Message);

    public Base64ToolsException ToException(bool isBare) => new(Id, isBare ? MessageIfBare : Message, At);
}
