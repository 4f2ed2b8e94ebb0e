using Base64Tools.Commands.Input;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools.Commands;

[Cmdlet(VerbsData.Compare, "Encoding")]
[OutputType(typeof(EncodingSample))]
public sealed class CompareEncodingCommand : TextCmdlet
{
    private IReadOnlyList<TextCodec> _codecs = null!;

    [Parameter, ArgumentCompleter(typeof(TextCodecCompleter)), ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    private protected override Purpose Purpose => Purpose.ReadPlainText;

    private protected override void Prepare() =>
        _codecs = Name is null ? KnownCodecs.All : [.. Name.Select(KnownCodecs.Find).Distinct()];

    private protected override void Process(string text)
    {
        byte[] utf8 = TextEncoding.Utf8.GetBytes(text);
        foreach (TextCodec codec in _codecs)
        {
            WriteObject(new EncodingSample(codec.Name, codec.Encode(text, utf8), utf8.Length));
        }
    }
}
