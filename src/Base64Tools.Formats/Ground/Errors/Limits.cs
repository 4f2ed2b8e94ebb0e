namespace Base64Tools.Formats.Ground.Errors;

/// <summary>The limits that docs/errors-and-limits.md states.</summary>
internal static class Limits
{
    public const int StringLength = 1_073_741_791;
    public const int ArrayLength = 0x7FFFFFC7;
    public const long InflatedBytes = 1L << 30;
    public const int EnvelopeWindow = 64 * 1024;
    public const int HeaderLine = 64 * 1024;
    public const int LookBehind = 4096;
    public const int LookAhead = 4096;
    public const int Nesting = 32;

    public static int RequireString(long length) =>
        length <= StringLength ? (int)length : throw TooLargeForMemory("a string (1,073,741,791 characters)");

    public static int RequireArray(long length) =>
        length <= ArrayLength ? (int)length : throw TooLargeForMemory("an array (2,147,483,591 bytes)");

    public static Base64ToolsException TooLargeForMemory(string container) =>
        new(ErrorId.TooLarge, $"The result is too large for {container}. Write it to a file with -OutFile.");

    public static Base64ToolsException NestedTooDeep(TextPosition at) =>
        new(ErrorId.InvalidEnvelope, $"The envelope at {at} is nested deeper than the limit of {Nesting}.", at);

    public static Base64ToolsException HeaderTooLong(TextPosition at) =>
        new(ErrorId.InvalidEnvelope, $"The header at {at} is longer than the limit of 64 KiB.", at);
}
