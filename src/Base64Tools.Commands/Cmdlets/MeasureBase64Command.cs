using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Formats.Ground.Errors;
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
        Input.TakeOwn = TryTakeCount;
        _format = Format == Base64Format.EncodedWord
            ? throw InvalidOption.Because("The length of -Format EncodedWord depends on the text itself. Use ConvertTo-Base64 -Detailed.")
            : CreateFormat();
    }

    private bool TryTakeCount(object input)
    {
        if (!TextInput.IsNumber(TextInput.Unwrap(input)))
        {
            return false;
        }

        Attempt(null, () => WriteObject(LanguagePrimitives.TryConvertTo(input, out decimal count) && count is >= 0 and <= Capacity.MostBytes && count % 1 == 0
            ? new Base64Size((long)count, _format, _limit, source: null)
            : throw new Base64ToolsException(ErrorId.UnsupportedInput, "A number is taken as a count of bytes, so it must be whole, and from 0 to 2^60.")));
        return true;
    }

    private protected override void Process(Source source)
    {
        // Opening a pipe would wait for its writer.
        long? length = source is FileSource && OutputTarget.IsUnix && File.Exists(source.Path) && UnixFiles.IsSpecial(source.Path!)
            ? null
            : EncodeRequest.ToBytes(source, TextEncoding).Measure(Monitor);
        WriteObject(length is { } known
            ? new Base64Size(known, _format, _limit, source)
            : throw new Base64ToolsException(ErrorId.UnsupportedInput, "The length of this input cannot be known without reading it. Use ConvertTo-Base64 -Detailed."));
    }
}
