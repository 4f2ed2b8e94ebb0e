using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Output;

/// <summary>What a result says about itself once it has been written.</summary>
/// <param name="Name">The name that it would like in a folder.</param>
/// <param name="Describe">Makes the object to emit, given the final path.</param>
internal readonly record struct Written(string Name, Func<string, object>? Describe = null);

/// <summary>Where results go when they go to files. Nothing appears until its item has succeeded.</summary>
internal abstract class Destination(PSCmdlet cmdlet, OutputChoice choice, CancellationToken stopping) : IDisposable
{
    public abstract bool HoldsOneResult { get; }

    protected PSCmdlet Cmdlet => cmdlet;

    protected bool Force => choice.Force;

    protected CancellationToken Stopping => stopping;

    public static Destination? For(PSCmdlet cmdlet, OutputChoice choice, CancellationToken stopping)
    {
        if (choice.OutDirectory is { } folder)
        {
            return choice.OutFile is null
                ? new DirectoryDestination(cmdlet, PathResolver.ResolveLiteral(cmdlet, folder), choice, stopping)
                : throw InvalidOption.Because("Use -OutFile for one result or -OutDirectory for several, not both.");
        }

        return choice.OutFile is { } path
            ? new FileDestination(cmdlet, PathResolver.ResolveLiteral(cmdlet, path), choice, stopping)
            : null;
    }

    /// <summary>Tells of a file that is or will be read, which no result in a folder may replace.</summary>
    public virtual void NoteInput(string path)
    {
    }

    /// <summary>Checks the target and asks ShouldProcess. Returns false if the item is to be passed over.</summary>
    public abstract bool BeginItem(Source? source);

    /// <summary>A temporary file that can become a result, or null where a result cannot be held back.</summary>
    public abstract PendingFile? CreateScratch();

    public void Write(Func<ByteSink, Written> produce)
    {
        PendingFile file = CreateResult();
        try
        {
            Add(file, produce(file.Sink));
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Takes over a file that holds a whole result.</summary>
    public abstract void Add(PendingFile file, Written written);

    public virtual void EndItem()
    {
    }

    public abstract void AbandonItem();

    /// <summary>The input has ended.</summary>
    public virtual void Complete()
    {
    }

    public void Dispose() => AbandonItem();

    protected abstract PendingFile CreateResult();

    protected void Warn(string message) => cmdlet.WriteWarning(ErrorRecords.Printable(message));

    protected void Announce(string path, Written written)
    {
        if (written.Describe is not null)
        {
            cmdlet.WriteObject(written.Describe(path));
        }

        if (choice.PassThru)
        {
            // The provider's object has PSPath, like one from Get-Item. It has none for a Windows device, or a Unix
            // name with a backslash.
            bool isKnown = File.Exists(path) && !(OutputTarget.IsUnix && path.Contains("\\"));
            object file = isKnown
                ? cmdlet.InvokeProvider.Item.Get([path], force: true, literalPath: true)[0]
                : new FileInfo(path);
            cmdlet.WriteObject(file);
        }
    }
}

internal readonly record struct OutputChoice(string? OutFile, string? OutDirectory, bool Force, bool PassThru);
