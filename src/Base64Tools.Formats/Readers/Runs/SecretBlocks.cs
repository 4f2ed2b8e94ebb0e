using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// The values under a Kubernetes Secret's <c>data</c> or any <c>binaryData</c>, in YAML or JSON. A ConfigMap has
/// <c>data</c> too, so the keys beside it decide, and they may come before it or after it.
/// </summary>
internal static class SecretBlocks
{
    /// <summary>How far ahead the end of a Secret can be: it holds a mebibyte at most.</summary>
    public const int Longest = 1536 * 1024;

    private const int Deepest = 16;

    private enum Kind
    {
        Unknown,
        Secret,
        Other,
    }

    /// <summary>Adds the values of the block whose key ends in the word at a marker, if it is such a block.</summary>
    /// <returns>False if that depends on text past the end of what was given.</returns>
    public static bool Read(ReadOnlySpan<byte> text, int marker, List<Declared> values)
    {
        bool isBinary = text[..marker].EndsWith("binary"u8) && text[marker..].StartsWith("Data"u8);
        int key = isBinary ? marker - "binary".Length : marker;
        if ((!isBinary && !text[marker..].StartsWith("data"u8)) || Letters.IsData(text.At(key - 1)))
        {
            return true;
        }

        bool isJson = text[marker + 4] == '"';
        int colon = text.SkipBlanks(isJson ? marker + 5 : marker + 4);
        int lineStart = text.BackOver(key, " "u8);
        if (text.At(colon) != ':' || (!isJson && !Letters.IsLineEnd(text.At(text.BackOver(key, " -"u8) - 1))))
        {
            return true;
        }

        Declaration declaration = isBinary ? Declaration.BinaryData : Declaration.Secret;
        int first = Joint.Gap(text, colon + 1).End;
        int indent = key - text.BackOver(lineStart, " -"u8);
        int end = text.At(first) == '{' && !IsTemplate(text, first)
            ? ReadFlow(text, first, declaration, values)
            : ReadLines(text, colon + 1, indent, declaration, values);
        if (values.Count == 0 || isBinary)
        {
            return end < text.Length;
        }

        Kind kind = isJson ? KindBeforeInJson(text, key - 1) : KindBeforeInYaml(text, key - indent, indent);
        if (kind == Kind.Unknown)
        {
            kind = isJson ? KindAfterInJson(text, ref end) : KindAfterInYaml(text, ref end, indent);
        }

        if (kind != Kind.Secret)
        {
            values.Clear();
        }

        return kind == Kind.Other || end < text.Length;
    }

    // A value that is a template, a placeholder or a sentence is left out.
    private static void Add(ReadOnlySpan<byte> text, Declared value, List<Declared> values)
    {
        Piece piece = Piece.At(text, value.Start);
        int next = text.At(text.SkipBlanks(piece.End));
        if (piece.Length > 1 && (Letters.IsLineEnd(next) || next is '"' or '\'' or '#' or ',' or '}' or '\\'))
        {
            values.Add(value);
        }
    }

    private static int ReadLines(
        ReadOnlySpan<byte> text, int index, int indent, Declaration declaration, List<Declared> values)
    {
        if (text.At(text.SkipBlanks(index)) is not ('\r' or '\n' or '#'))
        {
            return index;
        }

        for (index = NextLine(text, index); index < text.Length; index = NextLine(text, index))
        {
            int first = text.SkipBlanks(index);
            if (HoldsNoKey(text, first))
            {
                continue;
            }

            if (first - index <= indent)
            {
                break;
            }

            int colon = text[first..NextLine(text, first)].IndexOf((byte)':');
            if (colon > 0)
            {
                Add(text, Declarations.Scalar(text, first + colon + 1, declaration), values);
            }
        }

        return index;
    }

    private static int ReadFlow(ReadOnlySpan<byte> text, int index, Declaration declaration, List<Declared> values)
    {
        while (text.At(index) is '{' or ',')
        {
            int colon = text[(index + 1)..].IndexOfAny(":{},"u8) + index + 1;
            if (text.At(colon) != ':')
            {
                return colon > index ? colon + 1 : text.Length;
            }

            Declared value = Declarations.Scalar(text, colon + 1, declaration);
            if (text.At(value.Start) is '{' or '[')
            {
                values.Clear();
                return index;
            }

            Add(text, value, values);
            index = value.Start + text[value.Start..].IndexOfAny(",{}"u8).OrIfMissing(text.Length - value.Start);
        }

        return Math.Min(index + 1, text.Length);
    }

