using System.Text.RegularExpressions;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>Cuts pasted text into the notes that it may hold.</summary>
internal static class NoteList
{
    private const string Number = @"(?<![^\s=])\[[0-9]{1,9}\]";

    /// <summary>
    /// The notes of a numbered list, each with its "[n]", and what stands before the first. A note runs to the next
    /// number, since mail may have wrapped it.
    /// </summary>
    public static (string Before, List<(string Number, string Text)> Notes) SplitByNumber(string text)
    {
        text = WithoutResidue(text);
        MatchCollection numbers = Regex.Matches(text, Number);
        var notes = new List<(string, string)>();
        for (int i = 0; i < numbers.Count; i++)
        {
            int end = i + 1 < numbers.Count ? numbers[i + 1].Index : text.Length;
            notes.Add((numbers[i].Value, text[numbers[i].Index..end]));
        }

        return (numbers.Count > 0 ? text[..numbers[0].Index] : text, notes);
    }

    /// <summary>
    /// The ways in which a text may be a note and something more: by paragraph, and by line. These look like one
    /// wrapped note, so only opening the first part can tell.
    /// </summary>
    public static IEnumerable<string[]> SplitByLayout(string text)
    {
        string[] paragraphs = Split(text, @"\n[^\S\n]*\n");
        string[] lines = Split(text, @"\n");
        string[][] ways = lines.Length > paragraphs.Length ? [paragraphs, lines] : [paragraphs];
        return ways.Where(parts => parts.Length > 1 && NoteText.MayBeNote(parts[0]));
    }

    /// <summary>Takes out byte-order marks and the other invisible characters that pasting leaves.</summary>
    public static string WithoutResidue(string text) =>
        string.Concat(text.Where(character => char.IsWhiteSpace(character) || !DecoderState.IsPasteResidue(character)));

    private static string[] Split(string text, string separator) =>
        Array.FindAll(Regex.Split(text, separator), part => !string.IsNullOrWhiteSpace(part));
}
