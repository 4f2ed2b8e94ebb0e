using System.Globalization;
using Base64Tools.Formats.Ground.IO;
using Microsoft.Win32.SafeHandles;
using static Base64Tools.Commands.Output.UnixCalls;

namespace Base64Tools.Commands.Output;

internal sealed class UnixFiles : FileSystem
{
    private const int MostLinks = 40;

    /// <summary>Whether the path leads to a device, FIFO or socket.</summary>
    public static bool IsSpecial(string path) => Stat(path, followLinks: true)?.IsSpecial == true;

    public override string? Identify(string path) => Stat(path, followLinks: true)?.Identity;

    public override bool IsDeviceEntry(string path) => Stat(path, followLinks: false)?.IsSpecial == true;

    public override OutputTarget Resolve(string path)
    {
        string current = path;
        for (int links = 0; links <= MostLinks; links++)
        {
            if (AsOpenFile(current, path) is { } openFile)
            {
                return openFile;
            }

            if (ReadLink(current) is not { } link)
            {
                return new OutputTarget(current) { IsDevice = IsSpecial(current) };
            }

            // The kernel, and not the text, decides what ".." means, since a folder on the way may be a link too.
            string next = Path.Combine(Path.GetDirectoryName(current)!, link);
            if (RealPath(Path.GetDirectoryName(next) ?? "/") is not { } folder)
            {
                break;
            }

            current = Path.Combine(folder, Path.GetFileName(next));
        }

        throw new IOException("It is a link that leads nowhere.");
    }

    public override Stream OpenDevice(OutputTarget target, CancellationToken stopping)
    {
        UnixStatus? status = Stat(target.Path, followLinks: true);
        if (target.Descriptor is { } descriptor)
        {
            // Opening it again would give another position, and what the process writes next would land on the result.
            var shared = new SafeFileHandle(new IntPtr(descriptor), ownsHandle: false);
            return new DescriptorWriter(shared, mayBlock: status?.IsRegular != true, stopping);
        }

        // An open file of another process.
        if (status?.IsRegular == true)
        {
            return new FileStream(target.Path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 1);
        }

        return new DescriptorWriter(OpenWhenRead(target.Path, stopping), mayBlock: !Platform.IsLinux, stopping);
    }

    public override string? Place(TemporaryFile file, OutputTarget target, bool keepsOld, CancellationToken stopping)
    {
        UnixStatus? old = Stat(target.Path, followLinks: false);
        if (old is null)
        {
            SetPermissions(file.Path, UsualPermissions(target.Folder));
            if (TryRenameToNew(file.Path, target.Path))
            {
                return null;
            }

            old = Stat(target.Path, followLinks: false);
        }

        RequireReplaceable(old, target);
        TakePermissions(file.Path, old, target);
        if (keepsOld && old is not null)
        {
            return ReplaceAndKeep(file.Path, target);
        }

        Rename(file.Path, target.Path);
        return null;
    }

    public override void Restore(string old, string path) => Rename(old, path);

    public override void Delete(string path) => File.Delete(path);

    // /dev/stdout and /dev/fd/N lead to a folder of open files: /proc/PID/fd on Linux, and /dev/fd itself elsewhere.
    private static OutputTarget? AsOpenFile(string path, string given)
    {
        string name = Path.GetFileName(path);
        bool isNumber = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (!isNumber || RealPath(Path.GetDirectoryName(path)!) is not { } folder)
        {
            return null;
        }

        bool isOfAProcess = folder.StartsWith("/proc/", StringComparison.Ordinal) && Path.GetFileName(folder) == "fd";
        if (!isOfAProcess && folder != "/dev/fd")
        {
            return null;
        }

        bool isOurs = !isOfAProcess || folder.StartsWith(RealPath("/proc/self") + "/", StringComparison.Ordinal);
        return Stat(path, followLinks: true) is null
            ? throw new IOException("No file of that number is open.")
            : new OutputTarget(given) { IsDevice = true, Descriptor = isOurs ? number : null };
    }

    // Opening a FIFO waits for its reader.
    private static SafeFileHandle OpenWhenRead(string path, CancellationToken stopping)
    {
        if (!Platform.IsLinux)
        {
            FileStream Open() => new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 1);
            return Descriptors.OpenAside(Open, stopping).SafeFileHandle;
        }

        const int NoReader = 6;
        while (true)
        {
            if (Descriptors.OpenWithoutWaiting(path, FileAccess.Write, out int error) is { } handle)
            {
                return handle;
            }

            if (error != NoReader || Stat(path, followLinks: true)?.IsFifo != true)
            {
                throw Descriptors.Failure(error);
            }

            _ = stopping.WaitHandle.WaitOne(Descriptors.Patience);
            stopping.ThrowIfCancellationRequested();
        }
    }

    private static void RequireReplaceable(UnixStatus? old, OutputTarget target)
    {
        if (old?.IsDirectory == true)
        {
            throw OutputTarget.IsFolder(target.Path);
        }

        if (old?.IsSpecial == true)
        {
            throw OutputTarget.IsSpecial(target.Path);
        }

        if (!target.MayReplace)
        {
            throw OutputTarget.Exists(target.Path);
        }
    }

    private static void TakePermissions(string temporary, UnixStatus? old, OutputTarget target)
    {
        if (old?.IsRegular != true)
        {
            SetPermissions(temporary, UsualPermissions(target.Folder));
            return;
        }

        // With an access list, the group bits of the mode are its mask, so the mode alone would let the whole group in.
        SetOwner(temporary, like: old);
        CopyAccessList(target.Path, temporary);
        SetPermissions(temporary, old.Permissions);
    }

    // They follow from the umask, which cannot be read without changing it, or from the folder's default access list.
    private static uint UsualPermissions(string folder)
    {
        const uint OwnerOnly = 0x180;
        string sample = Path.ChangeExtension(PrivateFile.NameIn(folder), ".mode");
        using var empty =
            new FileStream(sample, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 1, FileOptions.DeleteOnClose);
        return Stat(sample, followLinks: false)?.Permissions ?? OwnerOnly;
    }

    private static string ReplaceAndKeep(string temporary, OutputTarget target)
    {
        if (TryExchange(temporary, target.Path))
        {
            return temporary;
        }

        string old = PrivateFile.NameIn(target.Folder);
        Rename(target.Path, old);
        try
        {
            Rename(temporary, target.Path);
            return old;
        }
        catch
        {
            Rename(old, target.Path);
            throw;
        }
    }
}
