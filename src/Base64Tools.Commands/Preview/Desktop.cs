using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Preview;

/// <summary>The screen that the user sits at, if there is one.</summary>
internal static class Desktop
{
    // A launcher that fails does so at once. One that runs on has become the browser.
    private const int LauncherMilliseconds = 1000;

    private static bool IsPresent => Platform.IsWindows || RuntimeInformation.IsOSPlatform(OSPlatform.OSX)
        ? Environment.UserInteractive && !IsSet("SSH_CONNECTION")
        : IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY");

    /// <summary>Hands a page to the default browser, and returns whether one took it.</summary>
    public static bool TryOpen(string path)
    {
        if (!IsPresent)
        {
            return false;
        }

        try
        {
            using var launcher = Process.Start(new ProcessStartInfo(path) { UseShellExecute = true });
            bool hasFailed = !Platform.IsWindows
                && launcher?.WaitForExit(LauncherMilliseconds) == true && launcher.ExitCode != 0;
            return !hasFailed;
        }
        catch (Exception exception) when (exception is Win32Exception or PlatformNotSupportedException)
        {
            return false;
        }
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));
}
