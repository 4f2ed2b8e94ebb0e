#if NET
using System.Buffers;
#endif
using System.Collections.Concurrent;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Bytes to search for, by vector where the platform can.</summary>
internal sealed class ByteSet
{
    public const string LettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private static readonly ConcurrentDictionary<string, ByteSet> Known = new();

    private readonly bool[] _members = new bool[256];
#if NET
    private readonly SearchValues<byte> _values;
#endif

    /// <param name="members">One character for each byte.</param>
    public ByteSet(string members)
    {
        byte[] bytes = new byte[members.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)members[i];
            _members[bytes[i]] = true;
        }
#if NET
        _values = SearchValues.Create(bytes);
#endif
    }

    /// <summary>The characters of the standard and the URL alphabet, and padding.</summary>
    public static ByteSet Base64 => field ??= new ByteSet(LettersAndDigits + "+/-_=");

    /// <summary>A shared set, for members that are put together at run time from a few parts.</summary>
    public static ByteSet Of(string members) => Known.GetOrAdd(members, static text => new ByteSet(text));

    public bool Contains(int unit) => (uint)unit < 256 && _members[unit];

    public bool ContainsAll(ReadOnlySpan<byte> text) => CountMembers(text) == text.Length;

#if NET
    /// <summary>The length of the run of members that starts the text.</summary>
    public int CountMembers(ReadOnlySpan<byte> text) => text.IndexOfAnyExcept(_values).OrIfMissing(text.Length);

    /// <summary>The length of the text before the first member.</summary>
    public int CountOthers(ReadOnlySpan<byte> text) => text.IndexOfAny(_values).OrIfMissing(text.Length);
#else
    public int CountMembers(ReadOnlySpan<byte> text) => Count(text, areMembers: true);

    public int CountOthers(ReadOnlySpan<byte> text) => Count(text, areMembers: false);

    private int Count(ReadOnlySpan<byte> text, bool areMembers)
    {
        int length = 0;
        while (length < text.Length && _members[text[length]] == areMembers)
        {
            length++;
        }

        return length;
    }
#endif
}
