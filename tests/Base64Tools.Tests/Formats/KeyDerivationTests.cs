#if NET
using System.Security.Cryptography;
using Base64Tools.Formats.Jobs.Notes;

namespace Base64Tools.Tests.Formats;

public class KeyDerivationTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(28, 2)]
    [InlineData(64, 1000)]
    [InlineData(200, 4097)]
    public void The_steps_give_the_key_that_the_platform_gives(int secretLength, int iterations)
    {
        byte[] secret = new byte[secretLength];
        new Random(secretLength).NextBytes(secret);
        byte[] salt = [.. Enumerable.Range(1, 16).Select(number => (byte)number)];
        byte[] key = new byte[32];

        KeyDerivation.DeriveInSteps(secret, salt, iterations, key, CancellationToken.None);

        Assert.Equal(Rfc2898DeriveBytes.Pbkdf2(secret, salt, iterations, HashAlgorithmName.SHA256, 32), key);
    }
}
#endif
