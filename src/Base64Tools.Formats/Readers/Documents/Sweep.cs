using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Pages;

namespace Base64Tools.Formats.Readers.Documents;

/// <summary>Goes through a document to its end, and stops wherever an embedded reader sights a value.</summary>
internal sealed class Sweep(TextCursor text, Grammars grammars, ReadContext context)
{
    // A follower must see all text while it is still in view.
    private const int Stride = Limits.LookBehind;

    // What is left in sight of a data URI whose scheme is missing, disguised, or put together by a script.
    private static readonly Marker UriRest = new([.. ";base64,"u8], Reader: -1);

    private static readonly Marker[] Markers = ListMarkers();

    // Which pairs of bytes, in lower case, start a marker.
    private static readonly bool[] Pairs = ListPairs();

    private readonly IFollower[] _followers = [.. grammars.Embedded.OfType<IFollower>()];

    /// <param name="own">
    /// The reader that the document belongs to. Values of others are then only remarked on. If null, all are read.
    /// </param>
    public IEnumerable<LocatedValue> Read(IEmbeddedReader? own)
    {
        while (FindMarker() is { } marker)
        {
            if (marker == UriRest)
            {
                PassUriRest(isInPage: own is null or PageReader);
                continue;
            }

            IEmbeddedReader reader = grammars.Embedded[marker.Reader];
            Sighting seen = Sight(reader);
            if (seen < (reader == own ? Sighting.Marker : Sighting.Likely) || (own is not null && reader != own))
            {
                if (seen == Sighting.Plain && !context.KeepsAllText)
                {
                    context.Note(new Remark(RemarkKind.PassedOver, text.Position, reader.Description));
                }

                text.Advance(1);
                continue;
            }

            if (reader.ReadAt(text, context) is { } value)
            {
                yield return value;
                value.Text.Skip();
            }

            Follow();
        }
    }

    /// <summary>Remarks on the values that start in the next bytes, which another reader takes for text.</summary>
    public void RemarkOnNext(int length)
    {
        ReadOnlySpan<byte> window = text.Around(length + Limits.LookAhead, out int start);
        for (int at = start; at < Math.Min(start + length, window.Length - 1); at++)
        {
            if (!Pairs[PairAt(window, at)] || MarkerAt(window[at..]) is not { } marker || marker == UriRest)
            {
                continue;
            }

            IEmbeddedReader reader = grammars.Embedded[marker.Reader];
            ReadOnlySpan<byte> before = window[Math.Max(0, at - Limits.LookBehind)..at];
            ReadOnlySpan<byte> ahead = window[at..Math.Min(window.Length, at + Limits.LookAhead)];
            if (reader.Sight(before, ahead) == Sighting.Plain)
            {
                context.Note(new Remark(RemarkKind.PassedOver, text.PositionAhead(at - start), reader.Description));
                return;
            }
        }
    }

    private static Marker[] ListMarkers() =>
    [
        .. new Grammars().Embedded.SelectMany((reader, index) =>
            reader.Markers.Where(_ => reader.CarriesContent).Select(
                marker => new Marker(Encoding.ASCII.GetBytes(marker), index))),
        UriRest,
    ];

    private static bool[] ListPairs()
    {
        bool[] pairs = new bool[1 << 16];
        Array.ForEach(Markers, marker => pairs[PairAt(marker.Text, 0)] = true);
        return pairs;
    }

    private static int PairAt(ReadOnlySpan<byte> text, int index) => ((text[index] << 8) | text[index + 1]) | 0x2020;

    private static Marker? MarkerAt(ReadOnlySpan<byte> text)
    {
        foreach (Marker marker in Markers)
        {
            if (text.StartsWithWord(marker.Text))
            {
                return marker;
            }
        }

        return null;
    }

    private void PassUriRest(bool isInPage)
    {
        const int ShortestValue = 4;
        text.Advance(UriRest.Text.Length);
        ReadOnlySpan<byte> data = text.PeekUpTo(Words.Longest + 1);
        data = data[..ByteSet.Base64.CountMembers(data)];
        if (isInPage && !context.KeepsAllText && data.Length >= ShortestValue && !Words.IsWord(data))
        {
            context.Note(new Remark(RemarkKind.PassedOver, text.Position, "data after ';base64,' in no whole URI"));
        }
    }

    private Sighting Sight(IEmbeddedReader reader)
    {
        ReadOnlySpan<byte> ahead = text.PeekUpTo(Limits.LookAhead);
        return reader.Sight(text.Behind, ahead);
    }

    private Marker? FindMarker()
    {
        while (!text.AtEnd)
        {
            Follow();
            ReadOnlySpan<byte> window = text.Peek(Stride + 64);
            int end = Math.Min(Stride - 1, window.Length - 1);
            for (int at = 0; at < end; at++)
            {
                if (Pairs[PairAt(window, at)] && MarkerAt(window[at..]) is { } marker)
                {
                    text.Advance(at);
                    return marker;
                }
            }

            text.Advance(Math.Max(end, 1));
        }

        return null;
    }

    private void Follow()
    {
        foreach (IFollower follower in _followers)
        {
            follower.Follow(text);
        }
    }

    private sealed record Marker(byte[] Text, int Reader);
}
