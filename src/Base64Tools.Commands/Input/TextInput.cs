using System.Collections;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Security;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Input;

/// <summary>The objects that stand for text, and the advice for those that stand for nothing.</summary>
internal static class TextInput
{
    public static object? Unwrap(object? input) => input is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : input;

    public static bool IsNumber(object? value) => value is sbyte or short or ushort or int or uint or long or ulong or float or double or decimal or BigInteger;

    /// <param name="input">The object, wrapped or not.</param>
    /// <param name="isSoleArgument">Whether it was typed as the argument, where a number is its text as typed.</param>
    public static string? TryRead(object? input, bool isSoleArgument) => Unwrap(input) switch
    {
        string text => text,
        DataUri uri => uri.Uri,
        SecureString secret => IsDisposed(secret) ? null : Reveal(secret),
        var value when isSoleArgument && IsNumber(value) => LanguagePrimitives.ConvertTo<string>(input),
        null => null,
        _ => ReadByTypeName(PSObject.AsPSObject(input)),
    };

    public static string Reveal(SecureString secret)
    {
        IntPtr characters = Marshal.SecureStringToGlobalAllocUnicode(secret);
        try
        {
            return Marshal.PtrToStringUni(characters, secret.Length);
        }
        finally
        {
            Marshal.ZeroFreeGlobalAllocUnicode(characters);
        }
    }

    public static bool IsDisposed(SecureString secret)
    {
        try
        {
            _ = secret.Length;
            return false;
        }
        catch (ObjectDisposedException)
        {
            return true;
        }
    }

    public static Base64ToolsException NullArgument() =>
        new(ErrorId.UnsupportedInput, "The input is $null. Check the name of the variable or property that it came from.");

    public static Base64ToolsException Unsupported(object? value, bool takesFiles = true)
    {
        if (((value as PSCredential)?.Password ?? value) is SecureString secret && IsDisposed(secret))
        {
            return new Base64ToolsException(ErrorId.UnsupportedInput, "The SecureString has been disposed, so its text is gone.");
        }

        string type = value is PSObject ? "PSCustomObject" : value?.GetType().Name ?? "null";
        string advice = IsNumber(value) || value is byte ? "A number may mean text or a byte. Put it in quotes for text, or cast the numbers with [byte[]] for bytes."
            : value is char or bool or DateTime or Guid or Enum or Uri ? "Put it in quotes, or call ToString(), to use its text."
            : !takesFiles ? "Pass text: for a file, pipe it from Get-Content -Raw, and for an object, from ConvertTo-Json."
            : value is IDictionary ? "Turn it into text first, for example with ConvertTo-Json."
            : "Turn it into text first, for example with ConvertTo-Json. If it names a file, use -Path { $_.Path }.";
        return new Base64ToolsException(ErrorId.UnsupportedInput, $"Input of type {type} has no one meaning here. {advice}");
    }

    // MatchInfo lives in an assembly that we do not reference, and either type may have come back from a job.
    private static string? ReadByTypeName(PSObject item) =>
        item.TypeNames.Any(name => name.EndsWith("Microsoft.PowerShell.Commands.MatchInfo", StringComparison.Ordinal)) ? item.Properties["Line"]?.Value as string
        : item.TypeNames.Contains("Deserialized.Base64Tools.DataUri") ? item.Properties["Uri"]?.Value as string
        : null;
}
