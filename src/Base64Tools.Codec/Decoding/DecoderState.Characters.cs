using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

// The rules for one character at a time.
internal partial struct DecoderState
{
    /// <summary>No-break and zero-width spaces, direction marks, the soft hyphen and the byte-order mark.</summary>
    public static bool IsPasteResidue(int codePoint) =>
        codePoint is 0x00A0 or 0x00AD or 0x2007 or (>= 0x200B and <= 0x200F) or 0x202F or 0x2060 or 0xFEFF;

    /// <summary>The characters in which the standard and the URL alphabet differ.</summary>
    private static bool IsSign(int character) => character is '+' or '/' or '-' or '_';

    private unsafe DecodeStatus Step<TChar>(int character, long offset, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 1 && Mode == DecodeMode.Auto && (character >= 0x80 || _continuations > 0))
        {
            return StepUtf8(character, offset);
        }

        if (character == ' ' && _options.SpaceAsPlus)
        {
            character = '+';
            _irregular = true;
        }

        if (!_table.Contains(character) && !TryWidenTable(character))
        {
            return StepOther(character, offset, isUtf8: sizeof(TChar) == 1);
        }

        if (_padding > 0 || _closed)
        {
            if (_padding > 0 && Mode != DecodeMode.Lenient)
            {
                return Fail(FaultReason.StrayPadding, _strayPadding);
            }

            bool mayStartAnother = Mode == DecodeMode.Lenient || (Mode == DecodeMode.Auto && _mayContinue);
            if (_closed && !mayStartAnother)
            {
                return Fail(FaultReason.DataAfterPadding, offset);
            }

            _padding = 0;
            _closed = false;
            _irregular = true;
        }

        int bits = (_spareBits << 6) | _table[character];
        int spare = (6 - (2 * _count)) & 7;
        if (_count > 0)
        {
            if (window.Room == 0)
            {
                return DecodeStatus.DestinationFull;
            }

            *window.Destination++ = (byte)(bits >> spare);
        }

        _spareBits = bits & ((1 << spare) - 1);
        _count = (_count + 1) & 3;
        _lastData = offset;
        _groupEnd = offset + 1;
        return DecodeStatus.Done;
    }

    /// <summary>
    /// Takes a character that <see cref="DecodeOptions.FirstTable"/> withheld, and records what it proves.
    /// </summary>
    private bool TryWidenTable(int character)
    {
        if (!IsSign(character))
        {
            return false;
        }

        bool provesUrl = _options.DetectsAlphabet && _detected is null && character is '-' or '_';
        Base64Alphabet alphabet = provesUrl ? Base64Alphabet.Url : Alphabet;
        if (!alphabet.DecodeTable.Contains(character))
        {
            return false;
        }

        _detected = alphabet;
        _doubtsSpaces &= character == '/';
        _table = _doubtsSpaces ? alphabet.TableWithoutPlus : alphabet.DecodeTable;
        return true;
    }

    private DecodeStatus StepOther(int character, long offset, bool isUtf8)
    {
        if (character == _options.PaddingCharacter)
        {
            return StepPadding(offset);
        }

        if (character is ' ' or '\t' or '\r' or '\n' or '\f' && Mode != DecodeMode.Strict)
        {
            StepWhitespace(character, offset);
            return DecodeStatus.Done;
        }

        if (Mode == DecodeMode.Lenient)
        {
            bool continuesCharacter = isUtf8 ? (character & 0xC0) == 0x80 : char.IsLowSurrogate((char)character);
            FirstSkipped = SkippedCount == 0 ? offset : FirstSkipped;
            SkippedCount += continuesCharacter && SkippedCount > 0 ? 0 : 1;
            return DecodeStatus.Done;
        }

        if (Mode == DecodeMode.Auto && IsPasteResidue(character))
        {
            return DecodeStatus.Done;
        }

        return _options.DetectsAlphabet && IsSign(character)
            ? Fail(FaultReason.MixedAlphabets, offset)
            : Fail(FaultReason.ForeignCharacter, offset, character);
    }

    private void StepWhitespace(int character, long offset)
    {
        _mayContinue |= character is '\r' or '\n';
        SawBlank |= character is ' ' or '\t';
        if (character == ' ' && _doubtsSpaces)
        {
            _firstSpace = _firstSpace == None ? offset : _firstSpace;
            _spaceInsideGroup |= ((_count + _padding) & 3) != 0;
            _spaces = (_spaces + 1) & 3;
        }
    }

    private DecodeStatus StepPadding(long offset)
    {
        SawPadding = true;

        // After a lone character the fault is that character, or the data that follows: the end will tell.
        if (_count != 1 && Mode == DecodeMode.Strict && !_options.Padding)
        {
            return Fail(FaultReason.ForbiddenPadding, offset);
        }

        if (_count == 0 && Mode is not (DecodeMode.Lenient or DecodeMode.Auto))
        {
            return Fail(FaultReason.SurplusPadding, offset);
        }

        _strayPadding = _padding == 0 ? offset : _strayPadding;
        _padding = (_padding & 3) + 1;
        _groupEnd = offset + 1;
        if (_count < 2 || _count + _padding < 4)
        {
            return DecodeStatus.Done;
        }

        if (_spareBits != 0 && Mode == DecodeMode.Strict)
        {
            return Fail(FaultReason.SpareBits, _lastData);
        }

        _irregular |= _spareBits != 0;
        _mayContinue = _padding == 2;
        _closed = true;
        _count = _padding = _spareBits = 0;
        return DecodeStatus.Done;
    }

    // Paste residue takes two or three bytes, so longer sequences are foreign from their first byte.
    private DecodeStatus StepUtf8(int unit, long offset)
    {
        if (_continuations == 0)
        {
            _sequenceStart = offset;
            (_continuations, _codePoint) = unit switch
            {
                0xC2 => (1, unit & 0x1F),
                0xE2 or 0xEF => (2, unit & 0x0F),
                _ => (0, 0),
            };
            return _continuations > 0 ? DecodeStatus.Done : Fail(FaultReason.ForeignCharacter, offset, unit);
        }

        _codePoint = (_codePoint << 6) | (unit & 0x3F);
        if ((unit & 0xC0) != 0x80 || (_continuations == 1 && !IsPasteResidue(_codePoint)))
        {
            return Fail(FaultReason.ForeignCharacter, _sequenceStart, 0x80);
        }

        _continuations--;
        return DecodeStatus.Done;
    }
}
