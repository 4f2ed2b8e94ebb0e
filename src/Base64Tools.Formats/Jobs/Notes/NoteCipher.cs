#if NET
using System.Security.Cryptography;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>
/// AES-256-GCM under a PBKDF2-SHA-256 key, laid out as salt, IV, ciphertext and tag. This is stored data: see
/// docs/notes.md.
/// </summary>
internal static class NoteCipher
{
    private const int SaltSize = 16;
    private const int IvSize = 12;
    private const int TagSize = 16;
    private const int KeySize = 32;
    private const int Start = SaltSize + IvSize;

    public static void RequireSupport()
    {
        if (!AesGcm.IsSupported)
        {
            throw new Base64ToolsException(
                ErrorId.NotSupported, "Notes need AES-GCM, which the cryptography library of this system lacks.");
        }
    }

    public static byte[] Seal(
        ReadOnlySpan<byte> note, Passphrase passphrase, int iterations, CancellationToken stopping)
    {
        byte[] sealedNote = new byte[Limits.RequireArray((long)Start + note.Length + TagSize)];
        RandomNumberGenerator.Fill(sealedNote.AsSpan(0, Start));
        using AesGcm cipher = CreateCipher(passphrase, sealedNote[..SaltSize], iterations, stopping);
        cipher.Encrypt(
            sealedNote.AsSpan(SaltSize..Start), note, sealedNote.AsSpan(Start..^TagSize), sealedNote.AsSpan(^TagSize));
        return sealedNote;
    }

    /// <summary>Tries each count in turn, since a note does not store its own.</summary>
    public static byte[] Open(
        byte[] sealedNote, Passphrase passphrase, int[] iterationCounts, CancellationToken stopping)
    {
        if (sealedNote.Length < Start + TagSize)
        {
            throw new Base64ToolsException(
                ErrorId.DecryptionFailed,
                $"A note has at least {Start + TagSize} bytes, so this is cut off or not a note. "
                + "Copy the whole note again.");
        }

        byte[] note = GC.AllocateArray<byte>(sealedNote.Length - Start - TagSize, pinned: true);
        foreach (int iterations in iterationCounts)
        {
            using AesGcm cipher = CreateCipher(passphrase, sealedNote[..SaltSize], iterations, stopping);
            try
            {
                cipher.Decrypt(
                    sealedNote.AsSpan(SaltSize..Start),
                    sealedNote.AsSpan(Start..^TagSize),
                    sealedNote.AsSpan(^TagSize),
                    note);
                return note;
            }
            catch (CryptographicException)
            {
                // The platform has cleared the output.
            }
        }

        throw new Base64ToolsException(
            ErrorId.DecryptionFailed,
            "The note could not be opened: the passphrase is wrong, the note was changed or cut off, "
            + "or it needs another -Iterations.");
    }

    private static AesGcm CreateCipher(Passphrase passphrase, byte[] salt, int iterations, CancellationToken stopping)
    {
        Span<byte> key = stackalloc byte[KeySize];
        try
        {
            KeyDerivation.Derive(passphrase.Bytes, salt, iterations, key, stopping);
            return new AesGcm(key, TagSize);
        }
        finally
        {
            CryptographicOperations.ZeroMemory(key);
        }
    }
}
#endif
