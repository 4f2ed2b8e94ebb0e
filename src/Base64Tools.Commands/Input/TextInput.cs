using System.Collections;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Security;

namespace Base64Tools.Commands.Input;

/// <summary>Looks inside the wrappers that input comes in.</summary>
internal static class TextInput
{
    public static object? Unwrap(object? input) =>
        input is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : input;

    public static bool IsNumber(object? value) =>
        value is sbyte or short or ushort or int or uint or long or ulong or float or double or decimal or BigInteger;

    /// <summary>The elements of what PowerShell would unroll in a pipeline, or null for anything else.</summary>
    public static IEnumerable? AsList(object? input)
    {
        object? value = Unwrap(input);
        return value is IDictionary ? null : LanguagePrimitives.GetEnumerable(value);
    }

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
}
