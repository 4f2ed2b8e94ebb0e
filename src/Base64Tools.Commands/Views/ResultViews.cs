using static Base64Tools.Commands.Views.Field;

namespace Base64Tools.Commands.Views;

/// <summary>How each result is shown. The properties keep all that is cut short or made harmless here.</summary>
internal static class ResultViews
{
    public static ExtendedTypeDefinition[] Create() =>
    [
        EncodeResult(),
        DecodeResult(),
        TestResult(),
        DataUri(),
        Chunk(),
        Size(),
        JwtTokenView.Create(),
        Base64MatchView.Create(),
        EncodingSample(),
        EncodingMatch(),
    ];

    private static ExtendedTypeDefinition EncodeResult() => View.List(
        "Base64EncodeResult",
        Text("Text", 56).When(),
        Plain("ByteCount"),
        Plain("EncodedLength"),
        Plain("OverheadPercent"),
        Text("Alphabet"),
        Plain("Format"),
        Text("MediaType"),
        Text("Path").When());

    private static ExtendedTypeDefinition DecodeResult() => View.List(
        "Base64DecodeResult",
        Text("Text", 60).When(),
        Plain("ByteCount"),
        Text("MediaType"),
        Text("DeclaredType", 200).When(),
        Plain("Encoding").When(),
        Plain("Envelope"),
        Text("Label", 200).When(),
        Text("FileName", 255).When(),
        Text("Path").When());

    private static ExtendedTypeDefinition TestResult() => View.List(
        "Base64TestResult",
        Plain("IsValid"),
        Plain("ErrorId").When(),
        Text("Message").When(),
        Plain("Offset").When("Line"),
        Plain("Line").When(),
        Plain("Column").When("Line"),
        Text("Alphabet").When("IsValid"),
        Plain("IsPadded").When("IsValid"),
        Plain("IsCanonical").When("IsValid"),
        Plain("Envelope"),
        Plain("ByteCount").When("IsValid"),
        Text("MediaType").When("IsValid"),
        Plain("IsText").When("IsValid"),
        Lines("Warnings", "@($_.Warnings) " + Harmless).When(),
        Text("Path").When());

    private static ExtendedTypeDefinition DataUri() => View.Table(
        "DataUri",
        Text("FileName", 255).Left(20),
        Text("MediaType").Left(20),
        Plain("ByteCount").Right(10),
        Text("Uri", 100));

    private static ExtendedTypeDefinition Chunk() => View.Table(
        "Base64Chunk",
        Plain("Index").Right(6),
        Plain("TotalChunks").Right(11),
        Plain("Offset").Right(12),
        Plain("ByteCount").Right(9),
        Text("FileName", 255).Left(18),
        Text("Data", 15));

    private static ExtendedTypeDefinition Size() => View.Table(
        "Base64Size",
        Plain("ByteCount").Right(13),
        Plain("EncodedLength").Right(13),
        Plain("OverheadPercent").Right(15),
        Plain("Fits").Left(5),
        Plain("MaxByteCount").Right(12),
        Script("File", @"$_.Path -replace '(?s)^.*[\\/]' " + Harmless));

    private static ExtendedTypeDefinition EncodingSample() => View.Table(
        "EncodingSample",
        Plain("Name").Left(13),
        Plain("EncodedLength").Right(13),
        Plain("OverheadPercent").Right(15),
        Text("Text", 100));

    private static ExtendedTypeDefinition EncodingMatch() => View.Table(
        "EncodingMatch",
        Plain("Name").Left(13),
        Plain("Confidence").Left(10),
        Script(
            "Text",
            "if ($null -eq $_.Text) { '({0} bytes, not text)' -f $_.Bytes.Length } else { "
                + Shown("$_.Text", 200) + " }"));
}
