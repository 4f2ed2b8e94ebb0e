namespace Base64Tools.Tests.Codec;

/// <summary>
/// The shared loops with blocks of 64 characters, as AVX-512 uses them, on any processor. The model blocks touch all
/// that their interfaces allow, so that a loop which allows them too much meets a guard page.
/// </summary>
public sealed unsafe class WideBlockTests : IDisposable
{
    private readonly GuardedMemory _source = new();
    private readonly GuardedMemory _destination = new();

    public void Dispose()
    {
        _source.Dispose();
        _destination.Dispose();
    }

    [Theory]
    [InlineData(9000, 9000), InlineData(64, 64), InlineData(76, 76), InlineData(200, 200)]
    [InlineData(40, 100), InlineData(1, 9)]
    public void Decoding_takes_all_but_the_last_groups_and_stays_inside_its_buffers(int shortestLine, int longestLine)
    {
        var random = new Random(shortestLine);
        for (int round = 0; round < 60; round++)
        {
            byte[] bytes = Data.Bytes(3 * random.Next(round < 40 ? 300 : 4000), round);
            string text = Data.WrapUnevenly(Convert.ToBase64String(bytes), random, shortestLine, longestLine, "\r\n");
            Span<char> source = _source.Place(text.AsSpan(), atEnd: round % 2 == 0);
            Span<byte> destination = _destination.Place<byte>(bytes.Length, atEnd: round % 4 < 2);
            fixed (char* start = source)
            fixed (byte* output = destination, table = Base64Alphabet.Standard.DecodeTable.Bytes)
            {
                var window = new DecodeWindow<char>(start, source.Length, output, destination.Length);
                DecodeLoops<ModelBlock, char>.Decode(table, Gaps.LineBreaks, ref window);
                int written = (int)(window.Destination - output);
                Assert.InRange(bytes.Length - written, 0, 96);
                Data.AssertSame(bytes.AsSpan(0, written), destination[..written]);
                Data.AssertSame(bytes.AsSpan(written), Convert.FromBase64String(text[(int)(window.Source - start)..]));
            }
        }
    }

    [Fact]
    public void Encoding_stays_inside_its_buffers_at_every_alignment()
    {
        foreach ((int groups, bool atEnd) in Enumerable.Range(16, 130).SelectMany(count =>
            new[] { (count, false), (count, true) }))
        {
            byte[] bytes = Data.Bytes(3 * groups);
            Span<char> text = _destination.Place<char>(4 * groups, atEnd: true);
            fixed (byte* source = _source.Place<byte>(bytes, atEnd), table = Base64Alphabet.Standard.EncodeTable.Bytes)
            fixed (char* destination = text)
            {
                EncodeLoops<ModelBlock, char>.Run(table, source, groups, destination);
            }

            Assert.Equal(Convert.ToBase64String(bytes), text.ToString());
        }
    }

    private struct ModelBlock : IDecodeBlock, IEncodeBlock
    {
        private byte* _table;
        private byte* _gaps;

        public readonly int Length => 64;

        public readonly int Groups => 16;

        public void Load(byte* table) => _table = table;

        public void LoadGaps(byte* gapTable) => _gaps = gapTable;

        public readonly ulong Decode<TChar>(TChar* source, byte* destination)
            where TChar : unmanaged
        {
            byte* values = stackalloc byte[64];
            ulong invalid = 0;
            for (int i = 0; i < 64; i++)
            {
                values[i] = _table[Unit.Read(source + i)];
                invalid |= values[i] == DecodeTable.Invalid ? 1UL << i : 0;
            }

            Pack(values, invalid == 0 ? 16 : 0, destination);
            return invalid;
        }

        public readonly bool TryDecode<TChar>(TChar* source, byte* destination)
            where TChar : unmanaged => Decode(source, destination) == 0;

        public readonly bool TryDecodePair<TChar>(TChar* source, byte* destination)
            where TChar : unmanaged => TryDecode(source, destination) && TryDecode(source + 64, destination + 48);

        public readonly bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
            where TChar : unmanaged
        {
            Assert.InRange(gap - source, 0, 63);
            TChar* spliced = stackalloc TChar[64];
            new Span<TChar>(source + gapLength, 64).CopyTo(new Span<TChar>(spliced, 64));
            new Span<TChar>(source, (int)(gap - source)).CopyTo(new Span<TChar>(spliced, 64));
            return TryDecode(spliced, destination);
        }

        public readonly bool TrySift<TChar>(TChar* source, ref byte* values, uint* gapMask)
            where TChar : unmanaged
        {
            new Span<byte>(values, 64).Clear();
            for (int i = 0; i < 64; i++)
            {
                int character = Unit.Read(source + i);
                if (_gaps[character & 15] != character)
                {
                    *values++ = _table[character];
                }
            }

            return true;
        }

        public readonly byte* Squeeze(byte* values, byte* end, uint* gapMasks) => end;

        public readonly void PackPair(byte* values, byte* destination) => Pack(values, 32, destination);

        public readonly void Encode<TChar>(byte* source, TChar* destination)
            where TChar : unmanaged => PlainLoops.Encode(_table, source, 16, destination);

        public readonly void EncodeInner<TChar>(byte* source, TChar* destination)
            where TChar : unmanaged => Encode(new ReadOnlySpan<byte>(source - 4, 56).ToArray(), destination);

        public readonly void EncodeEnd<TChar>(byte* source, TChar* destination)
            where TChar : unmanaged => Encode(source, destination);

        private static void Pack(byte* values, int groups, byte* destination)
        {
            for (int group = 0; group < groups; group++)
            {
                ScalarDecodeBlock.Pack(values + (4 * group), destination + (3 * group));
            }
        }

        private readonly void Encode<TChar>(byte[] withMargins, TChar* destination)
            where TChar : unmanaged
        {
            fixed (byte* source = &withMargins[4])
            {
                Encode(source, destination);
            }
        }
    }
}
