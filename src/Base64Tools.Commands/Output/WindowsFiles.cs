using System.Diagnostics;
using Base64Tools.Formats.Ground.IO;
using static Base64Tools.Commands.Output.WindowsCalls;

namespace Base64Tools.Commands.Output;

/// <summary>
/// On Windows, whoever has a file open can keep it from being renamed, and scanners open each new one.
/// </summary>
internal sealed class WindowsFiles : FileSystem
{
    private const int MillisecondsToWait = 4000;
    private const FileAttributes KeptAttributes =
        FileAttributes.ReadOnly | FileAttributes.Hidden | FileAttributes.System;

    public override string Extend(string path) => WindowsPaths.Extend(path);

    // Opening a pipe would use up one of its connections.
    public override string? Identify(string path) => WindowsPaths.IsDevice(path) ? null : IdentityOf(Extend(path));

    public override bool IsDeviceEntry(string path) => false;

    public override OutputTarget Resolve(string path)
    {
        // The system knows which names it reserves: this makes \\.\NUL of C:\folder\NUL.
        string full = Path.GetFullPath(path);
        if (WindowsPaths.IsDevice(full))
        {
            return new OutputTarget(full) { IsDevice = true };
        }

        bool mayBeLink = (AttributesOf(Extend(full)) & FileAttributes.ReparsePoint) > 0;
        return new OutputTarget(WindowsPaths.Plain(mayBeLink ? FollowLinks(full) : full));
    }

    public override Stream OpenDevice(OutputTarget target, CancellationToken stopping) =>
        new InterruptibleWriter(OpenForWriting(target.Path), stopping);

    public override string? Place(TemporaryFile file, OutputTarget target, bool keepsOld, CancellationToken stopping)
    {
        string path = Extend(target.Path);
        string backup = Extend(PrivateFile.NameIn(target.Folder));
        bool replaces = false;
        Persist(TryOnce, stopping);
        return replaces ? backup : null;

        WindowsError TryOnce()
        {
            FileAttributes? old = AttributesOf(path);
            replaces = old is not null;
            if (old is not { } attributes)
            {
                return PlaceNew(file, path);
            }

            if ((attributes & FileAttributes.Directory) != 0)
            {
                throw OutputTarget.IsFolder(target.Path);
            }

            return target.MayReplace
                ? PlaceOver(file, path, attributes, backup)
                : throw OutputTarget.Exists(target.Path);
        }
    }

    public override void Restore(string old, string path)
    {
        SetAttributes(Extend(path), FileAttributes.Normal);
        Persist(() => MoveOver(old, Extend(path)), CancellationToken.None);
    }

    public override void Delete(string path) => Persist(() => TryDelete(Extend(path)), CancellationToken.None);

    private static WindowsError TryDelete(string path)
    {
        if (AttributesOf(path) is not { } attributes)
        {
            return WindowsError.None;
        }

        if ((attributes & FileAttributes.ReadOnly) != 0)
        {
            SetAttributes(path, FileAttributes.Normal);
        }

        return Remove(path);
    }

    private static string FollowLinks(string path)
    {
#if NET
        return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
#else
        return FinalPathOf(WindowsPaths.Extend(path)) ?? throw new IOException("It is a link that leads nowhere.");
#endif
    }

    private static WindowsError PlaceNew(TemporaryFile file, string path)
    {
        bool hasUsualAccess = file.UsualAccess is null || AccessLists.TryWrite(file.Path, file.UsualAccess);
        return hasUsualAccess ? Move(file.Path, path) : WindowsError.AccessDenied;
    }

    private static WindowsError PlaceOver(TemporaryFile file, string path, FileAttributes attributes, string backup)
    {
        bool mayBeLink = (attributes & FileAttributes.ReparsePoint) != 0;
        byte[]? access = AccessLists.TryRead(path) ?? file.UsualAccess;
        WindowsError error = mayBeLink ? WindowsError.AccessDenied : Replace(path, file.Path, backup);

        // ReplaceFile refuses a read-only file, and asks for the right to change access lists, which a share may
        // withhold.
        if (error != WindowsError.None && !IsHeld(error) && AttributesOf(backup) is null)
        {
            error = Move(path, backup);
            error = error == WindowsError.None ? Move(file.Path, path) : error;
        }

        if (error != WindowsError.None)
        {
            MoveBack(backup, path);
            return error;
        }

        if (access is not null)
        {
            _ = AccessLists.TryWrite(path, access);
        }

        if ((attributes & KeptAttributes) != 0)
        {
            SetAttributes(path, (attributes & KeptAttributes) | FileAttributes.Archive);
        }

        return WindowsError.None;
    }

    // Either way of replacing can fail when the old file has gone and the new one has not come.
    private static void MoveBack(string backup, string path)
    {
        if (AttributesOf(backup) is null)
        {
            return;
        }

        try
        {
            // If the name is taken, another writer has replaced the file meanwhile.
            Persist(() => AttributesOf(path) is null ? Move(backup, path) : TryDelete(backup), CancellationToken.None);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw new IOException($"{exception.Message} The old file is now '{backup}'.", exception);
        }
    }

    private static void Persist(Func<WindowsError> attempt, CancellationToken stopping)
    {
        var clock = Stopwatch.StartNew();
        int pause = 1;
        for (WindowsError error = attempt(); error != WindowsError.None; error = attempt())
        {
            if (!MayPass(error) || clock.ElapsedMilliseconds > MillisecondsToWait)
            {
                throw Failure(error);
            }

            Thread.Sleep(pause);
            pause = Math.Min(2 * pause, 100);
            stopping.ThrowIfCancellationRequested();
        }
    }

    private static bool IsHeld(WindowsError error) =>
        error is WindowsError.SharingViolation or WindowsError.LockViolation;

    // Access is also denied to a file that waits to be deleted. A name that came or went is another writer's doing.
    private static bool MayPass(WindowsError error) => Enum.IsDefined(typeof(WindowsError), error);
}
