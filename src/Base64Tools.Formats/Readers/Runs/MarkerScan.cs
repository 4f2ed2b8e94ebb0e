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
/// Finds any of a few dozen ASCII markers in one pass, in either case. Each marker is known by its four rarest bytes
/// and has one of eight bits, so four table look-ups say which markers are worth comparing at a place.
/// </summary>
internal sealed class MarkerScan
{
    private const int PrintLength = 4;
    private const int BucketCount = 8;

    private readonly List<(byte[] Text, int Print)>[] _buckets = new List<(byte[], int)>[BucketCount];

    // For each byte, the buckets that allow it: eight bits for each place in the print.
    private readonly uint[] _allowed = new uint[256];

    // The same by the low and the high half of a byte, 16 entries for each.
    private readonly byte[] _halves = new byte[PrintLength * 32];
    private readonly int _latestPrint;

    public MarkerScan(IEnumerable<string> markers)
    {
        int count = 0;
        foreach (string marker in new SortedSet<string>(markers, StringComparer.OrdinalIgnoreCase))
        {
            byte[] text = System.Text.Encoding.ASCII.GetBytes(marker.ToLowerInvariant());
            int print = ChoosePrint(text);

            // A short marker allows any byte at some places, which would spoil the bucket of a longer one.
            int bucket = text.Length < PrintLength ? Math.Max(0, text.Length - 2) : 2 + (count++ % (BucketCount - 2));
            (_buckets[bucket] ??= []).Add((text, print));
            _latestPrint = Math.Max(_latestPrint, print);
            Allow(text.AsSpan(print), bucket);
        }
    }

    /// <summary>The index of the first marker that starts in a range, or -1.</summary>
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

    private static int ChoosePrint(byte[] marker)
    {
        (int best, float bestRarity) = (0, 0);
        for (int start = 0; start + PrintLength <= marker.Length; start++)
        {
            float rarity = 0;
            for (int i = start; i < start + PrintLength; i++)
            {
                rarity += i > start && marker[i] == marker[i - 1] ? 1 : LetterOdds.Rarity(marker[i]);
            }

            (best, bestRarity) = rarity > bestRarity ? (start, rarity) : (best, bestRarity);
        }

        return best;
    }

    private void Allow(ReadOnlySpan<byte> print, int bucket)
    {
        for (int place = 0; place < PrintLength; place++)
        {
            for (int unit = 0; unit < 256; unit++)
            {
                if (place >= print.Length || print[place] == (Letters.IsUpper(unit) ? unit + 32 : unit))
                {
                    _allowed[unit] |= 1u << ((8 * place) + bucket);
                    _halves[(32 * place) + (unit & 15)] |= (byte)(1 << bucket);
                    _halves[(32 * place) + 16 + (unit >> 4)] |= (byte)(1 << bucket);
                }
            }
        }
    }

    private int FirstStart(ReadOnlySpan<byte> text, int index, int bucket, int from, int first)
    {
        foreach ((byte[] marker, int print) in _buckets[bucket])
        {
            int start = index - print;
            if (start >= from && start < first && text[start..].StartsWithWord(marker))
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
        uint[] allowed = _allowed;
        uint state = 0;
        for (int index = from; index < limit + PrintLength - 1; index++)
        {
            state = ((state << 8) | 0xFF) & allowed[index < text.Length ? text[index] : 0];
            if (state >> 24 != 0)
            {
                buckets = (int)(state >> 24);
                return index - (PrintLength - 1);
            }
#if NET
            if (Avx2.IsSupported && index == from + PrintLength)
            {
                from = SkipByVector(text, from + 2, limit);
                (index, state) = (from - 1, 0);
            }
#endif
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
        for (limit = Math.Min(limit, text.Length - 32 - PrintLength); index < limit; index += 32)
        {
            ref byte start = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), index);
            Vector256<byte> buckets = LookUp(ref start, low0, high0)
                & LookUp(ref Unsafe.Add(ref start, 1), low1, high1)
                & LookUp(ref Unsafe.Add(ref start, 2), low2, high2)
                & LookUp(ref Unsafe.Add(ref start, 3), low3, high3);
            uint hits = ~Vector256.Equals(buckets, Vector256<byte>.Zero).ExtractMostSignificantBits();
            if (hits != 0)
            {
                return index + BitOperations.TrailingZeroCount(hits);
            }
        }

        return index;
    }
#endif
}
