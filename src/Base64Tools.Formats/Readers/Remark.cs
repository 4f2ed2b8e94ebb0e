namespace Base64Tools.Formats.Readers;

internal enum RemarkKind
{
    /// <summary>An END line with no BEGIN line. The detail is its label, if it has one.</summary>
    StrayEnd,

    /// <summary>A value of another grammar, which is not read. The detail says what it is.</summary>
    PassedOver,
    ProseAfterBody,
    AttachmentNotBase64,
    MailReadAsWords,

    /// <summary>A line that was taken for the rest of an armor header, and that could be data.</summary>
    DoubtfulHeader,

    /// <summary>A data URI that has the word <c>base64</c> where it does not count.</summary>
    MisplacedBase64,
    DoubtfulUri,
    FragmentWithMarkup,

    /// <summary>A data URI in a string of code, to which another string is joined.</summary>
    SplitUri,
}

/// <summary>Something that a reader noticed beside the values. What it means is for the judge to say.</summary>
internal readonly record struct Remark(RemarkKind Kind, TextPosition At, string? Detail = null);
