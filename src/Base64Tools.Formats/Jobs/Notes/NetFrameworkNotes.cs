#if NETFRAMEWORK
#pragma warning disable IDE0060 // These keep the signatures of the real classes, and refuse whatever they are given.
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>.NET Framework has no AES-GCM, and this module writes no cryptography of its own.</summary>
internal static class NoteCipher
{
    public static Base64ToolsException Refusal =>
        new(ErrorId.NotSupported, "Notes need AES-GCM, which Windows PowerShell 5.1 lacks. Use PowerShell 7.");

    public static void RequireSupport() => throw Refusal;

    public static byte[] Seal(
        ReadOnlySpan<byte> note, Passphrase passphrase, int iterations, CancellationToken stopping) => throw Refusal;

    public static byte[] Open(
        byte[] sealedNote, Passphrase passphrase, int[] iterationCounts, CancellationToken stopping) => throw Refusal;
}

internal static class QrImage
{
    public static byte[] Draw(string text, bool asSvg) => throw NoteCipher.Refusal;
}
#endif
