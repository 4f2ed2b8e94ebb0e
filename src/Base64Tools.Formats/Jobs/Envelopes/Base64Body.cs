using System.Globalization;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>Decodes the Base64 at a cursor. A subclass says where in its document the value ends.</summary>
internal abstract class Base64Body(TextCursor text, DecodeOptions options, IWorkMonitor monitor) : ReadOnlyStream
{
    private readonly PinnedMarks _marks = new();
    private DecoderState _state = new(options);
    private int _run;
    private bool _ended;
    private long _textLength;
    private long _byteCount;

    public Base64Alphabet Alphabet => _state.Alphabet;

    public bool IsPadded => _state.SawPadding;

    public bool IsCanonical => _state.IsCanonical(_textLength, _byteCount);

    protected TextCursor Text => text;

    protected DecodeOptions Options => options;

    protected IWorkMonitor Monitor => monitor;

    /// <summary>Whether the decoder has passed anything but data, padding and line breaks.</summary>
    protected bool HasSkipped => _state.SawBlank || _state.SkippedCount > 0 || options.SpaceAsPlus;

    public sealed override int Read(byte[] buffer, int offset, int count)
    {
        int written = 0;
        while (written == 0 && count > 0 && !_ended)
        {
            if (_run == 0 && (_run = NextRun()) == 0)
            {
                Finish();
                break;
            }

            DecodeStatus status = _state.Decode(text.Peek()[.._run], buffer.AsSpan(offset, count), text.Offset, out int consumed, out written);
            Inspect(consumed, status == DecodeStatus.Failed, buffer.AsSpan(offset, written));
            TextCursor locator = text;
            _marks.Update(_state, status, ref locator);
            if (status == DecodeStatus.Failed)
            {
                throw Failure();
            }

            text.Advance(consumed);
            _run -= consumed;
            _textLength += consumed;
            _byteCount += written;
        }

        return written;
    }

    /// <summary>How many of the buffered bytes at the cursor belong to the value. At its end, consumes what closes it and returns 0.</summary>
    protected abstract int NextRun();

    /// <summary>Sees what was just decoded, while its text is still at the cursor.</summary>
    protected virtual void Inspect(int consumed, bool failed, ReadOnlySpan<byte> bytes)
    {
    }

    /// <summary>Runs once the value has proved valid.</summary>
    protected virtual void Completed()
    {
    }

    protected virtual string Advise(DecodeFault fault) => FaultAdvice.For(fault, options);

    private void Finish()
    {
        _ended = true;
        text.ThrowIfFailed();
        if (_state.Finish() == DecodeStatus.Failed)
        {
            throw Failure();
        }

        if (_state.SkippedCount > 0)
        {
            string count = _state.SkippedCount == 1 ? "1 character that is" : _state.SkippedCount.ToString(CultureInfo.InvariantCulture) + " characters that are";
            monitor.Warn($"Skipped {count} not Base64, the first at {_marks[_state.FirstSkipped]}.");
        }

        Completed();
    }

    private Base64ToolsException Failure()
    {
        DecodeFault fault = _state.Fault;
        TextPosition at = _marks[fault.Offset];
        return new Base64ToolsException((ErrorId)fault.Kind, $"{fault.Describe(at)} {Advise(fault)}", at);
    }
}

/// <summary>A value that runs to the end of its cursor.</summary>
internal sealed class WholeBody(TextCursor text, DecodeOptions options, IWorkMonitor monitor) : Base64Body(text, options, monitor)
{
    protected override int NextRun() => Text.Peek().Length;
}
