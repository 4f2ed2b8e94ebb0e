using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Readers.Runs;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>Decodes a bare value that was taken. Its reader gives only data, so nothing here can fail.</summary>
/// <param name="value">The value.</param>
/// <param name="characters">A buffer for its characters, which holds its head at least.</param>
internal sealed class BareValueStream(BareValue value, byte[] characters) : ReadOnlyStream
{
    private DecoderState _state = new(DecodeOptions.Auto);
    private int _start;
    private int _end = -1;

    /// <summary>The bytes of a value whose head is all of it.</summary>
    public static byte[] Decode(ReadOnlySpan<byte> head)
    {
        byte[] bytes = new byte[head.Length * 3 / 4];
        new DecoderState(DecodeOptions.Auto).Decode(head, bytes, 0, out _, out _);
        return bytes;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int written = 0;
        while (written == 0 && count > 0 && (_start < _end || Refill()))
        {
            ReadOnlySpan<byte> text = characters.AsSpan(_start, _end - _start);
            _state.Decode(text, buffer.AsSpan(offset, count), 0, out int consumed, out written);
            _start += consumed;
        }

        return written;
    }

    private bool Refill()
    {
        if (_end < 0)
        {
            value.Head.CopyTo(characters);
        }

        _end = _end < 0 ? value.Head.Length : value.Read(characters);
        _start = 0;
        return _end > 0;
    }
}
