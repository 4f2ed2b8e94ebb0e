using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>What to say of a fault in a piece. It names only options that Join-Base64Chunk has.</summary>
internal static class PieceAdvice
{
    public const string MayBeOneText =
        "The pieces were decoded one by one; if they were cut from one text, they need -Concatenate, "
        + "which gives other bytes.";

    public const string PaddingDoesNotFit =
        "The padding of the joined text does not fit its length, so a piece may be missing, repeated or cut short.";

    private const string TypeName =
        "This is the name of a chunk's type, which is all that is left of a chunk that became a string. "
        + "Send its .Data, or save it with ConvertTo-Json or Export-Csv.";

    public static string ForEmptyFile(string name) =>
        $"The file '{name}' is empty. The rest were joined, so the result is incomplete if its copy failed.";

    public static PieceFault Describe(DecodeFault fault, TextPosition at, bool isOneText)
    {
        string what = fault.Describe(at);
        return new PieceFault(
            (ErrorId)fault.Kind,
            at,
            $"{what} The chunk is damaged there.",
            $"{what} {ForBarePiece(fault, isOneText)}",
            KeepsBytes: fault.Reason == FaultReason.SurplusPadding);
    }

    public static PieceFault DescribeTypeName(DecodeFault fault, TextPosition at) =>
        PieceFault.Of(new Base64ToolsException((ErrorId)fault.Kind, $"{fault.Describe(at)} {TypeName}", at));

    /// <summary>Whether the text round a refused character is that of a chunk object that was made a string.</summary>
    public static bool IsTypeName(ReadOnlySpan<byte> before, ReadOnlySpan<byte> rest)
    {
        ReadOnlySpan<byte> name = ".Base64Chunk"u8;
        return rest.StartsWith(name) || (name.StartsWith(rest) && before.EndsWith("Base64Tools"u8));
    }

    private static string ForBarePiece(DecodeFault fault, bool isOneText) => fault.Reason switch
    {
        FaultReason.ForeignCharacter => ForCharacter(fault.Character),
        FaultReason.MixedAlphabets => "No encoder writes both, so other text has got in among the pieces.",
        FaultReason.AmbiguousSpace =>
            "If it stands between pieces, name it with -Delimiter. If it was a '+', put that back.",
        FaultReason.DataAfterPadding => "If this is a name=value pair, pass only the value.",
        _ when isOneText => "A piece is missing, out of order or cut short.",
        _ => "Either chunks were cut short and must be sent again, "
            + "or the pieces were cut from one text and need -Concatenate.",
    };

    private static string ForCharacter(int character) => character switch
    {
        '.' or '*' or '\\' =>
            "If this is the name of a file, give it to -Path. If that stands between chunks, name it with -Delimiter.",
        ':' => "If that stands between chunks, name it with -Delimiter. "
            + "If the pieces were cut from a data URI, add -Concatenate. Remove any text before a JSON document.",
        _ => "If that stands between chunks, name it with -Delimiter. Remove any text before a JSON document. "
            + "For a CSV or CLIXML file, pipe in Import-Csv or Import-Clixml.",
    };
}
