namespace Base64Tools.Formats.Ground.Errors;

/// <summary>The error for options that contradict each other or the input.</summary>
internal static class InvalidOption
{
    public static Base64ToolsException Because(string message) => new(ErrorId.InvalidOption, message);
}
