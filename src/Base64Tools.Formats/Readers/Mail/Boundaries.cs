using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>The multipart bodies that are open (RFC 2046), innermost last.</summary>
internal sealed class Boundaries
{
    // RFC 2046 allows 70 characters; mailers overstep that a little.
    private const int View = 1024;

    private readonly List<(byte[] Line, TextPosition Start, bool IsDigest)> _open = [];

    public int Depth => _open.Count;

    public bool InDigest => _open is [.., { IsDigest: true }];

    /// <summary>Whether a line that starts with <c>From </c> may part messages, as a boundary does parts.</summary>
    public bool IsMailbox { get; set; }

    /// <summary>Whether the last boundary opened a part, whose headers come next.</summary>
    public bool AtPart { get; set; }

    public bool TryOpen(string? boundary, TextPosition start, bool isDigest)
    {
        boundary = boundary?.TrimEnd();
        if (boundary is not { Length: > 0 and < View - 8 })
        {
            return false;
        }

        _open.Add((Encoding.UTF8.GetBytes("--" + boundary), start, isDigest));
        return true;
    }

    /// <summary>Passes the line at the cursor, after its indent, if it is the boundary of an open body.</summary>
    public bool TryPass(TextCursor text, int indent)
    {
        if (_open.Count == 0 || text.PeekByte(indent) != '-')
        {
            return false;
        }

        ReadOnlySpan<byte> line = TextShapes.FirstLine(text.PeekUpTo(indent + View)[indent..]);
        for (int depth = _open.Count - 1; depth >= 0; depth--)
        {
            // Brackets right after a boundary with no quotes may be part of it, or a comment.
            ReadOnlySpan<byte> boundary = _open[depth].Line;
            bool hasComment = !line.StartsWith(boundary) && boundary[^1] == ')' && boundary.IndexOf((byte)'(') > 2;
            boundary = hasComment ? boundary[..boundary.IndexOf((byte)'(')] : boundary;
            if (!line.StartsWith(boundary))
            {
                continue;
            }

            ReadOnlySpan<byte> rest = line[boundary.Length..];
            bool closes = rest.StartsWith("--"u8);
            if (rest[(closes ? 2 : 0)..].SkipSpace().IsEmpty)
            {
                int kept = closes ? depth : depth + 1;
                _open.RemoveRange(kept, _open.Count - kept);
                AtPart = !closes;
                text.SkipLine();
                return true;
            }
        }

        return false;
    }

    public void RequireClosed()
    {
        if (_open is [.., { Start: var start }])
        {
            throw new Base64ToolsException(
                ErrorId.Truncated,
                $"The multipart body that begins at {start} has no closing boundary, so the message is cut off. "
                + "Save or copy it again.",
                start);
        }
    }
}
