using Base64Tools.Formats.Readers.Armor;
using Base64Tools.Formats.Readers.Ldif;
using Base64Tools.Formats.Readers.Mail;
using Base64Tools.Formats.Readers.Pages;
using Base64Tools.Formats.Readers.Plain;
using Base64Tools.Formats.Readers.Uuencode;
using Base64Tools.Formats.Readers.Wrappers;

namespace Base64Tools.Formats.Readers.Documents;

/// <summary>The readers for one document. Every command gains a reader that is listed here.</summary>
internal sealed class Grammars
{
    /// <summary>
    /// Those known by their first characters come first, then those that may stand anywhere, and last mere escapes.
    /// </summary>
    public IReadOnlyList<IReader> All { get; } =
    [
        new FenceWrapper(),
        new QuotedWrapper(),
        new BasicAuthReader(),
        new DataUriReader(),
        new FlattenedMailWrapper(),
        new MailReader(),
        new ArmorReader(),
        new UuencodeReader(),
        new LdifReader(),
        new PageReader(),
        new HeaderWordReader(),
        new PercentWrapper(),
        new EscapedWrapper(),
    ];

    public IReadOnlyList<IEmbeddedReader> Embedded => field ??= [.. All.OfType<IEmbeddedReader>()];

    /// <summary>The first reader among those that make the best claim.</summary>
    public (IReader? Reader, Claim Claim) Choose(Head head, ReadContext context)
    {
        (IReader? Reader, Claim Claim) best = (null, Claim.None);
        for (int i = 0; i < All.Count && best.Claim != Claim.Sure; i++)
        {
            Claim claim = All[i].HasHeaders || !context.KeepsAllText ? All[i].Recognize(head, context) : Claim.None;
            best = claim > best.Claim ? (All[i], claim) : best;
        }

        return best;
    }
}