    private static int NextLine(ReadOnlySpan<byte> text, int index) =>
        text[index..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int length ? index + length + 1 : text.Length;

    // The items of a list from the API have no kind, but a Secret's type is known too.
    private static Kind KindOf(ReadOnlySpan<byte> member)
    {
        bool isKind = member.StartsWith("kind"u8);
        if (member.At(4) is not (':' or '"'))
        {
            return Kind.Unknown;
        }

        int start = 4;
        while (member.At(start) is ':' or '"' or '\'' or ' ' && start < 32)
        {
            start++;
        }

        ReadOnlySpan<byte> value = member[start..];
        if (isKind)
        {
            return value.StartsWithWord("secret"u8) && !Letters.IsData(value.At(6)) ? Kind.Secret : Kind.Other;
        }

        bool isSecretType = value.StartsWith("Opaque"u8) || value.StartsWith("kubernetes.io/"u8);
        return (member.StartsWith("type"u8) && isSecretType, member.StartsWith("data"u8)) switch
        {
            (true, _) => Kind.Secret,
            (_, true) => Kind.Other,
            _ => Kind.Unknown,
        };
    }

    private static bool StartsDocument(ReadOnlySpan<byte> line) => line.StartsWith("---"u8);

    private static bool HoldsNoSibling(ReadOnlySpan<byte> text, int line, int indent)
    {
        int first = text.SkipBlanks(line);
        return first - line > indent || HoldsNoKey(text, first);
    }

    private static bool HoldsNoKey(ReadOnlySpan<byte> text, int first) =>
        text.At(first) is '\r' or '\n' or '#' || IsTemplate(text, first);

    // The conditions and loops of a Helm chart stand at any depth.
    private static bool IsTemplate(ReadOnlySpan<byte> text, int index) => text[index..].StartsWith("{{"u8);

    private static Kind KindBeforeInYaml(ReadOnlySpan<byte> text, int line, int indent)
    {
        while (line > 0 && text[line..(line + indent)].IndexOf((byte)'-') < 0)
        {
            do
            {
                line = text[..(line - 1)].LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
            }
            while (line > 0 && HoldsNoSibling(text, line, indent));

            int key = text.SkipBlanks(line) + (text[text.SkipBlanks(line)..].StartsWith("- "u8) ? 2 : 0);
            if (key - line < indent || StartsDocument(text[line..]))
            {
                break;
            }

            // A list under an earlier key may stand at that key's own depth.
            if (key - line == indent && KindOf(text[key..]) is not Kind.Unknown and var kind)
            {
                return kind;
            }
        }

        return Kind.Unknown;
    }

    private static Kind KindAfterInYaml(ReadOnlySpan<byte> text, ref int line, int indent)
    {
        for (; line < text.Length; line = NextLine(text, line))
        {
            int key = text.SkipBlanks(line);
            if (HoldsNoSibling(text, line, indent))
            {
                continue;
            }

            if (key - line < indent || StartsDocument(text[line..]))
            {
                return Kind.Other;
            }

            if (KindOf(text[key..]) is not Kind.Unknown and var kind)
            {
                return kind;
            }
        }

        return Kind.Unknown;
    }

    private static Kind KindBeforeInJson(ReadOnlySpan<byte> text, int index)
    {
        for (int depth = 0; depth is >= 0 and < Deepest;)
        {
            index = text[..Math.Max(0, index)].LastIndexOfAny("\"{}"u8);
            if (index < 0)
            {
                break;
            }

            if (text[index] != '"')
            {
                depth += text[index] == '}' ? 1 : -1;
                continue;
            }

            int close = index;
            do
            {
                index = text[..index].LastIndexOf((byte)'"');
            }
            while (index > 0 && text[index - 1] == '\\');

            if (depth == 0 && IsKey(text, close + 1) && KindOf(text[(index + 1)..]) is not Kind.Unknown and var kind)
            {
                return kind;
            }
        }

        return Kind.Unknown;
    }

    private static Kind KindAfterInJson(ReadOnlySpan<byte> text, ref int index)
    {
        for (int depth = 0; depth is >= 0 and < Deepest; index++)
        {
            index += text[index..].IndexOfAny("\"{}"u8).OrIfMissing(text.Length - index);
            int start = index + 1;
            if (text.At(index) == '"')
            {
                index = EndOfString(text, start);
            }

            if (index == text.Length)
            {
                return Kind.Unknown;
            }

            depth += text[index] switch { (byte)'{' => 1, (byte)'}' => -1, _ => 0 };
            bool isOwnKey = depth == 0 && index >= start && IsKey(text, index + 1);
            if (isOwnKey && KindOf(text[start..]) is not Kind.Unknown and var kind)
            {
                return kind;
            }
        }

        return Kind.Other;
    }

    private static bool IsKey(ReadOnlySpan<byte> text, int end) => text.At(text.SkipBlanks(end)) == ':';

    private static int EndOfString(ReadOnlySpan<byte> text, int index)
    {
        while (index < text.Length && text[index] != '"')
        {
            int plain = text[index..].IndexOfAny((byte)'"', (byte)'\\').OrIfMissing(text.Length - index);
            index += plain == 0 ? 2 : plain;
        }

        return Math.Min(index, text.Length);
    }
}
