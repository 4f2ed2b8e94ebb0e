using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Shell;

/// <summary>
/// Resolves paths through the session, so that <c>$PWD</c>, <c>~</c> and drives such as <c>TestDrive:</c> work.
/// </summary>
internal static class PathResolver
{
    private const string FileSystem = "FileSystem";

    public static string ResolveLiteral(PSCmdlet cmdlet, string path) => Guard(() =>
    {
        string resolved =
            cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
        return provider.Name == FileSystem ? resolved : throw NotAFile(provider);
    });

    /// <summary>The files that a pattern matches. Folders that it happens to match are left out.</summary>
    public static string[] Resolve(PSCmdlet cmdlet, string pattern)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern))
        {
            return [ResolveLiteral(cmdlet, pattern.Contains("`") ? WildcardPattern.Unescape(pattern) : pattern)];
        }

        string[] matches = Guard<string[]>(() =>
        {
            var paths = cmdlet.GetResolvedProviderPathFromPSPath(pattern, out ProviderInfo provider);
            return provider.Name == FileSystem
                ? [.. paths.Where(path => !Directory.Exists(path))]
                : throw NotAFile(provider);
        });
        return matches.Length > 0
            ? matches
            : throw new Base64ToolsException(
                ErrorId.PathNotFound, "No file matches. For a name with brackets, use -LiteralPath.");
    }

    /// <summary>
    /// The path of an object that the file system provider made, or null. <c>Get-Content</c> names the provider apart
    /// from the path.
    /// </summary>
    public static string? FileSystemPath(PSObject item)
    {
        const string Qualifier = FileSystem + "::";
        if (item.Properties["PSPath"]?.Value?.ToString() is not { } path)
        {
            return null;
        }

        int qualifier = path.IndexOf(Qualifier, StringComparison.Ordinal);
        if (qualifier >= 0)
        {
            return path[(qualifier + Qualifier.Length)..];
        }

        string? provider = item.Properties["PSProvider"]?.Value?.ToString();
        return provider?.EndsWith(FileSystem, StringComparison.Ordinal) == true ? path : null;
    }

    public static Base64ToolsException NotAFile(ProviderInfo provider) =>
        new(
            ErrorId.PathNotFound,
            $"The path is in the {provider.Name} provider, and only files can be used. "
            + "For another item, pipe in its value.");

    private static T Guard<T>(Func<T> resolve)
    {
        try
        {
            return resolve();
        }
        catch (Exception exception)
            when (exception is SessionStateException or ProviderInvocationException or WildcardPatternException
                or ArgumentException or NotSupportedException)
        {
            string reason = exception switch
            {
                System.Management.Automation.DriveNotFoundException => "Its drive does not exist.",
                WildcardPatternException => "It is not a valid pattern; for a name with brackets, use -LiteralPath.",
                _ => "",
            };
            throw new Base64ToolsException(ErrorId.PathNotFound, $"The path cannot be found. {reason}".TrimEnd());
        }
    }
}
