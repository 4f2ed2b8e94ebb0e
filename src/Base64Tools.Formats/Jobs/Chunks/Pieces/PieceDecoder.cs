using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>
/// Decodes text that is handed to it, piece after piece, into the store. A piece holds any number of values, each of
/// which ends at its padding or where the caller says; but in one text that was cut anywhere, only padding ends one.
/// </summary>
internal sealed class PieceDecoder(ChunkStore store, bool isOneText, CancellationToken stopping)
{
    private readonly PinnedMarks _marks = new();
    private readonly CutEvidence _evidence = new();
    private readonly TextWindow _string = new();
    private DecoderState _state = new(Options);
    private PieceFault? _fault;

    // Counts all text so far, so that marks from different cursors never meet.
    private long _passed;

    // The open value.
    private long _byteCount;
    private byte _lastByte;
    private int _padding;
    private bool _endsOnByte;
    private TextPosition? _surplusAt;

    /// <summary>Either alphabet, with or without padding.</summary>
    public static DecodeOptions Options => DecodeOptions.Auto;

    public bool IsOneText => isOneText;

    public bool HasFault => _fault is not null;

    /// <summary>
    /// Whether values that were decoded one by one would also be sound as one text, with other bytes.
    /// </summary>
    public bool MayBeOneText => !isOneText && _evidence.MayBeOneText;

    /// <summary>Whether one text had more or less padding than its length calls for.</summary>
    public bool HasUnfitPadding { get; private set; }

    private bool HasStopped => _fault is { KeepsBytes: false };

    private int PaddingNeeded => (int)(3 - (_byteCount % 3)) % 3;

    public static bool IsData(int unit) => AsciiText.IsLetterOrDigit(unit) || unit is '+' or '/' or '-' or '_';

    public void Begin(bool hashes)
    {
        store.BeginPiece(hashes);
        if (!isOneText && HasFault)
        {
            _fault = null;
            StartValue();
        }
    }

    /// <summary>Decodes a string as one piece.</summary>
    public Piece Decode(string text, bool hashes)
    {
        Begin(hashes);
        _string.Start(text);
        while (!HasStopped && _string.MoveNext(stopping))
        {
            Write(_string.Current, _string.Offset, _string);
        }

        return End();
    }

    /// <summary>Decodes and passes the next bytes of a cursor, which it holds already.</summary>
    public void Write(TextCursor text, int count)
    {
        Write(text.Peek()[..count], text.Offset, text);
        text.Advance(count);
    }

    /// <summary>
    /// Decodes text whose first byte the locator knows by this offset. After a fault, text is passed over.
    /// </summary>
    public void Write(ReadOnlySpan<byte> text, long offset, ILocator locator)
    {
        var shifted = new ShiftedLocator(locator, offset - _passed);
        while (!text.IsEmpty && !HasStopped)
        {
            int length = NextRun(text, shifted);
            Decode(text[..length], ref shifted);
            text = text[length..];
        }
    }

    /// <summary>A delimiter, or the end of a string, has come.</summary>
    public void EndPart()
    {
        if (!isOneText)
        {
            EndValue();
        }
    }

    public Piece End()
    {
        EndPart();
        return store.EndPiece(_fault);
    }

    /// <summary>Checks the end of the one text.</summary>
    public PieceFault? Finish()
    {
        if (isOneText)
        {
            EndValue();
        }

        return isOneText ? _fault : null;
    }

    // Padding, and what follows it, goes one character at a time.
    private int NextRun(ReadOnlySpan<byte> text, ShiftedLocator locator)
    {
        if (text[0] == '=')
        {
            NotePadding(locator);
            return 1;
        }

        if (_padding > 0)
        {
            if (!IsData(text[0]))
            {
                return 1;
            }

            PassPadding();
        }

        return text.IndexOf((byte)'=').OrIfMissing(text.Length);
    }

    private void NotePadding(ShiftedLocator locator)
    {
        if (_padding == 0)
        {
            _endsOnByte = _state.OpenCount != 1 && !_state.HasSpareBits;
        }

        _padding = Math.Min(_padding + 1, 4);
        if (_padding > PaddingNeeded)
        {
            _surplusAt ??= locator.Locate(_passed);
        }
    }

    // Only what an encoder could have written ends a chunk. The "key=" before a value is left for the decoder to
    // refuse.
    private void PassPadding()
    {
        if (_padding == PaddingNeeded && _endsOnByte)
        {
            EndValue();
        }
        else
        {
            (_byteCount, _padding) = (0, 0);
        }
    }

    private void Decode(ReadOnlySpan<byte> run, ref ShiftedLocator locator)
    {
        for (int done = 0; done < run.Length && !HasStopped;)
        {
            Span<byte> space = store.Reserve();
            DecodeStatus status = _state.Decode(run[done..], space, _passed, out int consumed, out int written);
            _marks.Update(_state, status, ref locator);
            _lastByte = written > 0 ? space[written - 1] : _lastByte;
            _byteCount += written;
            store.Commit(written);
            _passed += consumed;
            done += consumed;
            if (status == DecodeStatus.Failed)
            {
                _fault = PieceAdvice.IsTypeName(run[..done], run[done..])
                    ? PieceAdvice.DescribeTypeName(_state.Fault, _marks[_state.Fault.Offset])
                    : DescribeFault();

                // The refused character has a mark, which the next piece must not inherit.
                _passed++;
            }
        }
    }

    private void EndValue()
    {
        if (HasStopped)
        {
            return;
        }

        if (_state.Finish() == DecodeStatus.Failed)
        {
            _fault = DescribeFault();
        }
        else if (isOneText)
        {
            HasUnfitPadding |= _surplusAt is not null || (_padding > 0 && _padding < PaddingNeeded);
        }
        else if (_surplusAt is { } at)
        {
            _fault ??= PieceAdvice.Describe(new DecodeFault(FaultReason.SurplusPadding, 0, 0), at, isOneText);
        }

        _evidence.Add(_byteCount, _lastByte, _padding);
        StartValue();
    }

    private void StartValue() => (_state, _byteCount, _padding, _surplusAt) = (new DecoderState(Options), 0, 0, null);

    private PieceFault DescribeFault() => PieceAdvice.Describe(_state.Fault, _marks[_state.Fault.Offset], isOneText);

    private readonly struct ShiftedLocator(ILocator inner, long shift) : ILocator
    {
        public TextPosition Locate(long offset) => inner.Locate(offset + shift);
    }
}
