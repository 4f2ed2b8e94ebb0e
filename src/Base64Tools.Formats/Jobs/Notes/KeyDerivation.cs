#if NET
using System.Security.Cryptography;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>PBKDF2 with HMAC-SHA-256 (RFC 8018), for a key of one block, in a way that a stop can end.</summary>
internal static class KeyDerivation
{
    // The platform's is faster, but cannot be stopped. This many take it a fraction of a second.
    private const int MostInOneCall = 1_000_000;

    public static void Derive(
        ReadOnlySpan<byte> secret, byte[] salt, int iterations, Span<byte> key, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        if (iterations <= MostInOneCall)
        {
            Rfc2898DeriveBytes.Pbkdf2(secret, salt, key, iterations, HashAlgorithmName.SHA256);
        }
        else
        {
            DeriveInSteps(secret, salt, iterations, key, stopping);
        }
    }

    public static void DeriveInSteps(
        ReadOnlySpan<byte> secret, byte[] salt, int iterations, Span<byte> key, CancellationToken stopping)
    {
        ReadOnlySpan<byte> firstBlock = [0, 0, 0, 1];
        Span<byte> round = stackalloc byte[SHA256.HashSizeInBytes];
        using var mac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, secret);
        try
        {
            mac.AppendData(salt);
            mac.AppendData(firstBlock);
            key.Clear();
            for (int done = 0; done < iterations; done++)
            {
                stopping.ThrowIfCancellationRequested();
                mac.GetHashAndReset(round);
                mac.AppendData(round);
                for (int i = 0; i < key.Length; i++)
                {
                    key[i] ^= round[i];
                }
            }
        }
        finally
        {
            CryptographicOperations.ZeroMemory(round);
        }
    }
}
#endif
