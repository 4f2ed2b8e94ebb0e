using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Values;

/// <summary>
/// The fix to name for each way in which a value is not Base64. An option is named only where following it is safe for
/// this value, and in a clause of its own, so that a command that lacks the option can leave the clause out.
/// </summary>
/// <param name="value">The value, whose cursor stands at the fault or at its end.</param>
/// <param name="options">The user's options.</param>
/// <param name="layout">What has been measured of it, if anything.</param>
internal sealed class Fixes(LocatedValue value, DecodeOptions options, Layout? layout)
{
    public const string PickItOut =
        "If there is other text round the value, pass only the value, or let Find-Base64 pick it out.";

    // What mail, chat and editors put between characters, and that stands for none.
    private static readonly ByteSet Litter =
        new(">|*!~^\0" + string.Concat(Enumerable.Range(0x80, 0x80).Select(unit => (char)unit)));

    // The explicit modes open no envelope, and read one alphabet.
    private bool IsBare => value.Envelope == Envelope.None;

    /// <summary>Whether reading every space as a plus sign, as the option does, gives a sound value.</summary>
    public static bool SpaceAsPlusMends(Layout layout, in DecoderState state) =>
        layout.Lines.AllSpacesFit(state.OpenCount + state.OpenPadding) && !HasSigns(state);

    public string For(in DecoderState state) => state.Fault.Reason switch
    {
        FaultReason.ForeignCharacter => ForCharacter(state),
        FaultReason.StrayPadding or FaultReason.DataAfterPadding =>
            "If this is a name=value pair, pass only the value. "
            + "If it is several values, pass them one by one, or use Find-Base64.",
        FaultReason.MissingPadding when IsBare && !state.SawPadding && !state.HasSpareBits =>
            "The value may be cut off. If it was written without padding, use -NoPadding.",
        FaultReason.MissingPadding => "The value may be cut off, or have lost a character. Copy it again.",
        FaultReason.SurplusPadding => "Remove it, unless a character before it was lost.",
        FaultReason.ForbiddenPadding => "Remove it, or use -Alphabet without -NoPadding or -UrlSafe.",
        FaultReason.LoneCharacter or FaultReason.CutOff => ForCutValue(state),
        FaultReason.SpareBits => "-Mode Standard ignores the spare bits.",
        FaultReason.MixedAlphabets => "No encoder writes both. " + PickItOut,
        _ => ForSpaces(state),
    };

    private static bool HasSigns(in DecoderState state) => state.DetectedAlphabet == Base64Alphabet.Url;

    private string ForCutValue(in DecoderState state)
    {
        if (layout is not null && (Neighbours.HasHeading(layout) || Neighbours.HasWordAfter(layout)))
        {
            return "Its first or last piece looks like a word. " + PickItOut;
        }

        if (layout is { Groups: { AreLayout: false } or { InnerCount: 1 } })
        {
            return "It has a space in it, so either that replaced a character, or a piece is no data. " + PickItOut;
        }

        if (!IsBare || state.SawPadding || layout?.Lines.HasShortLine == true)
        {
            return "Characters were lost at the end, or on the way. Copy the whole value again.";
        }

        if (state.Fault.Reason == FaultReason.LoneCharacter)
        {
            return value.Text.Cursor.Feed.IsFile
                ? "Copy the whole value again."
                : "Copy the whole value again; if it came line by line, use -Join or -Path.";
        }

        return HasSigns(state) && options.Alphabet is null
            ? "Copy the whole value again."
            : "Copy the whole value again, or use -Mode Forgiving to take the bytes that are there.";
    }

