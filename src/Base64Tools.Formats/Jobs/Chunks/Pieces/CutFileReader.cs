using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>
/// Gives the text of files as UTF-8. They may each have a mark, or be cut from one file inside a character.
/// </summary>
internal sealed class CutFileReader(ByteSink text)
{
    private const int SampleSize = 256;
    private const int WideBufferSize = 16 * 1024;

    private readonly byte[] _sample = new byte[SampleSize];
    private UnicodeForm _form = UnicodeForm.Utf8;
    private Decoder? _wideDecoder;
    private long _wideByteCount;

    private bool IsInsideUnit => _wideByteCount % _form.UnitSize != 0;

    public void Copy(Stream file)
    {
        int length = file.ReadFully(_sample, 0, SampleSize);
        int mark = ChooseForm(_sample.AsSpan(0, length));
        var content =
            new PrefixedStream(_sample.AsMemory(mark, length - mark), length < SampleSize ? Stream.Null : file);
        if (_wideDecoder is null)
        {
            text.PutAll(content);
            return;
        }

        byte[] bytes = new byte[WideBufferSize];
        char[] characters = new char[WideBufferSize];
        for (int read; (read = content.Read(bytes, 0, bytes.Length)) > 0; _wideByteCount += read)
        {
            text.Put(new string(characters, 0, _wideDecoder.GetChars(bytes, 0, read, characters, 0)));
        }
    }

    /// <summary>Half a character at the end becomes one that no decoder takes.</summary>
    public void Finish()
    {
        text.Put(IsInsideUnit ? "\uFFFD" : "");
        Start(UnicodeForm.Utf8);
    }

    // Returns the length of the mark.
    private int ChooseForm(ReadOnlySpan<byte> head)
    {
        if (!IsInsideUnit && UnicodeForm.FromMark(head) is { } marked)
        {
            Start(marked);
            return marked.Mark.Length;
        }

        bool mayGoOn = IsInsideUnit || head.Length < _form.UnitSize || head.IndexOf((byte)0) >= 0;
        if (_wideDecoder is null || !mayGoOn)
        {
            Start(UnicodeForm.FromZeros(head));
        }

        return 0;
    }

    private void Start(UnicodeForm form) =>
        (_form, _wideDecoder, _wideByteCount) = (form, form.UnitSize > 1 ? form.Replacing.GetDecoder() : null, 0);
}
