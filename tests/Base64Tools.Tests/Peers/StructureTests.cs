using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Base64Tools.Tests.Peers;

/// <summary>
/// What may use what. Public types keep the names of their release, so a type's folder is read from the source.
/// </summary>
public class StructureTests
{
    private const string Formats = "Base64Tools.Formats";
    private const string Commands = "Base64Tools.Commands";

    private static readonly string[] Floors = ["Compatibility", "Ground", "Content", "Readers", "Values", "Jobs"];

    private static readonly Lazy<Architecture> Built = new(() => new ArchLoader()
        .LoadFilteredDirectory(
            Path.Combine(Data.Root, "out", "build", "bin", Commands, "release_net10.0"), "Base64Tools.*.dll")
        .Build());

    [Fact]
    public void No_floor_uses_one_above_it()
    {
        static int FloorOf(string folder) => Array.IndexOf(Floors, folder.Split('.')[2]);

        List<Use> uses = ListUses(Formats);
        Assert.All(uses, use => Assert.True(FloorOf(use.From) >= 0, $"{use.From} is on no floor."));
        Assert.Contains(uses, use => FloorOf(use.From) > FloorOf(use.To));
        Assert.Equal("", string.Join("\n", uses.Where(use => FloorOf(use.From) < FloorOf(use.To))));
    }

    [Theory, InlineData(Formats), InlineData(Commands)]
    public void No_folder_uses_one_that_leads_back_to_it(string project)
    {
        List<Use> uses = ListUses(project);
        Assert.NotEmpty(uses);

        // Whatever is in no cycle can be peeled off, from the top or from the bottom.
        while (uses.RemoveAll(
            use => !uses.Exists(other => other.From == use.To) || !uses.Exists(other => other.To == use.From)) > 0)
        {
        }

        Assert.Equal("", string.Join("\n", uses));
    }

    [Fact]
    public void Readers_do_not_decode()
    {
        IType[] readers = [.. Built.Value.Types.Where(type => type.FullName.StartsWith(Formats + ".Readers",
            StringComparison.Ordinal))];
        Assert.NotEmpty(readers);
        Assert.Empty(readers
            .Where(
                type =>
                    type.Dependencies.Any(
                        use => use.Target.Name is nameof(DecoderState) or nameof(DecodeOptions) or nameof(Base64Codec)
                            or nameof(BulkCodec)))
            .Select(type => type.FullName));
    }

    [Theory, InlineData(Formats), InlineData(Commands)]
    public void A_folder_is_the_namespace_of_all_but_public_types(string project) =>
        Assert.All(ReadSources(project), source =>
    {
        bool keepsItsName = Regex.IsMatch(source.Text, "^public ", RegexOptions.Multiline)
            || source.Folder.EndsWith(".Compatibility", StringComparison.Ordinal);
        Assert.True(keepsItsName || source.Namespace == source.Folder, $"{source.Path} is in {source.Namespace}.");
    });

    private static List<Use> ListUses(string project)
    {
        Dictionary<string, string> folders = [];
        foreach (SourceFile source in ReadSources(project))
        {
            foreach (Match type in Regex.Matches(
                source.Text,
                @"^(?:public|internal) [a-z ]*(?:class|struct|record|enum|interface) ([A-Z]\w*)",
                RegexOptions.Multiline))
            {
                folders[$"{source.Namespace}.{type.Groups[1]}"] = source.Folder;
            }
        }

        string? FolderOf(IType type) => folders.GetValueOrDefault(type.FullName.Split('+', '/', '`', '[')[0]);
        return [.. (
            from type in Built.Value.Types
            from dependency in type.Dependencies
            let use = new Use(
                FolderOf(type)!, FolderOf(dependency.Target)!, $"{type.Name} uses {dependency.Target.Name}")
            where use.From is not null && use.To is not null && use.From != use.To
            select use).DistinctBy(use => (use.From, use.To))];
    }

    private static IEnumerable<SourceFile> ReadSources(string project)
    {
        string source = Path.Combine(Data.Root, "src");
        return
            from path in Directory.GetFiles(Path.Combine(source, project), "*.cs", SearchOption.AllDirectories)
            let text = File.ReadAllText(path)
            let declared = Regex.Match(text, @"^namespace (\S+);", RegexOptions.Multiline)
            where declared.Success
            select new SourceFile(
                path,
                Path.GetRelativePath(source, Path.GetDirectoryName(path)!).Replace(Path.DirectorySeparatorChar, '.'),
                declared.Groups[1].Value,
                text);
    }

    private sealed record SourceFile(string Path, string Folder, string Namespace, string Text);

    private sealed record Use(string From, string To, string Example);
}
