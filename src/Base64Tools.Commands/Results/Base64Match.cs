using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools;

/// <summary>One value that <c>Find-Base64</c> found.</summary>
public sealed class Base64Match
{
    private readonly string? _charset;
    private string? _text;
    private bool _hasReadText;

    internal Base64Match(Found value, string? path)
    {
        Path = path;
        (Offset, Line, Column) = value.Position;
        EncodedLength = value.EncodedLength;
        Name = value.Name;
        Envelope = value.Envelope;
        Layers = [.. value.Layers];
        (Confidence, Reason) = value.Verdict;
        IsTruncated = value.IsTruncated;
        MediaType = value.Type.Name;
        ByteCount = value.Content.Length;
        Bytes = value.IsTooLarge ? null : value.Content.ToArray();
        _charset = value.Charset;
    }

    /// <summary>The file, or null for other input.</summary>
    public string? Path { get; }

    /// <summary>The line where the value starts, from 1. A value inside another has that one's position.</summary>
    public long Line { get; }

    public long Column { get; }

    /// <summary>Its place from 0: bytes in a file, UTF-16 units in strings.</summary>
    public long Offset { get; }

    /// <summary>How far it reaches from there, in the same units, with its line breaks and escapes.</summary>
    public long EncodedLength { get; }

    /// <summary>
    /// Its key, element, attribute, parameter, file name or variable, unchanged, and so not safe as a path.
    /// </summary>
    public string? Name { get; }

    public Envelope Envelope { get; }

    /// <summary>What was taken off to reach the content, outermost first.</summary>
    public Layer[] Layers { get; }

    public Confidence Confidence { get; }

    /// <summary>The evidence for <see cref="Confidence"/>.</summary>
    public string Reason { get; }

    /// <summary>Whether the value is cut off or damaged, so that the content is only as much as decodes.</summary>
    public bool IsTruncated { get; }

    /// <summary>The type by the content's signature.</summary>
    public string MediaType { get; }

    /// <summary>The size of the content; where inflating stopped at the size limit, the size up to there.</summary>
    public long ByteCount { get; }

    /// <summary>The content, or null if it is past the size limit.</summary>
    public byte[]? Bytes { get; }

    /// <summary>The content as text, or null if it is none. It is made when it is first asked for.</summary>
    public string? Text
    {
        get
        {
            if (!_hasReadText && Bytes is not null)
            {
                _text = Found.TextOf(Bytes, _charset);
                _hasReadText = true;
            }

            return _text;
        }
    }
}
