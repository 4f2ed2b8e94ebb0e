namespace Base64Tools.Commands.Views;

/// <summary>Makes the view of a result type, given its name within the namespace <c>Base64Tools</c>.</summary>
internal static class View
{
    public const string TypePrefix = "Base64Tools.";

    public static ExtendedTypeDefinition Table(string type, params Field[] columns)
    {
        var row = new TableControlRow();
        var table = new TableControl(row);
        foreach (Field column in columns)
        {
            table.Headers.Add(new TableControlColumnHeader(column.Label, column.Width, column.Alignment));
            row.Columns.Add(new TableControlColumn(Alignment.Undefined, column.Value));
        }

        var definition = new ExtendedTypeDefinition(TypePrefix + type);
        definition.FormatViewDefinition.Add(new FormatViewDefinition(type, table));
        return definition;
    }

    /// <summary>
    /// A list that is made in code cannot leave rows out. So the default view is a custom one that looks like a list,
    /// and <c>Format-List</c> gets a real one, with every row.
    /// </summary>
    public static ExtendedTypeDefinition List(string type, params Field[] rows)
    {
        var definition = new ExtendedTypeDefinition(TypePrefix + type);
        definition.FormatViewDefinition.Add(new FormatViewDefinition(type, RowsThatApply(rows)));
        definition.FormatViewDefinition.Add(new FormatViewDefinition(type + "List", EveryRow(rows)));
        return definition;
    }

    private static ListControl EveryRow(Field[] rows)
    {
        var entry = new ListControlEntry();
        foreach (Field row in rows)
        {
            entry.Items.Add(new ListControlEntryItem(row.Label, row.Value));
        }

        var list = new ListControl();
        list.Entries.Add(entry);
        return list;
    }

    private static CustomControl RowsThatApply(Field[] rows)
    {
        int labelWidth = 0;
        foreach (Field row in rows)
        {
            labelWidth = Math.Max(labelWidth, row.Label.Length);
        }

        CustomEntryBuilder list = StartCustomView();
        foreach (Field row in rows)
        {
            CustomControl line = Line(row.Label.PadRight(labelWidth) + " : ", row.Value);
            list.AddScriptBlockExpressionBinding("$_", false, null, row.Condition, line);
        }

        return list.EndEntry().EndControl();
    }

    private static CustomControl Line(string label, DisplayEntry value)
    {
        uint indent = (uint)label.Length;
        CustomEntryBuilder line = StartCustomView()
            .StartFrame(leftIndent: 0, rightIndent: 0, firstLineHanging: indent, firstLineIndent: 0)
            .AddText(label);
        _ = value.ValueType == DisplayEntryValueType.Property
            ? line.AddPropertyExpressionBinding(value.Value, false, null, null, null)
            : line.AddScriptBlockExpressionBinding(value.Value, false, null, null, null);
        return line.AddNewline(1).EndFrame().EndEntry().EndControl();
    }

    private static CustomEntryBuilder StartCustomView() =>
        CustomControl.Create(outOfBand: false).StartEntry(null, null);
}
