using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using Base64Tools.Codec.Kernels;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// Finds any of a few dozen ASCII markers in one pass, in either case. Each marker is known by its five rarest bytes
/// and has one of eight bits, so a few table look-ups say which markers are worth comparing at a place.
/// </summary>
internal sealed class MarkerScan
{
    private const int PrintLength = MarkerBucket.PrintLength;

    // A marker's first choice is made before most others are placed, so each chooses again.
    private const int Rounds = 3;

    private readonly MarkerBucket[] _buckets = [new(), new(), new(), new(), new(), new(), new(), new()];

    // For each place in a print, the buckets that each low half and each high half of a byte passes.
    private readonly byte[] _halves = new byte[PrintLength * 32];

    // The same for whole bytes, with eight bits for each place.
    private readonly ulong[] _allowed = new ulong[256];
    private readonly int _latestPrint;

    public MarkerScan(IEnumerable<string> markers)
    {
        List<(byte[] Text, int Print)> sorted = ShortestFirst(markers);
        int[] chosen = new int[sorted.Count];
        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < sorted.Count; i++)
            {
                (byte[] text, int print) = sorted[i];
                _buckets[chosen[i]].Remove(text);
                chosen[i] = ChooseBucket(text, print);
                _buckets[chosen[i]].Add(text, print);
            }
        }

        for (int i = 0; i < sorted.Count; i++)
        {
            (byte[] text, int print) = sorted[i];
            _latestPrint = Math.Max(_latestPrint, print);
            Allow(text.AsSpan(print), chosen[i]);
        }

        for (int i = 0; i < _halves.Length * _buckets.Length; i++)
        {
            (int entry, int bucket) = (i / _buckets.Length, i % _buckets.Length);
            _halves[entry] |= (byte)(_buckets[bucket].Passes(entry / 32, entry % 32) ? 1 << bucket : 0);
        }
    }

    /// <summary>The index of the first marker that starts in a range, or -1.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int Next(ReadOnlySpan<byte> text, int from, int limit)
    {
        // A marker whose print comes later may yet start earlier, so the search goes on a little past a hit.
        int first = limit;
        for (int index = from; (index = NextPrint(text, index, first + _latestPrint, out int buckets)) >= 0; index++)
        {
            for (int bucket = 0; buckets != 0; bucket++, buckets >>= 1)
            {
                first = (buckets & 1) == 0 ? first : FirstStart(text, index, bucket, from, first);
            }
        }

        return first < limit ? first : -1;
    }

    // Short markers cost the most, so they choose first. Those of one length keep their order, which Sort would not.
    private static List<(byte[] Text, int Print)> ShortestFirst(IEnumerable<string> markers)
    {
        List<(byte[] Text, int Print)> sorted = [];
        IEnumerable<string> distinct = markers.Select(marker => marker.ToLowerInvariant()).Distinct();
        foreach (string marker in distinct.OrderBy(marker => marker.Length))
        {
            byte[] text = System.Text.Encoding.ASCII.GetBytes(marker);
            sorted.Add((text, MarkerBucket.ChoosePrint(text)));
        }

        return sorted;
    }

    private int ChooseBucket(byte[] marker, int print)
    {
        (int best, float least) = (0, float.MaxValue);
        for (int bucket = 0; bucket < _buckets.Length; bucket++)
        {
            float added = _buckets[bucket].PassingWith(marker, print) - _buckets[bucket].Passing;
            (best, least) = added < least ? (bucket, added) : (best, least);
        }

        return best;
    }

    private void Allow(ReadOnlySpan<byte> print, int bucket)
    {
        for (int place = 0; place < PrintLength; place++)
        {
            ulong bit = 1UL << ((8 * place) + bucket);
            for (int unit = 0; place >= print.Length && unit < _allowed.Length; unit++)
            {
                _allowed[unit] |= bit;
            }

            if (place < print.Length)
            {
                _allowed[print[place]] |= bit;
                _allowed[char.ToUpperInvariant((char)print[place])] |= bit;
            }
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int FirstStart(ReadOnlySpan<byte> text, int index, int bucket, int from, int first)
    {
        foreach ((byte[] marker, int print) in _buckets[bucket].Markers)
        {
            int start = index - print;
            bool mayMatch = start >= from && start < first && (text[start] | 32) == (marker[0] | 32);
            if (mayMatch && text[start..].StartsWithWord(marker))
            {
                first = start;
            }
        }

        return first;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int NextPrint(ReadOnlySpan<byte> text, int from, int limit, out int buckets)
    {
        limit = Math.Min(limit, text.Length);
#if NET
        if (Avx2.IsSupported)
        {
            from = SkipByVector(text, from, limit);
        }
#endif
        const int LastPlace = 8 * (PrintLength - 1);
        ulong[] allowed = _allowed;
        ulong state = 0;
        for (int index = from; index < limit + PrintLength - 1; index++)
        {
            state = ((state << 8) | 0xFF) & allowed[index < text.Length ? text[index] : 0];
            if (state >> LastPlace != 0)
            {
                buckets = (int)(state >> LastPlace);
                return index - (PrintLength - 1);
            }
        }

        buckets = 0;
        return -1;
    }

#if NET
    [MethodImpl(Jit.Inline)]
    private static Vector256<byte> LookUp(ref byte text, Vector256<byte> low, Vector256<byte> high)
    {
        var block = Vector256.LoadUnsafe(ref text);
        Vector256<byte> highHalves = (block.AsUInt16() >> 4).AsByte() & Vector256.Create((byte)15);
        return Avx2.Shuffle(low, block & Vector256.Create((byte)15)) & Avx2.Shuffle(high, highHalves);
    }

    [MethodImpl(Jit.Inline)]
    private Vector256<byte> Table(int row)
    {
        var table = Vector128.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(_halves), (nuint)(16 * row));
        return Vector256.Create(table, table);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int SkipByVector(ReadOnlySpan<byte> text, int index, int limit)
    {
        Vector256<byte> low0 = Table(0), high0 = Table(1), low1 = Table(2), high1 = Table(3);
        Vector256<byte> low2 = Table(4), high2 = Table(5), low3 = Table(6), high3 = Table(7);
        Vector256<byte> low4 = Table(8), high4 = Table(9);
        ulong[] allowed = _allowed;
        for (limit = Math.Min(limit, text.Length - 32 - PrintLength); index < limit; index += 32)
        {
            ref byte start = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), index);
            Vector256<byte> buckets = LookUp(ref start, low0, high0)
                & LookUp(ref Unsafe.Add(ref start, 1), low1, high1)
                & LookUp(ref Unsafe.Add(ref start, 2), low2, high2)
                & LookUp(ref Unsafe.Add(ref start, 3), low3, high3)
                & LookUp(ref Unsafe.Add(ref start, 4), low4, high4);
            uint hits = ~Vector256.Equals(buckets, Vector256<byte>.Zero).ExtractMostSignificantBits();
            for (; hits != 0; hits &= hits - 1)
            {
                int hit = index + BitOperations.TrailingZeroCount(hits);
                ulong first = allowed[text[hit]] & (allowed[text[hit + 1]] >> 8) & (allowed[text[hit + 2]] >> 16);
                if ((first & (allowed[text[hit + 3]] >> 24) & (allowed[text[hit + 4]] >> 32)) != 0)
                {
                    return hit;
                }
            }
        }

        return index;
    }
#endif
}
