using System.Buffers;
using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Documents;
using Base64Tools.Formats.Readers.Runs;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>
/// Goes through one text and decodes each value in it, with no look inside. The reader of plain text leads, and at a
/// marker each reader in the list of grammars is asked whether a value of its own starts there.
/// </summary>
internal sealed class Locator(TextCursor cursor, FindRequest request, IWorkMonitor monitor)
{
    private const int CharacterBuffer = 64 * 1024;

    private static readonly (int Reader, byte[] Text)[] EnvelopeMarkers = ListEnvelopeMarkers();
    private static readonly MarkerScan Markers = new(ListAllMarkers());

    private readonly RunReader _plain = new(cursor, Markers, TakesAll(request));
    private Grammars? _grammars;

    private long MostKept => request.KeepsLarge ? long.MaxValue : request.MaxSize;

    public static IEnumerable<Found> Locate(Source source, FindRequest request, IWorkMonitor monitor)
    {
        TextFeed Open() =>
            source.IsText ? source.OpenText(monitor) : StreamFeed.Open(source.OpenBytes(monitor), mayBeBinary: true);

        return Locate(Open, request, monitor);
    }

    /// <summary>The values in decoded text. The progress that is shown stays that of the outer input.</summary>
    public static IEnumerable<Found> Locate(HeldBytes text, FindRequest request, IWorkMonitor monitor)
    {
        TextFeed Open() => StreamFeed.Open(new GuardedStream(text.Open(), ownsInner: true, new Silent(monitor)));

        return Locate(Open, request, monitor);
    }

    /// <summary>Whether decoded text is worth a cursor of its own. Most is short, and plainly holds nothing.</summary>
    public static bool MayHoldValue(HeldBytes text, FindRequest request)
    {
        ReadOnlySpan<byte> head = text.Sample.Head;
        bool isShortUtf8 = head.Length == text.Length && head.IndexOf((byte)0) < 0;
        return !isShortUtf8 || RunReader.MayHoldValue(head, Markers, TakesAll(request));
    }

    private static bool TakesAll(FindRequest request) => request.MinimumConfidence == Confidence.Low;

    private static (int, byte[])[] ListEnvelopeMarkers()
    {
        var markers = new List<(int, byte[])>();
        IReadOnlyList<IEmbeddedReader> readers = new Grammars().Embedded;
        for (int reader = 0; reader < readers.Count; reader++)
        {
            foreach (string marker in readers[reader].Markers)
            {
                markers.Add((reader, Encoding.ASCII.GetBytes(marker)));
            }
        }

        return [.. markers];
    }

    private static List<string> ListAllMarkers()
    {
        List<string> markers = [.. Declarations.Markers];
        foreach ((_, byte[] text) in EnvelopeMarkers)
        {
            markers.Add(Encoding.ASCII.GetString(text));
        }

        return markers;
    }

    private static IEnumerable<Found> Locate(Func<TextFeed> open, FindRequest request, IWorkMonitor monitor)
    {
        using var cursor = new TextCursor(open()) { KeepBehind = RunReader.Behind };
        var locator = new Locator(cursor, request, monitor);
        while (locator.Next() is { } value)
        {
            using HeldBytes content = value.Content;
            yield return value;
        }
    }

    private Found? Next()
    {
        for (Stop stop; (stop = _plain.Next()) != Stop.End;)
        {
            monitor.Stopping.ThrowIfCancellationRequested();
            if ((stop == Stop.Marker ? ReadEnvelope() : ReadBare(_plain.Value)) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    private Found? ReadBare(BareValue value)
    {
        Verdict? verdict = Verdict.Of(value);
        if (verdict is null || (verdict.Confidence == Confidence.Low && !TakesAll(request)))
        {
            return null;
        }

        string? name = value.Take();
        TextPosition start = cursor.Position;
        bool isShort = value.HasEnded;
        HeldBytes content = isShort ? new HeldBytes(BareValueStream.Decode(value.Head)) : ReadLong(value);
        bool hasSigns = value.Padding > 0 || value.Head.IndexOfAny((byte)'+', (byte)'/') >= 0;
        var found = new Found(start, value.FindEnd().Offset - start.Offset, verdict, content)
        {
            Name = name,
            Envelope = value.Envelope,
            IsTruncated = value.IsCutOff,
            MayBePassword = verdict == Verdict.Unlike && !hasSigns,
        };

        // A word that decodes may itself declare the next value.
        if (verdict.Confidence > Confidence.Low || !isShort)
        {
            value.Pass();
        }

        return found;
    }

    private HeldBytes ReadLong(BareValue value)
    {
        byte[] characters = ArrayPool<byte>.Shared.Rent(CharacterBuffer);
        try
        {
            using var stream = new BareValueStream(value, characters);
            return new HeldBytes(stream, MostKept);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(characters);
        }
    }

    private IEmbeddedReader? FindReader()
    {
        ReadOnlySpan<byte> text = _plain.PeekMarker(out int index);
        foreach ((int number, byte[] marker) in EnvelopeMarkers)
        {
            if (!text[index..].StartsWithWord(marker))
            {
                continue;
            }

            IEmbeddedReader reader = (_grammars ??= new Grammars()).Embedded[number];
            if (reader.Sight(text[..index], text[index..]) == Sighting.Plain)
            {
                return SplitEnvelopes.StartsAt(text, index) ? null : reader;
            }
        }

        return null;
    }

    private Found? ReadEnvelope()
    {
        if (FindReader() is not { } reader)
        {
            return null;
        }

        _plain.MoveToMarker();
        string? nameBefore = Names.Before(cursor.Behind, cursor.Behind.Length);
        var judge = new Judge(DecodeOptions.Auto, new Silent(monitor)) { GivesAdvice = false };
        LocatedValue? located;
        Payload payload;
        try
        {
            located = reader.ReadAt(cursor, judge.CreateContext() with { Note = _ => { } });
            if (located is null)
            {
                return null;
            }

            located.Text.TracksEnd = true;
            payload = judge.Open(located);
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            // What follows a broken opening is searched as plain text.
            return null;
        }

        var content = new HeldBytes(payload.Content, MostKept);
        long end = Math.Min(cursor.Position.Offset, located.Text.End?.Offset ?? long.MaxValue);
        long length = Math.Max(0, end - located.Start.Offset);
        return new Found(located.Start, length, Verdict.Of(payload.Envelope), content)
        {
            Name = payload.FileName ?? payload.Label ?? nameBefore,
            NamesFile = payload.FileName is not null,
            Envelope = payload.Envelope,
            IsTruncated = content.Fault is not null,
            DeclaredType = payload.DeclaredType,
            Charset = payload.Envelope == Envelope.EncodedWord ? "utf-8" : payload.Charset,
        };
    }

    /// <summary>Passes on a stop, and nothing else: a damaged value is a result here, and needs no advice.</summary>
    private sealed class Silent(IWorkMonitor outer) : IWorkMonitor
    {
        public CancellationToken Stopping => outer.Stopping;

        public void Report(long done, long? total)
        {
        }

        public void Warn(string message)
        {
        }
    }
}
