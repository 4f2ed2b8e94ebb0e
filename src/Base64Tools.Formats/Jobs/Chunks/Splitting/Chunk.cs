using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>
/// One chunk of a source. Its bytes are valid until the next chunk is asked for, and can be read once.
/// </summary>
/// <param name="Info">All that is known of it.</param>
/// <param name="Held">The bytes, if they are few enough to hold.</param>
/// <param name="Large">Otherwise, where to read them.</param>
internal readonly record struct Chunk(ChunkInfo Info, ReadOnlyMemory<byte> Held, Stream? Large = null)
{
    public string ToText(EncodeOptions options) =>
        Base64Text.Encode(Large is null ? Held.Span : Large.ReadToArray(Info.ByteCount ?? 0), options);

    public void WriteTo(Base64Writer writer)
    {
        writer.Write(Held.Span);
        Large?.Drain(writer.Write);
        writer.Finish();
    }
}
