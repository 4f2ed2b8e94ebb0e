using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Input;

/// <summary>
/// Input that is probably not what the user meant. It is converted as it is, and draws one piece of advice.
/// </summary>
internal static class Slips
{
    /// <summary>
    /// A list of file names shows in its first few, and each look at the disk costs more than a conversion.
    /// </summary>
    public const int ArgumentsToCheck = 8;

    public static void Check(Source source, InputContext context)
    {
        if (source is TextSource { Text: var text } && context.Purpose == Purpose.Encode
            && text.AsSpan().IndexOf('\uFFFD') >= 0)
        {
            context.Monitor.Advise(
                "The text holds U+FFFD, so it was read in the wrong way before it came here, and bytes are lost. "
                + "Give the file to -Path, or read it with Get-Content -AsByteStream (in Windows PowerShell, "
                + "Get-Content -Encoding Byte).");
        }
    }

    public static void CheckStream(Stream stream, IWorkMonitor monitor)
    {
        if (IsAtEnd(stream))
        {
            monitor.Advise(
                "The stream is at its end, so nothing is read from it. "
                + "To read all of it, set its Position to 0 first.");
        }
    }

    /// <summary>
    /// <c>Get-ItemProperty -Name</c> gives a custom object that has the path of its file, and so means the file.
    /// </summary>
    public static void CheckItemProperty(PSObject item, InputContext context)
    {
        bool isCustom = item.TypeNames is ["System.Management.Automation.PSCustomObject", ..];
        if (isCustom && item.Properties["PSProvider"] is not null && !context.TakesOnlyText)
        {
            context.Monitor.Advise(
                "The object holds properties of a file, but the content of that file is used. "
                + "For the value of a property, use Get-ItemPropertyValue.");
        }
    }

    public static void CheckArgument(string text, ItemRunner items)
    {
        if (LocalFiles.Exists(text, items.Cmdlet) && IsPositional(items.Cmdlet))
        {
            items.Monitor.Advise(
                "The text is also the name of a file, but the text itself is used. "
                + "For the content of the file, use -Path.");
        }
    }

    private static bool IsAtEnd(Stream stream)
    {
        try
        {
            return stream.CanSeek && stream.Length > 0 && stream.Position >= stream.Length;
        }
        catch (Exception exception) when (exception is not (PipelineStoppedException or OutOfMemoryException))
        {
            // The stream is the caller's, and may throw anything. Reading it will say what is wrong.
            return false;
        }
    }

    // The list is a public property of a class that is not public.
    private static bool IsPositional(PSCmdlet cmdlet)
    {
        object given = cmdlet.MyInvocation.BoundParameters;
        return given.GetType().GetProperty("BoundPositionally")?.GetValue(given) is IList<string> names
            && names.Contains("InputObject");
    }
}