    private string ForSpaces(in DecoderState state)
    {
        if (layout is null || Neighbours.HasHeading(layout)
            || (Neighbours.HasWordAfter(layout) && layout.LastLength >= 4 && !SpaceAsPlusMends(layout, state)))
        {
            return "A piece looks like a word. " + PickItOut;
        }

        int open = (state.OpenCount + state.OpenPadding) % 4;
        int openWithSigns = (int)((open + layout.Lines.Spaces) % 4);
        bool isUnpadded = !state.SawPadding;
        bool maySkip = open == 0 || (isUnpadded && open > 1 && openWithSigns != 0 && !state.HasSpareBits);
        bool mayBeSigns = !layout.Lines.IsIndented && (openWithSigns == 0 || (isUnpadded && openWithSigns > 1));
        string signs = mayBeSigns ? "Use -SpaceAsPlus if the value came through a URL. " : "";
        string skip = maySkip && IsBare ? "If the spaces are layout, use -Mode Forgiving. " : "";
        return signs + skip + (mayBeSigns && open != 0 && openWithSigns == 0 ? "Otherwise copy it again." : PickItOut);
    }

    private string ForCharacter(in DecoderState state)
    {
        int character = state.Fault.Character;
        bool isExplicit = options.Mode != DecodeMode.Auto;
        bool isEscape = AnyEscapes.StartsEscape(value.Text.Cursor.PeekUpTo(64))
            || Percents.StartsEscape(value.Text.Cursor.PeekUpTo(3));
        if (character == ' ' && state.OpenCount % 4 != 0)
        {
            return "It stands inside a group, so it may be a lost '+'. "
                + "Use -SpaceAsPlus if the value came through a URL.";
        }

        if (AsciiText.IsWhitespace(character))
        {
            return "-Mode Strict allows no whitespace; -Mode Standard skips it.";
        }

        if (isEscape)
        {
            return isExplicit
                ? "It starts an escape, which this mode does not read."
                : "It starts an escape, which is not read in this place. Unescape the text first.";
        }

        if (Conventions.Of(value.Envelope) != Convention.None)
        {
            return "The value is damaged there, or text was added to it. Copy it again." + LenientIfSafe(state);
        }

        return character switch
        {
            '-' or '_' when options.Alphabet is null && isExplicit =>
                "If the value uses the URL alphabet, add -Alphabet Url.",
            ':' or '{' or '"' or '<' or '[' or '%' or '&' or '\'' or '(' or '#' or '@' or ',' or ';' => PickItOut,
            '.' or '\\' when !value.Text.Cursor.Feed.IsFile =>
                "If this is the name of a file, give it to -Path. "
                + "If it is a value in another alphabet, name its -Alphabet. " + PickItOut,
            _ => "Check that the value was copied exactly, or name its -Alphabet." + LenientIfSafe(state),
        };
    }

    // Skipping is safe where the character was added, and so leaves whole groups. Where it replaced one, it shifts all
    // the rest.
    private string LenientIfSafe(in DecoderState state)
    {
        bool opensInLenient =
            value.Envelope is Envelope.None or Envelope.Pem or Envelope.OpenPgp or Envelope.Mime or Envelope.DataUri;
        bool isCandidate = opensInLenient && !HasSigns(state) && (layout is null || layout.Groups.InnerCount == 0);
        return isCandidate && CountRest() is { } count && (state.OpenCount + state.OpenPadding + count) % 4 == 0
            ? " If such characters were only added, -Mode Lenient skips them."
            : "";
    }

    // The data characters from the fault on, or null if there is more than litter among them, or too much to tell.
    private long? CountRest()
    {
        TextCursor text = value.Text.Cursor;
        string alphabet = (options.Alphabet ?? Base64Alphabet.Standard).Characters + options.PaddingCharacter;
        long count = 0;
        bool followsData = false;
        bool followsBlank = false;
        try
        {
            for (long end = text.Offset + Limits.EnvelopeWindow; value.Text.NextRun() is { IsEmpty: false } run;
                text.Advance(run.Length))
            {
                foreach (byte unit in run)
                {
                    bool isData = alphabet.IndexOf((char)unit) >= 0;
                    bool isWord = isData && followsData && followsBlank;
                    if (isWord || text.Offset > end
                        || !(isData || Litter.Contains(unit) || AsciiText.IsWhitespace(unit)))
                    {
                        return null;
                    }

                    count += isData ? 1 : 0;
                    followsData = isData || (followsData && unit is not ((byte)'\r' or (byte)'\n'));
                    followsBlank = unit is (byte)' ' or (byte)'\t';
                }
            }
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            return null;
        }

        return count;
    }
}
