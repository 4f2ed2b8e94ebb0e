using static Base64Tools.Commands.Views.Field;

namespace Base64Tools.Commands.Views;

/// <summary>One line for each value, which leaves its content 36 of 80 columns.</summary>
internal static class Base64MatchView
{
    private const string Type = "Base64Match";

    // The end of a file's name and its line number say most, so the start gives way.
    private const string Place = @"($_.Path -replace '(?s)^.*[\\/]') + ':' + $_.Line -replace '^:' "
        + "-replace '(?s)^.{3,}(.{17})$', '..$1' " + Harmless;

    private const string Marks = "$marks = @(@($_.Layers) | Select-Object -Skip 1; if ($_.IsTruncated) { 'cut' }); "
        + "$prefix = if ($marks.Count) { '[' + ($marks -join ', ') + '] ' } else { '' }; ";

    private const string Summary =
        "$type = $_.MediaType -replace '^application/(octet-stream)?' -replace '^$', 'binary'; "
        + "'({0}, {1:N0} bytes)' -f $type, $_.ByteCount";

    public static ExtendedTypeDefinition Create()
    {
        string text = Shown("$_.Text", 300);
        string content = "$content = if ($null -eq $_.Text) { " + Summary + " } else { " + text + " }; ";
        ExtendedTypeDefinition definition = View.Table(
            Type,
            Script("Line", Place).Left(19),
            Text("Name", 200).Left(16),
            Script("Sure", "$_.Confidence").Left(6),
            Script("Content", Marks + content + "$prefix + $content"));

        // Format-List would otherwise print the data as it is.
        definition.FormatViewDefinition.Add(Rows().FormatViewDefinition[1]);
        return definition;
    }

    private static ExtendedTypeDefinition Rows() => View.List(
        Type,
        Text("Path"),
        Plain("Line"),
        Plain("Column"),
        Plain("Offset"),
        Plain("EncodedLength"),
        Text("Name", 200),
        Plain("Envelope"),
        Plain("Layers"),
        Plain("Confidence"),
        Plain("Reason"),
        Plain("IsTruncated"),
        Plain("MediaType"),
        Plain("ByteCount"),
        Text("Text", 2000));
}
