namespace Base64Tools.Formats.Values;

/// <summary>
/// What an envelope lets one expect of the Base64 in it. This is all that the judge knows of any grammar.
/// </summary>
internal enum Convention
{
    /// <summary>Either alphabet, padded or not.</summary>
    None,

    /// <summary>The standard alphabet, padded, in even lines that may be indented.</summary>
    Block,

    /// <summary>What a browser reads: the standard alphabet, padded or not, with any whitespace skipped.</summary>
    Browser,

    /// <summary>The standard alphabet in one short piece, which mailers pad or not.</summary>
    Word,
}

internal static class Conventions
{
    public static Convention Of(Envelope envelope) => envelope switch
    {
        Envelope.Pem or Envelope.OpenPgp or Envelope.Mime or Envelope.Ldif or Envelope.Uuencode => Convention.Block,
        Envelope.DataUri => Convention.Browser,
        Envelope.EncodedWord => Convention.Word,
        _ => Convention.None,
    };

    public static DecodeOptions Apply(this Convention convention, DecodeOptions options) => convention switch
    {
        Convention.None => options,
        Convention.Browser when options.Mode != DecodeMode.Lenient =>
            new DecodeOptions(
                DecodeMode.Forgiving, options.Alphabet, null, options.PaddingCharacter, options.SpaceAsPlus),
        _ => options.ForDocumentBody(),
    };
}
