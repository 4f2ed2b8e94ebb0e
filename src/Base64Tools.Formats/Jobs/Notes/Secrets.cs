using System.Security;
using System.Security.Cryptography;
using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>Makes secrets, and puts them in a <see cref="SecureString"/> without a string on the way.</summary>
internal static unsafe class Secrets
{
    private const int LongestSecureString = 65_536;

    public static object Generate(int byteCount, EncodeOptions options, bool asSecureString)
    {
        int length = Limits.RequireString(options.GetLength(byteCount));
        RequireRoom(asSecureString ? length : 0);
        byte[] bytes = new byte[byteCount];
        using var generator = RandomNumberGenerator.Create();
        generator.GetBytes(bytes);
        try
        {
            return asSecureString
                ? Secure(length, characters => Base64Codec.Encode(bytes, characters.AsSpan(), options))
                : Base64Text.Encode(bytes, options);
        }
        finally
        {
            bytes.AsSpan().Clear();
        }
    }

    /// <summary>Reads a note as UTF-8, exactly: a mark is part of it.</summary>
    public static object ToText(byte[] note, bool asSecureString)
    {
        Encoding utf8 = UnicodeForm.Utf8.Strict;
        try
        {
            int length = Limits.RequireString(utf8.GetCharCount(note));
            return asSecureString
                ? Secure(length, characters => utf8.GetChars(note, 0, note.Length, characters, 0))
                : utf8.GetString(note);
        }
        catch (DecoderFallbackException)
        {
            throw new Base64ToolsException(
                ErrorId.NotText, "The note opened, but it is not UTF-8 text. Use -AsByteArray.");
        }
    }

    private static void RequireRoom(int length)
    {
        if (length > LongestSecureString)
        {
            throw new Base64ToolsException(
                ErrorId.TooLarge, "A SecureString holds at most 65,536 characters. Leave out -AsSecureString.");
        }
    }

    private static SecureString Secure(int length, Action<char[]> fill)
    {
        RequireRoom(length);
        char[] characters = new char[length + 1];
        fixed (char* pinned = characters)
        {
            fill(characters);
            var secret = new SecureString(pinned, length);
            characters.AsSpan().Clear();
            secret.MakeReadOnly();
            return secret;
        }
    }
}
