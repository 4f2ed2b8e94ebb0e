using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Base64", DefaultParameterSetName = ByteCountSet)]
[OutputType(typeof(Base64Size))]
public sealed class MeasureBase64Command : FormattingCmdlet
{
    private const string ByteCountSet = "ByteCount";

    private OutputFormat _format = null!;
    private long? _byteCount;
    private long? _limit;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = ByteCountSet), ValidateRange(0, Capacity.MostBytes)]
    public long ByteCount { get => _byteCount ?? 0; set => _byteCount = value; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = InputObjectSet)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public override object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter, ValidateRange(0, long.MaxValue)]
    public long Limit { get => _limit ?? 0; set => _limit = value; }

    private protected override object? NamedInput => _byteCount;

    private protected override void Prepare()
    {
        base.Prepare();
        Input.TakeOwn = TryTakeOwn;
        _format = Format == Base64Format.EncodedWord
            ? throw InvalidOption.Because(
                "The length of -Format EncodedWord depends on the text itself. Use ConvertTo-Base64 -Detailed.")
            : CreateFormat();
    }

    private protected override void Process(Source source)
    {
        // Opening a pipe would wait for its writer.
        bool isPipe = source is FileSource
            && OutputTarget.IsUnix
            && File.Exists(source.Path)
            && UnixFiles.IsSpecial(source.Path!);
        Source content = EncodeRequest.ToBytes(source, TextEncoding);
        if (isPipe || content.Measure(Monitor) is not { } length)
        {
            throw new Base64ToolsException(
                ErrorId.UnsupportedInput,
                "The length of this input cannot be known without reading it. Use ConvertTo-Base64 -Detailed.");
        }

        string? label = source.Label ?? (_format.LabelsByContent ? PemContent.FindLabel(content, Monitor) : null);
        WriteObject(new Base64Size(length, _format, _limit, label, source.Path));
    }

    private static long ToByteCount(object number)
    {
        bool isCount = LanguagePrimitives.TryConvertTo(number, out decimal count)
            && count is >= 0 and <= Capacity.MostBytes
            && count % 1 == 0;
        return isCount ? (long)count : throw new Base64ToolsException(
            ErrorId.UnsupportedInput,
            "A number is taken as a count of bytes, so it must be whole, and from 0 to 2^60.");
    }

    private bool TryTakeOwn(object input)
    {
        if (TextInput.IsNumber(TextInput.Unwrap(input)))
        {
            Attempt(
                null, () => WriteObject(new Base64Size(ToByteCount(input), _format, _limit, label: null, path: null)));
            return true;
        }

        if (Meanings.IsOfType(input, "Base64Tools.DataUri"))
        {
            Monitor.Advise(
                "A data URI is encoded already, and this measures it encoded a second time. "
                + "Its own size is Uri.Length.");
        }

        return false;
    }
}
