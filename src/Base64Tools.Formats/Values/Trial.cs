using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>
/// The judgement of one value: whether what the decoder let through, or refused, is an error, a warning or nothing.
/// The rules are the same in every envelope, but for what its <see cref="Convention"/> lets one expect. Only
/// <see cref="DecodeMode.Auto"/> has them; the other modes give exactly what the decoder does.
/// </summary>
internal sealed class Trial
{
    private readonly LocatedValue _value;
    private readonly DecodeOptions _options;
    private readonly IWorkMonitor _monitor;
    private readonly Convention _convention;
    private readonly Layout? _layout;
    private readonly bool _givesAdvice;
    private (TextPosition At, bool IsSure)? _label;
    private bool _labelEndsInGroup;
    private string? _otherKind;

    public Trial(LocatedValue value, Judge judge)
    {
        DecodeOptions options = judge.Options;
        (_value, _options, _monitor, _convention) = (value, options, judge.Monitor, Conventions.Of(value.Envelope));
        _givesAdvice = judge.GivesAdvice;
        bool whitespaceIsData = options.Alphabet?.Characters.AsSpan().IndexOfAny(" \t\r\n".AsSpan()) >= 0;
        _layout = options.Mode == DecodeMode.Auto && !whitespaceIsData ? new Layout(options.PaddingCharacter) : null;
    }

    /// <summary>Looks at the start of the value, before any of it is read.</summary>
    public void Open()
    {
        TextCursor text = _value.Text.Cursor;
        ReadOnlySpan<byte> head = _convention == Convention.Word ? [] : text.PeekUpTo(Opening.View);
        _otherKind = _convention == Convention.None ? Opening.DescribeOtherKind(head) : null;
        if (_layout is null)
        {
            // No option of an explicit mode takes a label off.
            bool hasLabel = _givesAdvice && (Opening.FindDigestDash(head) >= 0 || Opening.FindLabel(head) is not null);
            _otherKind ??= hasLabel ? "The value seems to have a label before it. " + Fixes.PickItOut : null;
            return;
        }

        if (Opening.FindDigestDash(head) is >= 0 and var dash)
        {
            TextPosition at = text.PositionAhead(dash);
            throw new Base64ToolsException(
                ErrorId.InvalidCharacter,
                $"The dash at {at} ends the name of a hash, which would be decoded as data. "
                + "Pass only the digest after it, or let Find-Base64 pick it out.",
                at);
        }

        if (!_options.SpaceAsPlus && Opening.FindLabel(head) is var (blank, isSure))
        {
            _label = (text.PositionAhead(blank), isSure);
            _labelEndsInGroup = Opening.CountVisible(head[..blank]) % 4 != 0;
        }
    }

    /// <summary>Takes the text that the decoder has just read, while it is still at the cursor.</summary>
    public void Observe(ReadOnlySpan<byte> text, bool isUnbroken, in DecoderState state) =>
        _layout?.Add(text, _value.Text.Cursor, isUnbroken, state.SawBlank || _options.SpaceAsPlus);

    /// <summary>The error for a character that the decoder refused. The cursor stands at that character.</summary>
    public Base64ToolsException Refuse(in DecoderState state, TextPosition at) =>
        _label is { } label && (label.IsSure || at.Line == label.At.Line)
            ? Labelled(label.At, mayBeSign: false)
            : Fault(state, at);

    /// <summary>Judges the whole value, and throws or warns.</summary>
    /// <param name="state">The decoder, after its own last check.</param>
    /// <param name="faultAt">Where that found a fault, if it did.</param>
    public void Close(in DecoderState state, TextPosition? faultAt)
    {
        _layout?.Finish();
        int open = state.OpenCount + state.OpenPadding;
        bool signsFit = MayHaveLostSigns(open);

        // What a browser reads is never refused.
        if (_convention != Convention.Browser || faultAt is not null)
        {
            RefuseDoubtfulSpaces(state, signsFit, faultAt);
        }

        if (faultAt is { } place)
        {
            throw Fault(state, place);
        }

        if (_layout is not null)
        {
            JudgeSoundValue(_layout, state, signsFit);
        }
    }

