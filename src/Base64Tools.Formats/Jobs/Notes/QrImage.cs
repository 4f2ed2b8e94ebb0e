#if NET
using System.Runtime.CompilerServices;
using System.Text;
using Base64Tools.Formats.Ground.Errors;
using QRCoder;

namespace Base64Tools.Formats.Jobs.Notes;

internal static class QrImage
{
    // The bytes that the largest code holds at the two lowest levels of error correction (ISO/IEC 18004).
    private const int MostAtMedium = 2331;
    private const int MostAtLow = 2953;
    private const int PixelsPerModule = 8;

    public static byte[] Draw(string text, bool asSvg)
    {
        int length = Encoding.UTF8.GetByteCount(text);
        if (length > MostAtLow)
        {
            throw new Base64ToolsException(
                ErrorId.TooLarge,
                $"The result has {length} characters, and a QR code holds {MostAtLow}. "
                + "Shorten the note, or leave out -QrCodePath.");
        }

        try
        {
            return Render(Encoding.UTF8.GetBytes(text), asSvg);
        }
        catch (Exception exception) when (exception is IOException or MissingMemberException or TypeLoadException)
        {
            throw new Base64ToolsException(
                ErrorId.NotSupported,
                "QRCoder.dll could not be loaded, perhaps because another module has loaded another version. "
                + "Try in a new session.",
                cause: exception);
        }
    }

    // Compiling this method is what loads QRCoder.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Render(byte[] content, bool asSvg)
    {
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(
            content, content.Length <= MostAtMedium ? QRCodeGenerator.ECCLevel.M : QRCodeGenerator.ECCLevel.L);
        using var svg = new SvgQRCode(code);
        using var png = new PngByteQRCode(code);
        return asSvg ? Encoding.UTF8.GetBytes(svg.GetGraphic(PixelsPerModule)) : png.GetGraphic(PixelsPerModule);
    }
}
#endif
