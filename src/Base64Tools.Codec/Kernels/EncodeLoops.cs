using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// The encoding loops of every kernel. Each run or line is at least a block long, and its last block overlaps the one
/// before.
/// </summary>
internal static unsafe class EncodeLoops<TBlock, TChar>
    where TBlock : struct, IEncodeBlock
    where TChar : unmanaged
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Run(byte* table, byte* source, nint groups, TChar* destination)
    {
        TBlock block = default;
        block.Load(table);
        byte* lastSource = source + ((groups - block.Groups) * 3);
        TChar* lastDestination = destination + ((groups - block.Groups) * 4);

        // Stores that straddle cache lines cost double, so the second block starts at an aligned group.
        block.Encode(source, destination);
        nint aligned = block.Groups - (nint)((nuint)destination / (nuint)(4 * sizeof(TChar)) % (nuint)block.Groups);
        source += aligned * 3;
        destination += aligned * 4;
        if (source < lastSource)
        {
            block.Encode(source, destination);
            source += block.Groups * 3;
            destination += block.Groups * 4;
        }

        for (byte* lastPair = lastSource - (block.Groups * 3) - 4; source <= lastPair;)
        {
            block.EncodeInner(source, destination);
            block.EncodeInner(source + (block.Groups * 3), destination + (block.Groups * 4));
            source += block.Groups * 6;
            destination += block.Groups * 8;
        }

        for (; source < lastSource; source += block.Groups * 3, destination += block.Groups * 4)
        {
            block.Encode(source, destination);
        }

        block.Encode(lastSource, lastDestination);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Lines(byte* table, byte* source, LineLayout layout, TChar* destination)
    {
        TBlock block = default;
        block.Load(table);
        nint lastBlock = layout.Groups - block.Groups;
        bool hasShortEnd = block.Groups > 4 && layout.Groups % block.Groups is > 0 and <= 4;

        // Two characters are always stored. After a lone LF, the line overwrites the second.
        nint breakLength = layout.LineBreak == LineBreak.CRLF ? 2 : 1;
        uint lineBreak = Unit.Pair<TChar>(breakLength == 2 ? '\r' : '\n', '\n');
        for (byte* end = source + ((nint)layout.Lines * layout.Groups * 3); source < end;)
        {
            Unit.WritePair(destination, lineBreak);
            destination += breakLength;
            byte* lastSource = source + (lastBlock * 3);
            TChar* lastDestination = destination + (lastBlock * 4);
            for (; source < lastSource; source += block.Groups * 3, destination += block.Groups * 4)
            {
                block.Encode(source, destination);
            }

            if (hasShortEnd)
            {
                block.EncodeEnd(lastSource, lastDestination);
            }
            else
            {
                block.Encode(lastSource, lastDestination);
            }

            source = lastSource + (block.Groups * 3);
            destination = lastDestination + (block.Groups * 4);
        }
    }
}
