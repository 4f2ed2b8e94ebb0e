namespace Base64Tools.Commands.Input;

/// <summary>Decides which of the strings that arrive make one item, and hands the items back to the binder.</summary>
internal abstract class LineGrouper(InputBinder binder) : IDisposable
{
    protected InputBinder Binder => binder;

    /// <summary>
    /// Whether it can change a result, and not just a piece of advice, to know which file this string came from.
    /// </summary>
    public virtual bool NeedsOrigin(string line) => true;

    public abstract void Add(string line, LineOrigin? origin);

    /// <summary>Hears of a <c>$null</c> in the pipeline or in an array, which is no item.</summary>
    public virtual void AddNull()
    {
    }

    /// <summary>The strings have ended, or something else has come between them.</summary>
    public virtual void Flush()
    {
    }

    public virtual void Dispose()
    {
    }
}
