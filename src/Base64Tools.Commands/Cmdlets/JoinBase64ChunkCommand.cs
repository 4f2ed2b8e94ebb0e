using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks;
using Base64Tools.Formats.Jobs.Chunks.Joining;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.Join, "Base64Chunk", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(byte[]), typeof(FileInfo))]
public sealed class JoinBase64ChunkCommand : InputCmdlet
{
    private JoinOptions _options = null!;
    private PendingFile? _scratch;
    private ChunkJoin? _join;
    private bool _isOver;

    [Parameter, ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    [Parameter]
    public SwitchParameter Concatenate { get; set; }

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
        _options =
            new JoinOptions(new ChunkDelimiter(Delimiter), Concatenate, GivesArray: (OutFile ?? OutDirectory) is null);
        Destination = Destination.For(this, new OutputChoice(OutFile, OutDirectory, Force, PassThru), Monitor.Stopping);
        Input = new InputBinder(Items, Purpose.Decode, Process)
        {
            TakeOwn = TryTakeChunk,
            Refuse = NotAChunk,
            OrderMatches = NumberedName.Sort,
        };
        Input.Lines = new ChunkLines(Input, OpenJoin, Concatenate);
    }

    private protected override void Process(Source source) => OpenJoin()?.Add(source);

    private protected override void Finish() => Attempt(null, Deliver);

    // All input makes one result, so after any failure there is none.
    private protected override void ItemFailed()
    {
        _isOver = true;
        DiscardChunks();
        base.ItemFailed();
    }

    private protected override void Release()
    {
        DiscardChunks();
        base.Release();
    }

    private static Base64ToolsException NotAChunk(object input) => new(
        ErrorId.UnsupportedInput,
        "This input is not a chunk. Pipe in objects that have their Base64 text in Data, a document as text, "
        + "or files.");

    private bool TryTakeChunk(object input)
    {
        bool isChunk = ChunkObjects.IsChunkOrDocument(input);
        if (isChunk)
        {
            Input.Flush();
            Attempt(null, () => OpenJoin()?.Add(assembler => ChunkObjects.Read(input, assembler)));
        }

        return isChunk;
    }

    // The target is checked, and the question of -Confirm asked, when the first input arrives.
    private ChunkJoin? OpenJoin()
    {
        _isOver = _isOver || (_join is null && Destination?.BeginItem(source: null) == false);
        if (_isOver)
        {
            return null;
        }

        if (_join is null)
        {
            _scratch = Destination?.CreateScratch();
            _join = new ChunkJoin(_options, new ChunkStore(_scratch?.File, Monitor, _scratch?.Name), Monitor);
        }

        return _join;
    }

    private void Deliver()
    {
        if (OpenJoin() is not { } join)
        {
            return;
        }

        JoinedFile file = join.Finish();
        var written = new Written(FileNames.MakeSafe(file.FileName) ?? "joined.bin");
        using Stream bytes = join.Store.Open(file.Pieces);
        if (Destination is null)
        {
            WriteObject(file.Bytes ?? bytes.ReadToArray(file.Length), enumerateCollection: false);
        }
        else if (_scratch is not null && join.Store.Is(file.Pieces))
        {
            Destination.Add(_scratch, written);
            _scratch = null;
        }
        else
        {
            Destination.Write(sink =>
            {
                sink.PutAll(bytes);
                return written;
            });
        }

        DiscardChunks();
        Destination?.EndItem();
    }

    private void DiscardChunks()
    {
        _join?.Dispose();
        _scratch?.Dispose();
    }
}
