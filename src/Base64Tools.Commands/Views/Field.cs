namespace Base64Tools.Commands.Views;

/// <summary>A column of a table, or a row of a list.</summary>
/// <remarks>
/// A script here also runs in ConstrainedLanguage, and on the copy of a result that a job gives back. So it reads
/// properties and uses operators, and calls no method.
/// </remarks>
internal sealed class Field(string label, DisplayEntry value)
{
    /// <summary>
    /// Makes a blank of whatever a terminal would obey: controls, line breaks and changes of direction.
    /// </summary>
    public const string Harmless = @"-replace '[\p{Cc}\u2028-\u202E\u2066-\u2069]+', ' '";

    public string Label => label;

    public DisplayEntry Value => value;

    public int Width { get; private set; }

    public Alignment Alignment { get; private set; }

    /// <summary>The script that says whether the row applies.</summary>
    public string? Condition { get; private set; }

    /// <summary>A property that cannot hold text from the data: a number, an enum, or a name of our own.</summary>
    public static Field Plain(string property) => new(property, new(property, DisplayEntryValueType.Property));

    /// <summary>A property with text from the data, or a path, cut short and made harmless.</summary>
    public static Field Text(string property, int longest = 1000) => Script(property, Shown("$_." + property, longest));

    public static Field Script(string label, string script) =>
        new(label, new(script, DisplayEntryValueType.ScriptBlock));

    /// <summary>A script that gives several harmless lines.</summary>
    public static Field Lines(string label, string script) => Script(label, "@(" + script + ") -join '\n'");

    /// <summary>
    /// The script that cuts the text of an expression short, between characters, and makes it harmless.
    /// </summary>
    public static string Shown(string expression, int longest) =>
        expression + " -replace '(?s)^(.{" + longest + @"}(?>[\uDC00-\uDFFF]?)).+', '$1...' " + Harmless;

    public Field Left(int width)
    {
        Width = width;
        return this;
    }

    public Field Right(int width)
    {
        Alignment = Alignment.Right;
        return Left(width);
    }

    /// <summary>Leaves the row out of a list unless a property, by default its own, counts as true.</summary>
    public Field When(string? property = null)
    {
        Condition = "$_." + (property ?? label);
        return this;
    }
}
