using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

internal enum DecodeStatus
{
    Done,
    DestinationFull,
    Failed,
}

/// <summary>
/// The one state machine behind every way to decode. Kernels convert whole valid groups and stop at anything else;
/// this owns padding, the carry between buffers and every error, so results depend on neither kernel nor buffer size.
/// A byte is written as soon as its last bit arrives, so finishing writes nothing.
/// </summary>
internal partial struct DecoderState
{
    public const int MaxMarks = 6;
    private const long None = -1;

    private readonly DecodeOptions _options;
    private DecodeTable _table;
    private Base64Alphabet? _detected;

    // The open group.
    private int _count;
    private int _spareBits;
    private int _padding;
    private bool _closed;
    private bool _mayContinue;

    // Something that encoding the bytes would not give back, and that does not show in the length.
    private bool _irregular;

    // Spaces that may be lost plus signs. Only the remainders of the counts by four matter.
    private bool _doubtsSpaces;
    private bool _spaceInsideGroup;
    private int _spaces;

    // A UTF-8 sequence that is not complete yet.
    private int _codePoint;
    private int _continuations;

    // Offsets that a later error or warning may have to point back to.
    private long _lastData = None;
    private long _groupEnd = None;
    private long _strayPadding = None;
    private long _firstSpace = None;
    private long _sequenceStart = None;

    public DecoderState(DecodeOptions options)
    {
        _options = options;
        _table = options.FirstTable;
        _doubtsSpaces = options.DoubtsSpaces;
    }

    public DecodeFault Fault { get; private set; }

    /// <summary>How many foreign characters <see cref="DecodeMode.Lenient"/> skipped.</summary>
    public long SkippedCount { get; private set; }

    public long FirstSkipped { get; private set; } = None;

    /// <summary>
    /// Whether a space or a tab was skipped. Every envelope has one of these, or a foreign character.
    /// </summary>
    public bool SawBlank { get; private set; }

    public bool SawPadding { get; private set; }

    /// <summary>Data characters in the open group.</summary>
    public readonly int OpenCount => _count;

    /// <summary>Padding that has closed no group.</summary>
    public readonly int OpenPadding => _padding;

    /// <summary>Whether the open group ends in set bits that belong to no whole byte.</summary>
    public readonly bool HasSpareBits => _spareBits != 0;

    /// <summary>The alphabet that a character of the value has proved, if one has.</summary>
    public readonly Base64Alphabet? DetectedAlphabet => _detected;

    public readonly Base64Alphabet Alphabet => _detected ?? _options.DefaultAlphabet;

    /// <summary>
    /// Whether nothing but data, padding and line breaks has been read, so that no envelope can be there.
    /// </summary>
    public readonly bool IsBare => !SawBlank && SkippedCount == 0;

    /// <summary>Whether nothing is pending, so that another decoder could start here.</summary>
    public readonly bool IsBetweenGroups => (_count | _padding | _continuations) == 0 && !_closed;

    private readonly DecodeMode Mode => _options.Mode;

    // Until the first blank is on record, and while spaces are in doubt, each one must pass through here.
    private readonly Gaps KernelGaps =>
        SawBlank && !_doubtsSpaces && !_options.SpaceAsPlus ? Gaps.Whitespace : _options.LineBreaks;

    /// <summary>
    /// The state after text that is known to hold only whole groups of one alphabet, and line breaks.
    /// </summary>
    public static DecoderState After<TChar>(ReadOnlySpan<TChar> groups, DecodeOptions options)
        where TChar : unmanaged, IEquatable<TChar>
    {
        var state = new DecoderState(options);
        if (options.Mode != DecodeMode.Auto || groups.IsEmpty)
        {
            return state;
        }

        // Any sign but the slash settles all that was open.
        foreach (char sign in "+-_/")
        {
            if (!state._table.Contains(sign) && groups.IndexOf(Unit.Of<TChar>(sign)) >= 0 && state.TryWidenTable(sign))
            {
                break;
            }
        }

        return state;
    }

