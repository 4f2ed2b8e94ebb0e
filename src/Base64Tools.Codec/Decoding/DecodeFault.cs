namespace Base64Tools.Codec;

internal enum FaultReason
{
    ForeignCharacter,
    StrayPadding,
    SurplusPadding,
    MissingPadding,
    ForbiddenPadding,
    DataAfterPadding,
    LoneCharacter,
    CutOff,
    SpareBits,
    MixedAlphabets,
    AmbiguousSpace,
}

/// <summary>What stopped a decoder, and at which offset of its input.</summary>
internal readonly struct DecodeFault(FaultReason reason, long offset, int character)
{
    public FaultReason Reason { get; } = reason;

    public long Offset { get; } = offset;

    /// <summary>The offending unit of the input, for <see cref="FaultReason.ForeignCharacter"/>.</summary>
    public int Character { get; } = character;

    public Base64ErrorKind Kind => Reason switch
    {
        FaultReason.ForeignCharacter => Base64ErrorKind.InvalidCharacter,
        FaultReason.LoneCharacter or FaultReason.CutOff => Base64ErrorKind.Truncated,
        FaultReason.SpareBits => Base64ErrorKind.NonCanonical,
        FaultReason.MixedAlphabets => Base64ErrorKind.MixedAlphabets,
        FaultReason.AmbiguousSpace => Base64ErrorKind.AmbiguousSpace,
        _ => Base64ErrorKind.InvalidPadding,
    };

    private string CharacterName => Character switch
    {
        ' ' => "space",
        '\t' => "tab",
        '\r' or '\n' => "line break",
        > ' ' and <= '~' => $"character '{(char)Character}'",
        < 0x80 => $"control character U+{Character:X4}",
        _ => "non-ASCII character",
    };

    public string Describe(TextPosition at) => Reason switch
    {
        FaultReason.ForeignCharacter => $"The {CharacterName} at {at} is not in the Base64 alphabet.",
        FaultReason.StrayPadding =>
            $"The padding at {at} stands before more data and does not complete a group of four.",
        FaultReason.SurplusPadding => $"The padding at {at} is more than the last group needs.",
        FaultReason.MissingPadding => $"Padding is missing at {at}: the last group must have four characters.",
        FaultReason.ForbiddenPadding => $"There is padding at {at}, and this form has none.",
        FaultReason.DataAfterPadding => $"Data follows the padding at {at}, but padding ends a value.",
        FaultReason.LoneCharacter =>
            $"The value is cut off: the last group has one character, at {at}, and a byte needs two.",
        FaultReason.CutOff =>
            $"The value looks cut off after {at}: it lacks its padding and ends in the middle of a byte.",
        FaultReason.SpareBits =>
            $"The character at {at} has spare bits set, so this is not the canonical encoding of its bytes.",
        FaultReason.MixedAlphabets =>
            $"The character at {at} mixes the standard alphabet (+ /) with the URL one (- _).",
        _ => $"The space at {at} may be layout, or a '+' that a URL lost, and the two give different bytes.",
    };
}
