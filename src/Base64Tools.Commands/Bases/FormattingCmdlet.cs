using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands;

/// <summary>
/// An encoding cmdlet with the options for alphabet and layout. Encoding and measuring share them, so that they cannot
/// disagree.
/// </summary>
public abstract class FormattingCmdlet : EncodingCmdlet
{
    private char? _paddingCharacter;
    private int? _lineLength;
    private LineBreak? _newLine;

    private protected FormattingCmdlet()
    {
    }

    [Parameter, ArgumentCompleter(typeof(AlphabetCompleter)), ValidateNotNullOrEmpty]
    public string? Alphabet { get; set; }

    [Parameter]
    public SwitchParameter UrlSafe { get; set; }

    [Parameter]
    public SwitchParameter NoPadding { get; set; }

    [Parameter]
    public char PaddingCharacter { get => _paddingCharacter ?? '='; set => _paddingCharacter = value; }

    [Parameter, ValidateRange(0, int.MaxValue)]
    public int LineLength { get => _lineLength ?? 0; set => _lineLength = value; }

    [Parameter, OneChoice]
    public LineBreak NewLine { get => _newLine ?? LineBreak.LF; set => _newLine = value; }

    [Parameter, ValidateRange(0, int.MaxValue)]
    public int GroupSize { get; set; }

    [Parameter, OneChoice]
    public Base64Format Format { get; set; }

    [Parameter]
    public SwitchParameter InsertBreakLines { get; set; }

    [Parameter, ArgumentCompleter(typeof(LabelCompleter)), ValidateNotNullOrEmpty]
    public string? Label { get; set; }

    [Parameter]
    public SwitchParameter NoChecksum { get; set; }

    private protected OutputFormat CreateFormat()
    {
        if (InsertBreakLines && Format is not (Base64Format.Plain or Base64Format.Mime))
        {
            throw InvalidOption.Because("-InsertBreakLines means -Format Mime, so it cannot go with another format.");
        }

        Base64Format format = InsertBreakLines ? Base64Format.Mime : Format;
        return new OutputFormat(
            new AlphabetChoice(Alphabet, UrlSafe, NoPadding, _paddingCharacter),
            new LayoutChoice(format, Label, NoChecksum, _lineLength, _newLine, GroupSize));
    }
}
