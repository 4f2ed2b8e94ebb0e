namespace Base64Tools.Formats;

internal static class ChunkFields
{
    public const string HeaderPrefix = "X-Chunk-";
}