    /// <summary>
    /// Decodes the next piece of a value, whose first unit lies at <paramref name="offset"/>. The piece is consumed
    /// whole if the destination holds three quarters of its length, rounded up.
    /// </summary>
    public unsafe DecodeStatus Decode<TChar>(
        ReadOnlySpan<TChar> source, Span<byte> destination, long offset, out int consumed, out int written)
        where TChar : unmanaged
    {
        fixed (TChar* start = source)
        fixed (byte* output = destination)
        {
            var window = new DecodeWindow<TChar>(start, source.Length, output, destination.Length);
            DecodeStatus status = DecodeStatus.Done;
            while (window.Remaining > 0)
            {
                if (window.Remaining >= 4 && IsBetweenGroups && _table.Contains(Unit.Read(window.Source)))
                {
                    KernelDispatch.Decode(_options.Kernel, _table, KernelGaps, ref window);
                    if (window.Remaining == 0)
                    {
                        break;
                    }
                }

                status = Step(Unit.Read(window.Source), offset + Unit.Distance(start, window.Source), ref window);
                if (status != DecodeStatus.Done)
                {
                    break;
                }

                window.Source++;
            }

            consumed = (int)Unit.Distance(start, window.Source);
            written = (int)(window.Destination - output);
            return status;
        }
    }

    /// <summary>Checks the end of the value.</summary>
    public DecodeStatus Finish()
    {
        if (_continuations > 0)
        {
            return Fail(FaultReason.ForeignCharacter, _sequenceStart, 0x80);
        }

        if (_doubtsSpaces && _firstSpace != None && !SpacesAreLayout())
        {
            return Fail(FaultReason.AmbiguousSpace, _firstSpace);
        }

        if (_count <= 1)
        {
            return _count == 0 ? DecodeStatus.Done : Fail(FaultReason.LoneCharacter, _lastData);
        }

        bool needsPadding = Mode switch
        {
            DecodeMode.Strict or DecodeMode.Standard => _options.Padding || _padding > 0,
            DecodeMode.Forgiving => _padding > 0,
            _ => false,
        };
        if (needsPadding)
        {
            return Fail(FaultReason.MissingPadding, _groupEnd);
        }

        return Mode switch
        {
            DecodeMode.Strict when HasSpareBits => Fail(FaultReason.SpareBits, _lastData),
            DecodeMode.Auto when HasSpareBits => Fail(FaultReason.CutOff, _lastData),
            _ => DecodeStatus.Done,
        };
    }

    /// <summary>Whether a finished value of this length is exactly what encoding its bytes gives.</summary>
    public readonly bool IsCanonical(long textLength, long byteCount)
    {
        bool isPaddedProperly = _padding == 0 && (_options.Padding ? _count == 0 : !SawPadding);
        EncodeOptions form = _options.Padding ? EncodeOptions.Standard : EncodeOptions.Url;
        return !_irregular && !HasSpareBits && isPaddedProperly && textLength == form.GetLength(byteCount);
    }

    /// <summary>
    /// Lists the offsets that an error or warning may yet name, so that they can be located before the text is dropped.
    /// </summary>
    public readonly int CopyMarks(Span<long> marks)
    {
        int count = 0;
        Add(marks, _count > 0 ? _lastData : None);
        Add(marks, _count > 0 ? _groupEnd : None);
        Add(marks, _padding > 0 ? _strayPadding : None);
        Add(marks, _doubtsSpaces ? _firstSpace : None);
        Add(marks, _continuations > 0 ? _sequenceStart : None);
        Add(marks, FirstSkipped);
        return count;

        void Add(Span<long> list, long mark)
        {
            if (mark != None)
            {
                list[count++] = mark;
            }
        }
    }

    private readonly bool SpacesAreLayout()
    {
        bool wholeGroups = ((_count + _padding) & 3) == 0;
        bool endsInPadding = _closed || _padding > 0;
        return wholeGroups && (!_spaceInsideGroup || (endsInPadding && (_spaces & 3) != 0));
    }

    private DecodeStatus Fail(FaultReason reason, long offset, int character = 0)
    {
        Fault = new DecodeFault(reason, offset, character);
        return DecodeStatus.Failed;
    }
}
