namespace Base64Tools;

/// <summary>How sure a guess at an encoding is. The values can be compared.</summary>
public enum Confidence
{
    /// <summary>It decodes, as much ordinary text does by chance.</summary>
    Low,

    /// <summary>The shape or the result fits, but the text is short or has another reading.</summary>
    Medium,

    /// <summary>The shape and the result both fit, and chance is unlikely.</summary>
    High,
}
