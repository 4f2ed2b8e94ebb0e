namespace Base64Tools.Commands;

[Cmdlet(VerbsData.Compare, "Encoding")]
[OutputType(typeof(EncodingSample))]
public sealed class CompareEncodingCommand : TextCmdlet
{
    private IReadOnlyList<TextCodec> _codecs = null!;

    [Parameter, ArgumentCompleter(typeof(TextCodecCompleter)), ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    private protected override void Prepare() => _codecs = Name is null ? TextCodecs.All : [.. Name.Select(TextCodecs.Find).Distinct()];

    private protected override void Process(string text)
    {
        byte[] utf8 = TextEncoding.Utf8.GetBytes(text);
        foreach (TextCodec codec in _codecs)
        {
            WriteObject(new EncodingSample(codec.Name, codec.Encode(text, utf8), utf8.Length));
        }
    }
}