    private static Base64ToolsException Labelled(TextPosition at, bool mayBeSign) => new(
        ErrorId.AmbiguousSpace,
        $"The word before the space at {at} looks like a label, which would be decoded as data. "
        + "Pass only the value, or let Find-Base64 pick it out."
        + (mayBeSign ? " If the word is data, and the space a '+' that a URL lost, use -SpaceAsPlus." : ""),
        at);

    private Base64ToolsException Fault(in DecoderState state, TextPosition at)
    {
        DecodeFault fault = state.Fault;
        if (!_givesAdvice)
        {
            return new Base64ToolsException((ErrorId)fault.Kind, fault.Describe(at), at);
        }

        bool isOtherKind = _otherKind is not null && fault.Reason == FaultReason.ForeignCharacter;
        string fix = isOtherKind ? _otherKind! : new Fixes(_value, _options, _layout).For(state);
        return new Base64ToolsException((ErrorId)fault.Kind, $"{fault.Describe(at)} {fix}", at);
    }

    // Padding that fits only if the word is counted shows that the word is data.
    private bool NeedsLabel(in DecoderState state) =>
        _labelEndsInGroup && state.SawPadding && (state.OpenCount + state.OpenPadding) % 4 == 0;

    private void RefuseDoubtfulSpaces(in DecoderState state, bool signsFit, TextPosition? faultAt)
    {
        bool isLabelData = faultAt is null && NeedsLabel(state);

        // In a bare value, the decoder has its own rule for lost signs.
        bool refusesSigns = signsFit && _convention != Convention.None;
        bool signsEvenLines = signsFit && _layout!.Lines.Count > 2;
        bool mayBeLabel = !signsEvenLines && !isLabelData;
        if (_label is var (blank, isSure) && mayBeLabel && (isSure || !refusesSigns))
        {
            throw Labelled(blank, mayBeSign: !isSure && Fixes.SpaceAsPlusMends(_layout!, state));
        }

        // Spaces are no fault in a data URI, so they only explain the one that a browser finds too.
        bool isPlainUri = _convention == Convention.Browser && _label is null;
        if (refusesSigns && isPlainUri && faultAt is { } place)
        {
            string message = $"{state.Fault.Describe(place)} {LostSigns(state, out _)}";
            throw new Base64ToolsException((ErrorId)state.Fault.Kind, message, place);
        }

        if (refusesSigns)
        {
            throw new Base64ToolsException(ErrorId.AmbiguousSpace, LostSigns(state, out TextPosition at), at);
        }
    }

    // Lines that are sound as they stand stay quiet, whatever else their spaces could be.
    private bool MayHaveLostSigns(int open)
    {
        if (_layout is not { Lines: var lines } layout || _options.SpaceAsPlus || _value.IsFlattened
            || _options.Alphabet?.Contains('+') == false)
        {
            return false;
        }

        bool isSound = open % 4 == 0 && !lines.HasShortLine && layout.Groups.AreLayout;
        bool endsInProse = Neighbours.IsTelling(layout.LastPiece) && layout.PieceCount > 1;
        return !isSound && !endsInProse && lines.SpacesFit(open);
    }

    private string LostSigns(in DecoderState state, out TextPosition at)
    {
        Layout layout = _layout!;
        bool isMendable = Fixes.SpaceAsPlusMends(layout, state);
        at = (isMendable ? layout.FirstSpace : layout.FirstInnerSpace ?? layout.FirstSpace) ?? _value.Start;
        string fix = isMendable
            ? "Use -SpaceAsPlus to read it so."
            : "Other spaces here are layout, so put the signs back by hand, or get the value again.";
        return $"The space at {at} may be a '+' that was lost: "
            + $"read so, the lines are even and the groups whole, and skipping it gives other bytes. {fix}";
    }

