#if NET
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Values;

namespace Base64Tools.Commands.Startup;

/// <summary>
/// Most of an import and a first call is spent compiling code that then runs once. While PowerShell rebuilds its own
/// formats, a second core runs that code on samples. Nothing waits for it or reads its results.
/// </summary>
internal static class Rehearsal
{
    private static int s_starts;

    public static void Start(ExtendedTypeDefinition[] views)
    {
        if (Environment.ProcessorCount == 1 || Interlocked.Increment(ref s_starts) > 1)
        {
            return;
        }

        // This loads our other assemblies here: a session's AssemblyResolve handler may be a script block, which
        // fails on any other thread.
        var request = new DecodeRequest(DecodeOptions.Auto);
        Task.Factory.StartNew(
            () => Run(views, request), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static void Run(ExtendedTypeDefinition[] views, DecodeRequest request)
    {
        ParseScripts(views);
        request.TryReadShort(ShortText.TryEncode("sample", EncodeOptions.Standard)!);
        _ = new CommandMetadata(typeof(ConvertFromBase64Command)).Parameters;
        foreach (Payload payload in request.Read(new BytesSource("c2FtcGxlcw==\n"u8.ToArray()), new WarningList()))
        {
            payload.Content.Drain();
        }
    }

    // PowerShell parses each script of a view when it loads that, and keeps what it has parsed before.
    private static void ParseScripts(ExtendedTypeDefinition[] views)
    {
        foreach (FormatViewDefinition view in views.SelectMany(type => type.FormatViewDefinition))
        {
            IEnumerable<DisplayEntry> values = view.Control switch
            {
                TableControl table => table.Rows[0].Columns.Select(column => column.DisplayEntry),
                ListControl list => list.Entries[0].Items.Select(item => item.DisplayEntry),
                _ => [],
            };
            foreach (DisplayEntry script in values.Where(value => value.ValueType == DisplayEntryValueType.ScriptBlock))
            {
                ScriptBlock.Create(script.Value);
            }
        }
    }
}
#endif
