using System.Collections;
using System.Collections.Specialized;

namespace Base64Tools.Commands.Rows;

/// <summary>A dictionary. Its keys may mind case, as those of <c>ConvertFrom-Json -AsHashtable</c> do.</summary>
internal sealed class TableRow(IDictionary table) : Row
{
    public override IEnumerable<object> Keys => table.Keys.Cast<object>();

    public override Cell? Find(string name)
    {
        object? found = null;
        foreach (object key in table.Keys)
        {
            if (name.Equals(key.ToString(), StringComparison.Ordinal))
            {
                return Get(key);
            }

            if (found is null && name.Equals(key.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                found = key;
            }
        }

        return found is null ? null : Get(found);
    }

    // Through IDictionary, an ordered dictionary takes a number as a key and not as an index.
    public override Cell Get(object key) => new(key, table[key]);

    public override object CopyWith(List<Cell> cells)
    {
        IDictionary copy = table is Hashtable hashtable ? (IDictionary)hashtable.Clone() : CopyInOrder();
        foreach (Cell cell in cells)
        {
            copy[cell.Key] = cell.Value;
        }

        return copy;
    }

    // A typed dictionary might not hold the new values.
    private OrderedDictionary CopyInOrder()
    {
        bool mindsCase =
            Keys.OfType<string>().GroupBy(key => key, StringComparer.OrdinalIgnoreCase).Any(same => same.Count() > 1);
        var copy = new OrderedDictionary(mindsCase ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        foreach (DictionaryEntry entry in table)
        {
            copy.Add(entry.Key, entry.Value);
        }

        return copy;
    }
}