    // The decoder accepts it. What is left is whether its bytes can be trusted.
    private void JudgeSoundValue(Layout layout, in DecoderState state, bool signsFit)
    {
        bool mayHaveWords = !IsAllData(layout, state);
        if (signsFit && _convention == Convention.Browser)
        {
            _monitor.Warn(LostSigns(state, out _));
        }
        else if ((mayHaveWords && Neighbours.HasHeading(layout)) || _label is not null)
        {
            _monitor.Advise(
                $"The start of the value at {_value.Start} looks like a heading, and was decoded as data. "
                + "If it is one, pass only the value, or use Find-Base64.");
        }
        else if (mayHaveWords && Neighbours.HasWordAfter(layout, _value.IsFlattened))
        {
            _monitor.Advise(
                $"The value at {_value.Start} ends in what looks like a word, which was decoded as data. "
                + "If it is one, pass only the value, or use Find-Base64.");
        }
        else if (!JudgeEnd(layout, state))
        {
            JudgeSpaces(layout);
        }
    }

    // Whether pieces that are spelled like words are known to be data all the same.
    private bool IsAllData(Layout layout, in DecoderState state)
    {
        // A checksum that does not match draws its own warning.
        if (_value.Text.Checksum is not null)
        {
            return true;
        }

        bool isWhole = (state.OpenCount + state.OpenPadding) % 4 == 0;
        bool spacesAreSigns = _options.SpaceAsPlus && layout.Lines is { Spaces: > 0, AreEvenWithSpaces: true };
        bool hasProse = Neighbours.IsTelling(layout.FirstPiece) || Neighbours.IsTelling(layout.LastPiece);
        return isWhole && spacesAreSigns && !hasProse && !layout.LastStandsApart;
    }

    // Returns whether there was anything to say.
    private bool JudgeEnd(Layout layout, in DecoderState state)
    {
        bool isWhole = (state.OpenCount + state.OpenPadding) % 4 == 0;
        bool hasShortLine = layout.Lines.HasShortLine;
        bool needsPadding = _convention == Convention.Block && _options.Padding;
        if (isWhole)
        {
            return false;
        }

        if (hasShortLine && needsPadding)
        {
            TextPosition at = layout.Lines.ShortLineEnd;
            throw new Base64ToolsException(
                ErrorId.Truncated,
                $"The line that ends at {at} is short, and the last group is not whole, so characters were lost. "
                + "Copy the value again.",
                at);
        }

        bool hasSomePadding = state.OpenCount > 0 && state.OpenPadding > 0;
        if (state.HasSpareBits || hasSomePadding || (hasShortLine && layout.Lines.IsNearlyEven))
        {
            _monitor.Warn(
                $"The value at {_value.Start} does not end as an encoder would end it, so a character may have been "
                + "lost. Compare it with its source.");
            return true;
        }

        if (needsPadding)
        {
            _monitor.Advise(
                $"The value at {_value.Start} lacks the padding of whole groups. "
                + "Either its writer left that out, or a character was lost and the bytes are wrong.");
        }

        return needsPadding;
    }

    private void JudgeSpaces(Layout layout)
    {
        if (_options.SpaceAsPlus)
        {
            if (layout.Lines.IsIndented)
            {
                _monitor.Advise(
                    "Every line of the value starts with a space, which -SpaceAsPlus has read as data. "
                    + "If that is indentation, remove it.");
            }
        }
        else if (!layout.Groups.AreEven)
        {
            _monitor.Advise(
                $"The value has uneven pieces, parted first at {layout.FirstInnerSpace ?? _value.Start}, which were "
                + "decoded as one. "
                + "If one of them is other text, pass only the value, or use Find-Base64.");
        }
    }
}
