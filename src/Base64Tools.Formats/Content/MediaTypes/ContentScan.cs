using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>
/// Follows content from its start for the two things that may lie anywhere: a JPEG's end, and a root element.
/// </summary>
internal sealed class ContentScan
{
    private const int FormSample = 4096;

    private readonly JpegEnd? _jpeg;
    private readonly UnicodeForm _form;
    private int _unit;
    private int _unitBytes;

    /// <param name="start">All of the content, or as much of its start as a sample holds.</param>
    public ContentScan(ReadOnlySpan<byte> start)
    {
        _jpeg = start is [0xFF, 0xD8, ..] ? new JpegEnd() : null;
        UnicodeForm? marked = UnicodeForm.FromMark(start);
        _form = marked ?? UnicodeForm.FromZeros(start[..Math.Min(start.Length, FormSample)]);
        Add(marked is null ? start : start[marked.Mark.Length..]);
    }

    public bool HasJpegEnd => _jpeg?.IsFound == true;

    public MarkupRoot Markup { get; } = new();

    public void Add(ReadOnlySpan<byte> bytes)
    {
        _jpeg?.Add(bytes);

        // Markup is ASCII, so code units will do for characters in any charset.
        for (int i = 0; i < bytes.Length && Markup.IsOpen; i++)
        {
            _unit = _form.IsBigEndian ? (_unit << 8) | bytes[i] : _unit | (bytes[i] << (8 * _unitBytes));
            if (++_unitBytes == _form.UnitSize)
            {
                Markup.Add(_unit is >= 0 and < 0x80 ? (char)_unit : '_');
                (_unit, _unitBytes) = (0, 0);
            }
        }
    }
}
