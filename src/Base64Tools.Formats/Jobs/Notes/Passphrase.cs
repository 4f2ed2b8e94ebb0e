using System.Runtime.InteropServices;
using System.Security;
using System.Text;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>
/// A passphrase as UTF-8, in memory that the collector never copies and that is cleared at the end. It is never a
/// string.
/// </summary>
internal sealed unsafe class Passphrase : IDisposable
{
    private const int ShortestStrong = 12;

    private static readonly string[] CommonParts =
        ["password", "passw0rd", "qwerty", "123456", "abcdef", "letmein", "welcome", "iloveyou"];

    private IntPtr _bytes;
    private int _length;

    public Passphrase(SecureString secret)
    {
        IntPtr native = Marshal.SecureStringToGlobalAllocUnicode(secret);
        try
        {
            _bytes = Marshal.AllocHGlobal((3 * secret.Length) + 1);
            _length = Encoding.UTF8.GetBytes((char*)native, secret.Length, (byte*)_bytes, 3 * secret.Length);
            IsWeak = LooksWeak(new ReadOnlySpan<char>((char*)native, secret.Length));
        }
        finally
        {
            Marshal.ZeroFreeGlobalAllocUnicode(native);
        }
    }

    public ReadOnlySpan<byte> Bytes => new((byte*)_bytes, _length);

    /// <summary>
    /// Catches only the plainest cases: short, repetitive, all digits, or little more than a common password.
    /// </summary>
    public bool IsWeak { get; }

    public void Dispose()
    {
        new Span<byte>((byte*)_bytes, _length).Clear();
        Marshal.FreeHGlobal(_bytes);
        (_bytes, _length) = (IntPtr.Zero, 0);
    }

    private static bool LooksWeak(ReadOnlySpan<char> text)
    {
        (int length, int distinct, bool isAllDigits) = (text.Length, 0, true);
        foreach (string part in CommonParts)
        {
            length -= text.Contains(part.AsSpan(), StringComparison.OrdinalIgnoreCase) ? part.Length - 1 : 0;
        }

        for (int i = 0; i < text.Length; i++)
        {
            distinct += distinct < ShortestStrong && text.IndexOf(text[i]) == i ? 1 : 0;
            isAllDigits &= char.IsDigit(text[i]);
        }

        return length < (isAllDigits ? 2 * ShortestStrong : ShortestStrong) || distinct < ShortestStrong / 2;
    }
}
