using System.Runtime.InteropServices;

namespace Base64Tools.Formats.Ground.IO;

internal static class Platform
{
    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    public static bool IsLinux => RuntimeInformation.IsOSPlatform(OSPlatform.Linux);
}
