using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands;

/// <summary>
/// A cmdlet whose input is Base64. Decoding and testing share every option, so that they cannot disagree.
/// </summary>
public abstract class DecodingCmdlet : InputCmdlet
{
    private char? _paddingCharacter;
    private long? _maxSize;

    private protected DecodingCmdlet(DecodeMode mode) => Mode = mode;

    [Parameter(Mandatory = true, ParameterSetName = "EncodedText"), Alias("Base64String"), AllowEmptyString]
    public string? EncodedText { get; set; }

    [Parameter, Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public virtual object? Encoding { get; set; }

    [Parameter, OneChoice]
    public DecodeMode Mode { get; set; }

    [Parameter, ArgumentCompleter(typeof(AlphabetCompleter)), ValidateNotNullOrEmpty]
    public string? Alphabet { get; set; }

    [Parameter]
    public SwitchParameter UrlSafe { get; set; }

    [Parameter]
    public SwitchParameter NoPadding { get; set; }

    [Parameter]
    public char PaddingCharacter { get => _paddingCharacter ?? '='; set => _paddingCharacter = value; }

    [Parameter]
    public SwitchParameter SpaceAsPlus { get; set; }

    [Parameter]
    public SwitchParameter Join { get; set; }

    [Parameter]
    public SwitchParameter Decompress { get; set; }

    [Parameter, ValidateRange(0, long.MaxValue)]
    public long MaxSize { get => _maxSize ?? 0; set => _maxSize = value; }

    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string[]? ExpectedType { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected DecodeRequest Request { get; private set; } = null!;

    private protected override object? NamedInput => EncodedText;

    private protected override void Prepare()
    {
        var spelling = new AlphabetChoice(Alphabet, UrlSafe, NoPadding, _paddingCharacter);
        Request = new DecodeRequest(spelling.ToDecodeOptions(Mode, SpaceAsPlus))
        {
            Decompress = Decompress,
            MaxSize = _maxSize,
            ExpectedType = Options.ToExpectedType(ExpectedType),
            Encoding = Options.ToEncoding(Encoding),
            SavesAttachments = Destination is { HoldsOneResult: false },
        };
        Input = new InputBinder(Items, Purpose.Decode, Process) { Spelling = spelling };
        Input.Lines = Join
            ? new GatheredLines(Input, startsAnewForEachFile: false)
            : new LineJoiner(Input, Request.Options, needsOneResult: Destination is { HoldsOneResult: true });
    }
}
