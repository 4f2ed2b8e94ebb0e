namespace Base64Tools.Codec.Kernels;

// A block is all that one instruction set has to supply; the loops do the rest. Blocks are structs that hold their
// tables in registers. In a caller's buffers they touch only the bytes named here, so no buffer needs a margin.

internal unsafe interface IDecodeBlock
{
    /// <summary>Characters in a block: a multiple of four, and at most 64.</summary>
    int Length { get; }

    /// <summary>Takes a <see cref="DecodeTable"/>.</summary>
    void Load(byte* table);

    /// <summary>Takes a <see cref="GapTable"/>, which only <see cref="TrySift"/> needs.</summary>
    void LoadGaps(byte* gapTable);

    /// <summary>
    /// Decodes a block and returns 0, or writes nothing and returns a mask whose lowest bit lies in the first bad
    /// group.
    /// </summary>
    ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged;

    /// <summary>
    /// Decodes a block or writes nothing. It can be cheaper than <see cref="Decode"/>, since it needs no mask.
    /// </summary>
    bool TryDecode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged;

    /// <summary>
    /// Decodes two adjacent blocks, which can share a test and their stores. If either is bad, the first may or may not
    /// be written.
    /// </summary>
    bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged;

    /// <summary>
    /// Decodes a block's worth of characters, leaving out a gap that stands before one of its groups.
    /// </summary>
    bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged;

    /// <summary>
    /// Writes the values of a block's data characters, one to a byte, and moves past them; or returns false if the
    /// block has something other than data and gaps. It may write <see cref="Length"/> bytes however far it moves. A
    /// block may also leave its gaps in, with a bit for each in <paramref name="gapMask"/>, for <see cref="Squeeze"/>.
    /// </summary>
    bool TrySift<TChar>(TChar* source, ref byte* values, uint* gapMask)
        where TChar : unmanaged;

    /// <summary>
    /// Closes the gaps that <see cref="TrySift"/> left in a row of blocks, and returns the new end of their values.
    /// It may read a block's length past the old one.
    /// </summary>
    byte* Squeeze(byte* values, byte* end, uint* gapMasks);

    /// <summary>Packs two blocks of values, one to a byte, into bytes.</summary>
    void PackPair(byte* values, byte* destination);
}

internal unsafe interface IEncodeBlock
{
    /// <summary>Groups of three bytes in a block.</summary>
    int Groups { get; }

    void Load(byte* table);

    void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged;

    /// <summary>Encodes a block that has four more bytes on each side, which it may read.</summary>
    void EncodeInner<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged;

    /// <summary>
    /// Encodes at least the last four groups of a block, for a line that ends soon after a whole one.
    /// </summary>
    void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged;
}

/// <summary>Whole lines to encode, each after a line break.</summary>
internal readonly record struct LineLayout(int Lines, int Groups, LineBreak LineBreak);
