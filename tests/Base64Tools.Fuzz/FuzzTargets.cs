using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks;
using Base64Tools.Formats.Jobs.Chunks.Joining;
using Base64Tools.Formats.Jobs.Chunks.Storing;
using Base64Tools.Formats.Jobs.DataUris;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Jobs.Notes;
using Base64Tools.Formats.Jobs.TextCodecs;
using Base64Tools.Formats.Jobs.Tokens;
using Base64Tools.Formats.Values;

namespace Base64Tools.Fuzz;

/// <summary>
/// Each target gives any bytes to one of our parsers. It throws if a foreign exception escapes, or if two ways of
/// reading disagree.
/// </summary>
internal static class FuzzTargets
{
    public static IReadOnlyDictionary<string, Action<byte[]>> All { get; } = new Dictionary<string, Action<byte[]>>
    {
        ["decoder"] = CompareKernels,
        ["envelopes"] = OpenEnvelopes,
        ["data-uris"] = input =>
            OpenEnvelopes(input is [(byte)'<' or (byte)'u' or (byte)'!', ..] ? input : [.. "data:"u8, .. input]),
        ["signatures"] = InspectContent,
        ["chunks"] = JoinChunks,
        ["tokens"] = ReadTokens,
        ["finding"] = input => FindTarget.Run(input),
    };

    // The first two bytes choose the options and the split.
    private static void CompareKernels(byte[] input)
    {
        if (input is not [var choice, var split, ..])
        {
            return;
        }

        var options = new DecodeOptions(
            (DecodeMode)(choice % 5),
            choice < 128 ? null : Base64Alphabet.Presets[choice % Base64Alphabet.Presets.Length]);
        byte[] narrow = [.. input.Skip(2)];
        char[] wide = Encoding.UTF8.GetChars(narrow);
        string[] expected = [Decode<byte>(narrow, options.WithKernel(Kernel.Scalar), 0),
            Decode<char>(wide, options.WithKernel(Kernel.Scalar), 0)];
        foreach (DecodeOptions other in KernelDispatch.Supported.Select(options.WithKernel))
        {
            Require(
                expected[0] == Decode<byte>(narrow, other, Math.Min(split, narrow.Length)),
                "A kernel or a split changed the result for UTF-8.");
            Require(
                expected[1] == Decode<char>(wide, other, Math.Min(split, wide.Length)),
                "A kernel or a split changed the result for UTF-16.");
        }

        bool isPlain = BulkCodec.TryDecode(new string(wide), options, long.MaxValue, out byte[]? bytes);
        Require(!isPlain || expected[1] == Convert.ToBase64String(bytes!), "The predicted length changed the result.");
    }

    private static string Decode<TChar>(TChar[] text, DecodeOptions options, int split)
        where TChar : unmanaged
    {
        var state = new DecoderState(options);
        byte[] bytes = new byte[text.Length];
        return state.Decode<TChar>(text.AsSpan(0, split), bytes, 0, out _, out int written) == DecodeStatus.Done
            && state.Decode<TChar>(text.AsSpan(split), bytes.AsSpan(written), split, out _,
                out int more) == DecodeStatus.Done && state.Finish() == DecodeStatus.Done
            ? Convert.ToBase64String(bytes, 0, written + more)
            : $"{state.Fault.Kind} at {state.Fault.Offset}";
    }

    private static void OpenEnvelopes(byte[] input)
    {
        var text = new TextSource(Encoding.UTF8.GetString(input));
        foreach (DecodeRequest request in new[] { new DecodeRequest(DecodeOptions.Auto),
            new DecodeRequest(DecodeOptions.Lenient) })
        {
            string? Read(Source source) =>
                Try(() => string.Join("|", request.Read(source, new WarningList()).Select(Describe)));
            Require(
                (Read(text) is not null) == request.Accepts(text, new WarningList()), "Testing and decoding disagree.");
            Require(
                request.TryReadWhole(text) is not { } whole || Describe(whole) == Read(text),
                "The short cut for plain strings changed the result.");
            var warnings = new WarningList();
            bool hasShortCut = request.TryReadWhole(text) is not null || request.TryReadShort(text.Text) is not null;
            Require(
                !hasShortCut || (request.CanRead(text, warnings) && warnings.Warnings.Count == 0),
                "A short cut hid a warning.");
            Require(
                (Read(new BytesSource(input)) is not null) == (Diagnosis.Of(new BytesSource(input), request,
                    new WarningList()).Failure is null),
                "The diagnosis disagrees.");
        }
    }

    private static string Describe(Payload payload)
    {
        byte[] bytes = payload.ReadAllBytes();
        string name =
            FileNames.ForDecoded(payload.FileName, null, ContentType.Of(ContentSample.Of(bytes)), payload.DeclaredType);
        Require(name.IndexOfAny(['/', '\\', ':', '\0']) < 0 && name[0] != '.', "A name is not a harmless leaf.");
        TextDetection.TryRead(bytes, payload.ChooseEncoding(bytes, null), out _);
        return Convert.ToBase64String(bytes);
    }

    private static void InspectContent(byte[] input)
    {
        var file = new BytesSource(input) { Path = "a.docx" };
        Try(
            () => new DataUriRequest(null, null, null).Read(file, new WarningList()).ToText(
                new Snippet(DataUriForm.Json), file.FileName));
        new EncodeRequest(new OutputFormat(default, new LayoutChoice(Base64Format.Pem))).ToText(
            file, new WarningList());
        var text = new TextSource(Convert.ToBase64String(input));
        var request = new DecodeRequest(DecodeOptions.Standard)
        {
            ExpectedType = new ExpectedType("*", _ => true),
            MaxSize = 1 << 20
        };
        Diagnosis.Of(text, request, new WarningList());
        Diagnosis.Of(text, request with { Decompress = true }, new WarningList());
    }

    private static void JoinChunks(byte[] input) => Try(() =>
    {
        var monitor = new WarningList();
        var delimiter = new ChunkDelimiter(input.Length % 2 == 0 ? null : @",\n");
        using var join =
            new ChunkJoin(new JoinOptions(delimiter, input.Length % 5 == 0), new ChunkStore(null, monitor), monitor);
        join.Add(new BytesSource(input));
        JoinedFile file = join.Finish();
        Require(join.Store.Open(file.Pieces).Drain() == file.Length, "The joined length is not the announced one.");
        return file;
    });

    private static void ReadTokens(byte[] input)
    {
        string text = Encoding.UTF8.GetString(input);
        foreach (string token in new[] { text, $"eyJhbGciOiJub25lIn0.{Base64Text.Encode(input, EncodeOptions.Url)}." })
        {
            Try(() => Jwt.Parse(token, new WarningList()))?.TimeOf("exp");
        }

        Try(() => NoteText.Read(text));
        EncodingResolver.Resolve(text, default);
        Try(() => EncodingResolver.Reverse(text, KnownCodecs.All[input.Length % KnownCodecs.All.Count]));
    }

    private static T? Try<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Base64ToolsException)
        {
            return null;
        }
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }
}
