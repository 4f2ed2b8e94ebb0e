using System.Text;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// Checks, piece by piece, that content is valid in an encoding and free of the control characters of binary data.
/// </summary>
internal sealed class TextValidator(TextEncoding encoding)
{
    private const int PieceSize = 4096;

    private readonly Decoder _decoder = encoding.Strict.GetDecoder();
    private readonly char[] _characters = new char[encoding.Strict.GetMaxCharCount(PieceSize)];
    private long _length;
    private bool _isCut;

    public bool IsText { get; private set; } = true;

    /// <summary>
    /// After the end, gives those warnings of <see cref="DecodedText"/> that tell of a fault in the value.
    /// </summary>
    public void Warn(TextEncoding? chosen, string? charset, IWorkMonitor monitor)
    {
        if (_isCut)
        {
            monitor.Warn(DecodedText.CutWarning);
        }

        if (IsText && chosen is null && DecodedText.IsUnknown(charset))
        {
            monitor.Advise(DecodedText.UnknownCharsetWarning);
        }
    }

    /// <summary>Takes the next piece. An empty one is the end.</summary>
    public void Add(ReadOnlySpan<byte> bytes)
    {
        _length += bytes.Length;
        _isCut |= bytes.IsEmpty && IsText && encoding.IsUtf16 && _length > 1 && _length % 2 != 0;
        try
        {
            for (int start = 0; IsText && (start < bytes.Length || start == 0); start += PieceSize)
            {
                ReadOnlySpan<byte> piece = bytes.Slice(start, Math.Min(PieceSize, bytes.Length - start));
                int count = _decoder.GetChars(piece, _characters, flush: bytes.IsEmpty);
                IsText = !TextDetection.HasBinaryControls(_characters.AsSpan(0, count));
            }
        }
        catch (DecoderFallbackException)
        {
            IsText = false;
        }
    }
}
