using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.Split, "Base64Chunk", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(Base64Chunk), typeof(string), typeof(FileInfo))]
public sealed class SplitBase64ChunkCommand : PathFirstCmdlet
{
    private readonly LeftoverChunks _leftovers = new();
    private string? _folder;
    private SplitRequest _request = null!;
    private long? _chunkSize;
    private long? _maxLength;
    private int? _count;
    private ChunkFormat? _format;

    [Parameter, ValidateRange(1, long.MaxValue)]
    public long ChunkSize { get => _chunkSize ?? 0; set => _chunkSize = value; }

    [Parameter, ValidateRange(1, long.MaxValue)]
    public long MaxLength { get => _maxLength ?? 0; set => _maxLength = value; }

    [Parameter, ValidateRange(1, int.MaxValue)]
    public int Count { get => _count ?? 0; set => _count = value; }

    [Parameter, ValidateNotNullOrEmpty, ValidateRange(1, int.MaxValue)]
    public int[]? Index { get; set; }

    [Parameter]
    public SwitchParameter UrlSafe { get; set; }

    [Parameter]
    public SwitchParameter NoHash { get; set; }

    [Parameter, OneChoice]
    public ChunkFormat Format { get => _format ?? ChunkFormat.Json; set => _format = value; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutDirectory { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        if (new long?[] { _chunkSize, _maxLength, _count }.Count(size => size is not null) > 1)
        {
            throw InvalidOption.Because("Use only one of -ChunkSize, -MaxLength and -Count.");
        }

        Destination = Destination.For(this, new OutputChoice(OutFile, OutDirectory, Force, PassThru), Monitor.Stopping);
        _folder = OutDirectory is null ? null : PathResolver.ResolveLiteral(this, OutDirectory);
        ChunkContainer container = Destination switch
        {
            null => ChunkContainer.Memory,
            { HoldsOneResult: true } => ChunkContainer.OneFile,
            _ => ChunkContainer.FileEach,
        };
        var layout = new ChunkLayout(Destination is null ? _format : Format, container, UrlSafe, Delimiter);
        _request = new SplitRequest(layout)
        {
            ChunkSize = _chunkSize,
            MaxLength = _maxLength,
            Count = _count,
            Indices = Index,
            Hashes = !NoHash && _format != ChunkFormat.Plain,
        };
    }

    private protected override void Process(Source source)
    {
        IEnumerable<Chunk> chunks = ChunkSplitter.Split(EncodeRequest.ToBytes(source, TextEncoding), _request, Monitor);
        ChunkLayout layout = _request.Layout;
        if (Destination is not null)
        {
            WriteFiles(source, chunks, Destination);
        }
        else if (layout.Format is null)
        {
            foreach (Chunk chunk in chunks)
            {
                WriteObject(new Base64Chunk(chunk.Info, chunk.ToText(layout.Options)));
            }
        }
        else
        {
            using var document = new MemorySink();
            layout.Write(chunks, document);
            WriteObject(document.ToText());
        }
    }

    private protected override void Finish()
    {
        if (_folder is not null && _leftovers.FindWarning(_folder) is { } warning)
        {
            Monitor.Warn(warning);
        }
    }

    private void WriteFiles(Source source, IEnumerable<Chunk> chunks, Destination destination)
    {
        if (!destination.BeginItem(source))
        {
            return;
        }

        if (destination.HoldsOneResult)
        {
            WriteDocument(chunks, name: "", destination);
            destination.EndItem();
            return;
        }

        (string Name, int? Total) last = ("", null);
        foreach ((Chunk chunk, string name) in _request.Layout.NameEach(chunks))
        {
            WriteDocument([chunk], name, destination);
            last = (name, chunk.Info.TotalChunks);
        }

        destination.EndItem();
        _leftovers.NoteSplit(last.Name, last.Total);
    }

    private void WriteDocument(IEnumerable<Chunk> chunks, string name, Destination destination) =>
        destination.Write(sink =>
        {
            _request.Layout.Write(chunks, sink);
            return new Written(name);
        });
}
