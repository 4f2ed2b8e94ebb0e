using System.Collections;
using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Rows;

/// <summary>The two things that a converter can do with one value of a row.</summary>
internal interface ICellConverter
{
    /// <summary>What the cell holds afterwards.</summary>
    object? Convert(Source source);

    /// <summary>Writes the result to the destination, within an item that has begun.</summary>
    void Write(Source source, string name);
}

/// <summary>
/// <c>-Property</c>: converts the chosen cells of each object. A row with a bad cell gives errors and nothing else.
/// </summary>
internal sealed class RowConverter(InputBinder input, PropertyNames names, ICellConverter converter)
{
    private long _rowNumber;

    /// <summary>Takes a file for each value, in place of the copy of the row.</summary>
    public Destination? Destination { get; init; }

    /// <summary>Whether a cell that is a list of strings holds the lines of one text.</summary>
    public bool JoinsLines { get; init; }

    private ItemRunner Items => input.Items;

    /// <summary>Takes the value of <c>-InputObject</c>.</summary>
    public void Bind(object? value, int depth = 0)
    {
        if (TextInput.Unwrap(value) is null)
        {
            if (depth == 0 && !Items.Cmdlet.MyInvocation.ExpectingInput)
            {
                Items.Fail(Refusals.NullArgument());
            }
        }
        else if (TextInput.Unwrap(value) is not (PSObject or byte[]) && depth < Limits.Nesting
            && TextInput.AsList(value) is { } rows)
        {
            foreach (object? row in rows)
            {
                Bind(row, depth + 1);
            }
        }
        else
        {
            BindRow(value!);
        }
    }

    private void BindRow(object value)
    {
        _rowNumber++;
        Row row;
        List<Cell> cells;
        try
        {
            row = Row.Of(value);
            cells = names.Select(row);
        }
        catch (Base64ToolsException exception)
        {
            Items.Fail(exception.WithMessage($"Object {_rowNumber}: {exception.Message}"));
            return;
        }

        cells.RemoveAll(cell => cell.IsNull);
        if (Destination is not null)
        {
            WriteFiles(row, cells, Destination);
        }
        else if (TryConvert(cells))
        {
            Items.Cmdlet.WriteObject(row.CopyWith(cells));
        }
    }

    /// <summary>Gives each cell its new value. Every bad one is reported.</summary>
    private bool TryConvert(List<Cell> cells)
    {
        bool areSound = true;
        for (int i = 0; i < cells.Count; i++)
        {
            Cell cell = cells[i];
            object? result = TextInput.Unwrap(cell.Value) is string text ? input.ShortCut?.Invoke(text) : null;
            areSound &= result is not null || TryConvert(cell, out result);
            cells[i] = new Cell(cell.Key, result);
        }

        return areSound;
    }

    private bool TryConvert(Cell cell, out object? result)
    {
        object? converted = null;
        bool isSound = Attempt(cell, () => converted = Map(cell.Value, converter.Convert, depth: 0));
        result = converted;
        return isSound;
    }

    private void WriteFiles(Row row, List<Cell> cells, Destination destination)
    {
        bool isWanted = false;
        if (cells.Count == 0 || !Items.Attempt(null, () => isWanted = destination.BeginItem(source: null)) || !isWanted)
        {
            return;
        }

        foreach (Cell cell in cells)
        {
            if (!Attempt(cell, () => WriteCell(cell, FileNameOf(row, cell))))
            {
                return;
            }
        }

        Items.Attempt(null, destination.EndItem);
    }

    private void WriteCell(Cell cell, string name) => Map(
        cell.Value,
        source =>
        {
            converter.Write(source, name);
            return null;
        },
        depth: 0);

    private string FileNameOf(Row row, Cell cell)
    {
        foreach (string property in names.NamesOne ? (string[])["FileName", "Name"] : [])
        {
            Cell? other = row.Find(property);
            bool isAnotherValue = other is { IsNull: false } && !other.Key.Equals(cell.Key);
            bool isNested = TextInput.Unwrap(other?.Value) is PSObject or (IEnumerable and not string);
            if (isAnotherValue && !isNested && FileNames.MakeSafe(other!.Value!.ToString()) is { } name)
            {
                return name;
            }
        }

        return FileNames.MakeSafe(cell.Name) ?? "value";
    }

    private bool Attempt(Cell cell, Action work)
    {
        try
        {
            Items.Monitor.Subject = $"Property '{ErrorRecords.Shorten(cell.Name)}' of object {_rowNumber}";
            return Items.Attempt(null, work);
        }
        finally
        {
            Items.Monitor.Subject = null;
        }
    }

    /// <summary>Converts a value, or each element of a list of values.</summary>
    private object? Map(object? value, Func<Source, object?> convert, int depth)
    {
        if (TextInput.Unwrap(value) is null or DBNull)
        {
            return value;
        }

        if (ToSource(value!) is { } source)
        {
            input.Check(source);
            return convert(source);
        }

        if (depth == Limits.Nesting || TextInput.AsList(value) is not { } list)
        {
            throw Refusals.ForCell(value!, input.Context.Purpose);
        }

        object?[] elements = [.. list.Cast<object?>()];
        return Gather(elements) is { } whole
            ? Map(whole, convert, depth + 1)
            : Array.ConvertAll(elements, element => Map(element, convert, depth + 1));
    }

    private Source? ToSource(object value)
    {
        if (TextInput.Unwrap(value) is IEnumerable<byte> bytes)
        {
            return new BytesSource(bytes as byte[] ?? [.. bytes]);
        }

        object? meaning = Meanings.Of(value, input.Context);
        return meaning is string text ? new TextSource(text) : meaning as Source;
    }

    /// <summary>The one value that loose bytes, or lines that are to be joined, make together.</summary>
    private object? Gather(object?[] elements)
    {
        object?[] values = Array.ConvertAll(elements, TextInput.Unwrap);
        if (values.Length > 0 && values.All(value => value is byte))
        {
            return values.Cast<byte>().ToArray();
        }

        return JoinsLines && values.All(value => value is string) ? string.Join("\n", values) : null;
    }
}
