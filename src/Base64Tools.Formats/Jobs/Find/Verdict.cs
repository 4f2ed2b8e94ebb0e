using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Readers.Runs;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>
/// The one place that decides how sure a find is, and says why. It goes by what the document declares, the letters
/// of the run and what they decode to. docs/finding.md states the rules for users.
/// </summary>
internal sealed record Verdict(Confidence Confidence, string Reason)
{
    // Odds in bits, where 10 is a thousand to one.
    private const float Padded = 8;
    private const float SecondPad = 5;
    private const float TextOverChance = 12;
    private const float TextOverName = 18;
    private const float RandomOverName = 8;
    private const float PlainlyName = -10;

    private const int ShortestPadded = 20;
    private const int ShortestWithoutSign = 40;
    private const int ShortestCutOff = 64;
    private const int ShortestInName = 100;
    private const int LettersJudged = 192;

    public static Verdict Readable { get; } = new(Confidence.Medium, "It decodes to readable text.");

    public static Verdict Unlike { get; } = new(Confidence.Medium, "It is long, and unlike any word, path, id or hex.");

    public static Verdict Possible { get; } = new(Confidence.Low, "It decodes, as much ordinary text does by chance.");

    /// <summary>Null where the run is no value at all.</summary>
    public static Verdict? Of(BareValue value)
    {
        if (value.Token is { } token)
        {
            return Sure(token.IsEncrypted ? "It is an encrypted JWT; only its header can be read." : "It is a JWT.");
        }

        ReadOnlySpan<byte> head = value.Head;
        if (value.Declaration != Declaration.None && !value.IsHinted)
        {
            return head.Length < 2 ? null : Of(value.Declaration);
        }

        bool hasRightPadding = value.Padding == 0 || (head.Length + value.Padding) % 4 == 0;
        bool isSound = !value.HasEnded || (value.EndsWell && hasRightPadding);
        float ending = isSound && value.Padding > 0 ? Padded : 0;
        float letters = LetterOdds.Of(head[..Math.Min(head.Length, LettersJudged)]) + ending;
        float text = TextOdds.OfRun(head) + (isSound ? ending : -Padded);
        if (value.IsHinted && isSound && !value.IsInName && FitsHint(value, letters, text))
        {
            return Of(value.Declaration);
        }

        if (letters > PlainlyName && Signed(head, letters) is { } signed)
        {
            return signed;
        }

        if (text >= TextOverChance && text + letters - ending >= TextOverName)
        {
            return Readable;
        }

        float secondPad = isSound && value.Padding == 2 ? SecondPad : 0;
        if (letters + secondPad >= RandomOverName && IsLong(value, isSound) && !LookAlikes.IsAlphabet(head))
        {
            return Unlike;
        }

        bool mayBeValue = isSound || letters >= RandomOverName;
        return mayBeValue && head.Length + value.Padding >= RunScan.Shortest ? Possible : null;
    }

    public static Verdict Of(Envelope envelope) => Sure(envelope switch
    {
        Envelope.Pem or Envelope.OpenPgp => "It follows a BEGIN line.",
        Envelope.DataUri => "A data URI says ;base64.",
        Envelope.Mime => "A mail header says base64.",
        Envelope.EncodedWord => "It is an encoded word of a mail header.",
        Envelope.Ldif => "It follows the double colon of LDIF.",
        Envelope.BasicAuth => "It follows Basic, and decodes to a login.",
        _ => $"Its envelope is {envelope}.",
    });

    /// <summary>
    /// The verdict once the type of the whole content is known. Audio frames have too short a signature.
    /// </summary>
    public Verdict Given(ContentType type)
    {
        bool isSigned = !type.IsGeneric && type.Name is not ("audio/mpeg" or "audio/aac");
        return isSigned && Confidence == Confidence.Medium ? Of(type) : this;
    }

    /// <summary>The verdict once the content has inflated. Raw deflate has no signature.</summary>
    public Verdict Given(CompressionFormat format)
    {
        bool isSigned = format != CompressionFormat.Deflate;
        return isSigned && Confidence < Confidence.High ? Sure("It decodes to a compressed stream.") : this;
    }

    private static Verdict Of(ContentType type) => Sure($"It decodes to the signature of {type.Name}.");

    private static Verdict Of(Declaration kind) => kind switch
    {
        Declaration.Armor => Of(Envelope.Pem),
        Declaration.DataUri => Of(Envelope.DataUri),
        Declaration.Basic => Of(Envelope.BasicAuth),
        Declaration.EncodedCommand => Sure("It follows -EncodedCommand."),
        Declaration.DecodingCall => Sure("It is passed to a Base64 decoder."),
        Declaration.Secret => Sure("It is in the data of a Kubernetes Secret."),
        Declaration.BinaryData => Sure("It is under binaryData."),
        Declaration.Key => Sure("Its key ends in -data or names Base64."),
        Declaration.PropertyList => Sure("It is the data of a property list."),
        Declaration.XmlSignature => Sure("It is an element of XML Signature or Encryption."),
        Declaration.XmlAttribute => Sure("Its element's tag names Base64."),
        Declaration.Property => Sure("Its property has a Base64 ENCODING."),
        Declaration.Tag => Sure("It is tagged !!binary."),
        Declaration.Digest => Sure("It is a digest of the length that its prefix names."),
        Declaration.SshKey => Sure("It follows the type of an SSH key."),
        Declaration.WebKeyMember => Sure("It is a member of a JSON Web Key or Encryption."),
        Declaration.Ciphertext => Sure("It is the data of a SOPS value."),
        Declaration.PasswordHash => Sure("It follows the scheme of a password hash."),
        _ => Sure("It is the usual exponent of an RSA key."),
    };

    private static Verdict Sure(string reason) => new(Confidence.High, reason);

    // The keys that may announce Base64 also hold flags, versions and words.
    private static bool FitsHint(BareValue value, float letters, float text)
    {
        bool hasWholeGroups = !value.HasEnded || (value.Head.Length + value.Padding) % 4 == 0;
        bool isNoWord = letters > (text > 0 ? PlainlyName : 0) && Letters.HasUpper(value.Head);
        return (hasWholeGroups && (isNoWord || text >= TextOverChance / 2)) || letters >= RandomOverName;
    }

    // A frame of audio starts with two slashes, as a comment does.
    private static Verdict? Signed(ReadOnlySpan<byte> head, float letters)
    {
        if (head.Length < 12 || (head.StartsWith("//"u8) && letters < 4 * RandomOverName))
        {
            return null;
        }

        var type = ContentType.Of(ContentSample.Of(Letters.Glimpse(head, stackalloc byte[head.Length])));
        return type.IsGeneric ? null : Of(type);
    }

    // Padding shows an encoder at work. Without it, a random run that is short or part of a name is an id.
    private static bool IsLong(BareValue value, bool isSound)
    {
        ReadOnlySpan<byte> head = value.Head;
        if (isSound && value.Padding > 0)
        {
            return head.Length + value.Padding >= ShortestPadded;
        }

        // A table may start with more zeros than the head holds.
        bool isFiller = value.HasEnded && head.IndexOfAny("BCDEFGHIJKLMNOPQRSTUVWXYZ"u8) < 0;
        return !isFiller && !LookAlikes.IsUnpadded(head, isSound) && head.Length switch
        {
            >= ShortestInName => true,
            _ when value.IsInName => false,
            >= ShortestCutOff => true,
            >= ShortestWithoutSign => isSound,
            >= RunScan.ShortestOpaque => head.Length % 4 == 0 && head.IndexOfAny("+/-_"u8) >= 0,
            _ => false,
        };
    }
}
