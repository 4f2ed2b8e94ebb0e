using System.Globalization;
using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Decodes a located value, and has it judged. It gives all the bytes before a fault, and then throws.
/// </summary>
internal sealed class Base64Body : ReadOnlyStream
{
    private readonly ValueText _text;
    private readonly Judge _judge;
    private readonly Trial _trial;
    private readonly Crc24? _checksum;
    private readonly PinnedMarks _marks = new();
    private DecoderState _state;
    private Base64ToolsException? _failure;
    private bool _hasStarted;
    private bool _hasEnded;
    private long _textLength;
    private long _byteCount;

    public Base64Body(LocatedValue value, Judge judge)
    {
        (_text, _judge) = (value.Text, judge);
        _trial = new Trial(value, judge);
        _state = new DecoderState(Conventions.Of(value.Envelope).Apply(judge.Options));
        _checksum = value.Envelope == Envelope.OpenPgp ? new Crc24() : null;
    }

    public Base64Alphabet Alphabet => _state.Alphabet;

    public bool IsPadded => _state.SawPadding;

    public bool IsCanonical => _state.IsCanonical(_textLength, _byteCount);

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            _trial.Open();
        }

        int written = 0;
        while (written == 0 && count > 0 && !_hasEnded)
        {
            ReadOnlySpan<byte> run = _failure is null ? _text.NextRun() : throw _failure;
            if (run.IsEmpty)
            {
                Finish();
            }
            else
            {
                written = Decode(run, buffer.AsSpan(offset, count));
            }
        }

        return written;
    }

    private static long BytesIn(long characters) => characters * 3 / 4;

    private int Decode(ReadOnlySpan<byte> run, Span<byte> output)
    {
        TextCursor cursor = _text.Cursor;
        int open = _state.OpenCount;
        DecodeStatus status = _state.Decode(run, output, cursor.Offset, out int consumed, out int written);
        bool failed = status == DecodeStatus.Failed;
        _text.Review(consumed, isRegular: !failed && _state.IsBare && !_judge.Options.SpaceAsPlus);

        // If every character counted as data, there is no need to look at any.
        bool isUnbroken =
            written == BytesIn(open + (long)consumed) - BytesIn(open) && _state.OpenCount == (open + consumed) % 4;
        _trial.Observe(run[..consumed], isUnbroken && consumed > 8 && !_judge.Options.SpaceAsPlus, _state);
        _checksum?.Add(output[..written]);
        _marks.Update(_state, status, ref cursor);

        cursor.Advance(consumed);
        _textLength += consumed;
        _byteCount += written;
        _failure = failed ? _trial.Refuse(_state, _marks[_state.Fault.Offset]) : null;
        return written;
    }

    private void Finish()
    {
        _hasEnded = true;
        bool failed = _state.Finish() == DecodeStatus.Failed;
        _trial.Close(_state, failed ? _marks[_state.Fault.Offset] : null);
        if (_state.SkippedCount > 0)
        {
            string count = _state.SkippedCount == 1
                ? "1 character that is"
                : _state.SkippedCount.ToString(CultureInfo.InvariantCulture) + " characters that are";
            _judge.Monitor.Warn($"Skipped {count} not Base64, the first at {_marks[_state.FirstSkipped]}.");
        }

        // RFC 9580 forbids refusing a block for its checksum.
        if (_text.Checksum is var (declared, at) && declared != _checksum?.ArmorLine)
        {
            _judge.Monitor.Warn(
                $"The CRC-24 checksum at {at} does not match the data, so the block was probably changed on its way.");
        }
    }
}
