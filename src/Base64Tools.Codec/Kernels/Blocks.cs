namespace Base64Tools.Codec.Kernels;

// A block is all that one instruction set has to supply; DecodeLoops and EncodeLoops do the rest. Blocks are structs
// that hold their tables in registers. They read and write exactly their own bytes, so no buffer needs a margin.

internal unsafe interface IDecodeBlock
{
    /// <summary>Characters in a block: a multiple of four, and at most 64.</summary>
    int Length { get; }

    void Load(byte* table);

    /// <summary>Decodes a block and returns 0, or writes nothing and returns a mask whose lowest bit lies in the first bad group.</summary>
    ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged;

    /// <summary>Decodes two adjacent blocks, which can share a test and their stores. If either is bad, the first may or may not be written.</summary>
    bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged;

    /// <summary>Decodes a block's worth of characters, leaving out a gap that stands before one of its groups.</summary>
    bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged;

    /// <summary>
    /// Writes the values of a block's data characters, one to a byte, and returns their count; or returns -1 if the block
    /// has something other than data and gaps. It may write <see cref="Length"/> bytes whatever the count.
    /// </summary>
    int Compact<TChar>(TChar* source, byte* gapTable, byte* values)
        where TChar : unmanaged;

    /// <summary>Packs a block of values from <see cref="Compact"/> into bytes.</summary>
    void Pack(byte* values, byte* destination);
}

internal unsafe interface IEncodeBlock
{
    /// <summary>Groups of three bytes in a block.</summary>
    int Groups { get; }

    void Load(byte* table);

    void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged;

    /// <summary>Encodes at least the last four groups of a block, for a line that ends soon after a whole one.</summary>
    void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged;
}

/// <summary>Whole lines to encode, each after a line break.</summary>
internal readonly record struct LineLayout(int Lines, int Groups, LineBreak LineBreak);
