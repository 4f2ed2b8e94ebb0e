using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Output;

/// <summary>
/// What differs between systems in putting a file in its place. A failure is an <see cref="IOException"/>.
/// </summary>
internal abstract class FileSystem
{
    public static FileSystem Current { get; } = Platform.IsWindows ? new WindowsFiles() : new UnixFiles();

    /// <summary>What two paths have in common only if they lead to one file. Null if this one leads to none.</summary>
    public abstract string? Identify(string path);

    /// <summary>Follows links to the file that a path means, or finds that it means a device.</summary>
    public abstract OutputTarget Resolve(string path);

    /// <summary>
    /// Whether the name itself, and not what a link of that name leads to, is a device, FIFO or socket.
    /// </summary>
    public abstract bool IsDeviceEntry(string path);

    /// <summary>Opens a target that is a device, as a stream that a stop can end.</summary>
    public abstract Stream OpenDevice(OutputTarget target, CancellationToken stopping);

    /// <summary>The path in the form that gets past any limit on its length.</summary>
    public virtual string Extend(string path) => path;

    /// <summary>Renames a temporary file to its target, with the permissions that it is to have there.</summary>
    /// <returns>
    /// Where the file that was there is now, if it is anywhere. It is, if <paramref name="keepsOld"/>.
    /// </returns>
    public abstract string? Place(TemporaryFile file, OutputTarget target, bool keepsOld, CancellationToken stopping);

    /// <summary>Puts back the file that <see cref="Place"/> moved away.</summary>
    public abstract void Restore(string old, string path);

    public abstract void Delete(string path);
}

/// <param name="Path">Where it is.</param>
/// <param name="UsualAccess">On Windows, the access list that it had before it was made private.</param>
internal sealed record TemporaryFile(string Path, byte[]? UsualAccess);
