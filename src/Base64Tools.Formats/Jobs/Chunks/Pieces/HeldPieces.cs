using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>
/// A short cut for strings that were cut from one text, when the result is to be an array: they are decoded straight
/// into it, across cores. Whatever is unusual, valid or not, is declined, so errors never come from here.
/// </summary>
internal sealed class HeldPieces(int sliceSize = BulkCodec.DefaultSliceSize)
{
    private const int MostSlices = 4;
    private const int MostPieces = 512 * 1024;

    private readonly List<string?> _pieces = [];
    private readonly List<int> _starts = [];
    private int _length;

    public IReadOnlyList<string?> Pieces => _pieces;

    /// <summary>Returns false once they would cost more memory than one string can.</summary>
    public bool TryAdd(string? piece)
    {
        int length = piece?.Length ?? 0;
        if (_pieces.Count == MostPieces || length > Limits.StringLength - _length)
        {
            return false;
        }

        _pieces.Add(piece);
        _starts.Add(_length);
        _length += length;
        return true;
    }

    public byte[]? TryDecode()
    {
        int padding = CountPadding();
        if (_length == 0 || padding > 2 || (padding > 0 && _length % 4 != 0))
        {
            return null;
        }

        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)((_length - padding) * 3L / 4));
        int slices = Math.Max(1, Math.Min(bytes.Length / sliceSize, Math.Min(Environment.ProcessorCount, MostSlices)));
        int groups = bytes.Length / 3 / slices;
        var ends = new DecoderState?[slices];
        void Decode(int slice) =>
            ends[slice] = TryDecodeSlice(slice * groups, slice == slices - 1 ? null : groups, bytes);

        if (slices == 1)
        {
            Decode(0);
        }
        else
        {
            Parallel.For(0, slices, Decode);
        }

        bool mixesAlphabets = Array.Exists(ends, end => end?.DetectedAlphabet == Base64Alphabet.Standard)
            && Array.Exists(ends, end => end?.DetectedAlphabet == Base64Alphabet.Url);
        return mixesAlphabets || Array.Exists(ends, end => end is null) ? null : bytes;
    }

    private int CountPadding()
    {
        int padding = 0;
        for (int i = _pieces.Count - 1; i >= 0; i--)
        {
            int data = _pieces[i].AsSpan().TrimEnd('=').Length;
            padding += _pieces[i].AsSpan().Length - data;
            if (data > 0)
            {
                break;
            }
        }

        return padding;
    }

    // Anything but data makes a slice give fewer bytes than its share, or end inside a group.
    private DecoderState? TryDecodeSlice(int firstGroup, int? groups, byte[] bytes)
    {
        int start = 4 * firstGroup;
        int end = start + (4 * groups) ?? _length;
        Span<byte> room = bytes.AsSpan(3 * firstGroup, (3 * groups) ?? bytes.Length - (3 * firstGroup));
        var state = new DecoderState(PieceDecoder.Options);
        int found = _starts.BinarySearch(start);
        for (int i = found < 0 ? ~found - 1 : found; start < end; i++)
        {
            ReadOnlySpan<char> text = _pieces[i].AsSpan()[(start - _starts[i])..];
            text = text[..Math.Min(text.Length, end - start)];
            if (state.Decode(text, room, start, out _, out int written) != DecodeStatus.Done)
            {
                return null;
            }

            room = room[written..];
            start += text.Length;
        }

        bool isWhole = room.IsEmpty && state.OpenPadding == 0 && (groups is null || state.IsBetweenGroups);
        return isWhole && BulkCodec.EndsPlainly(ref state, DecodeStatus.Done) ? state : null;
    }
}
