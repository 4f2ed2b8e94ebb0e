using Base64Tools.Formats.Content.MediaTypes;

namespace Base64Tools.Formats.Ground.Errors;

/// <summary>
/// The names are public: scripts match them in <c>FullyQualifiedErrorId</c>. The order is ours, and matters: the
/// codec's kinds come first, and every id up to <see cref="TooLarge"/> is a fault in the data, for which Test-Base64
/// says false.
/// </summary>
internal enum ErrorId
{
    InvalidCharacter = Base64ErrorKind.InvalidCharacter,
    InvalidPadding = Base64ErrorKind.InvalidPadding,
    Truncated = Base64ErrorKind.Truncated,
    NonCanonical = Base64ErrorKind.NonCanonical,
    MixedAlphabets = Base64ErrorKind.MixedAlphabets,
    AmbiguousSpace = Base64ErrorKind.AmbiguousSpace,
    InvalidEnvelope,
    ChecksumMismatch,
    InvalidCompression,
    NotText,
    Unencodable,
    UnexpectedType,
    TooLarge,
    UnsupportedInput,
    InvalidOption,
    PathNotFound,
    PathIsDirectory,
    ReadFailed,
    WriteFailed,
    FileExists,
    MultipleResults,
    MissingChunk,
    ChunkConflict,
    InvalidToken,
    DecryptionFailed,
    NotSupported,
}
