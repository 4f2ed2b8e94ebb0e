namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>
/// One element of DER (X.690), by its place in the start of some content. Only headers are read, so the end of a
/// long element need not be at hand. .NET Framework has no ASN.1 reader.
/// </summary>
/// <param name="Tag">Its first byte.</param>
/// <param name="Start">Where its contents start.</param>
/// <param name="Length">How long they are.</param>
internal readonly record struct DerElement(byte Tag, int Start, long Length)
{
    private const int MostChildren = 12;

    public long End => Start + Length;

    /// <summary>A letter for its type, so that the shape of a structure is a word.</summary>
    public char Letter => Tag switch
    {
        0x02 => 'I',
        0x03 => 'B',
        0x04 => 'O',
        0x06 => 'D',
        0x17 or 0x18 => 'T',
        0x30 => 'S',
        >= 0xA0 and <= 0xA3 => (char)('0' + Tag - 0xA0),
        _ => '?',
    };

    public static DerElement? At(ReadOnlySpan<byte> head, long position)
    {
        if (position + 2 > head.Length)
        {
            return null;
        }

        int start = (int)position + 2;
        int first = head[start - 1];
        int digits = first < 0x80 ? 0 : first - 0x80;
        if (first == 0x80 || digits > 4 || start + digits > head.Length)
        {
            return null;
        }

        long length = digits == 0 ? first : 0;
        foreach (byte digit in head.Slice(start, digits))
        {
            length = (length << 8) | digit;
        }

        return new DerElement(head[start - 2], start + digits, length);
    }

    /// <summary>The first elements inside this one, as far as the head goes; none if one of them overruns it.</summary>
    public List<DerElement> Children(ReadOnlySpan<byte> head)
    {
        var children = new List<DerElement>();
        long next = Start;
        while (next < End && children.Count < MostChildren && At(head, next) is { } child)
        {
            if (child.End > End)
            {
                return [];
            }

            children.Add(child);
            next = child.End;
        }

        return children;
    }

    /// <summary>The letters of its children.</summary>
    public string Shape(ReadOnlySpan<byte> head) => string.Concat(Children(head).Select(child => child.Letter));

    public ReadOnlySpan<byte> Contents(ReadOnlySpan<byte> head) => head[Start..(int)Math.Min(End, head.Length)];
}
