using System.Buffers.Binary;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>
/// The first bytes of binary formats. In a pattern each character is a byte, and <c>?</c> is any byte.
/// </summary>
internal static class BinarySignatures
{
    public static readonly ContentType Png = new("image/png", "png apng");
    public static readonly ContentType Jpeg = new("image/jpeg", "jpg jpeg jpe jfif");
    public static readonly ContentType Gif = new("image/gif", "gif");

    /// <summary>The container of old Office files, Outlook messages and installers.</summary>
    public static readonly ContentType CompoundFile = new("application/x-ole-storage", "cfb");

    private static readonly ContentType Mp3 = new("audio/mpeg", "mp3 mp2 mpga");
    private static readonly ContentType Mp4 = new("video/mp4", "mp4 m4v m4a m4b mp4a");
    private static readonly ContentType Heif = new("image/heif", "heif heic");
    private static readonly ContentType Avif = new("image/avif", "avif");
    private static readonly ContentType Matroska = new("video/x-matroska", "mkv mka");

    // The first row that fits wins. Short patterns have a second test, since any data may start with two given bytes.
    private static readonly Signature[] Table =
    [
        new(Png, "\u0089PNG\r\n\u001A\n"),
        new(Jpeg, "\u00FF\u00D8\u00FF"),
        new(Gif, "GIF87a|GIF89a"),
        new(new("image/webp", "webp"), "RIFF????WEBP"),
        new(new("image/bmp", "bmp dib"), "BM?????????????\0\0\0", HasBitmapHeader),
        new(new("image/tiff", "tiff tif dng cr2 nef arw"), "II*\0|MM\0*|II+\0|MM\0+"),
        new(new("image/vnd.microsoft.icon", "ico"), "\0\0\u0001\0?\0???\0", head => head[4] > 0),
        new(new("image/vnd.adobe.photoshop", "psd"), "8BPS\0"),
        new(new("image/jxl", "jxl"), "\0\0\0\u000CJXL \r\n\u0087\n"),
        new(new("image/jp2", "jp2"), "\0\0\0\u000CjP  \r\n\u0087\n"),
        new(Avif, "????ftypavif|????ftypavis"),
        new(Avif, "????ftypmif1", head => head[..Math.Min(head.Length, 40)].IndexOf("avif"u8) >= 0),
        new(new("image/heic", "heic heif", Heif), "????ftypheic|????ftypheix|????ftyphevc|????ftypmif1????????heic"),
        new(Heif, "????ftypmif1|????ftypmsf1"),
        new(new("audio/mp4", "m4a m4b mp4", Mp4), "????ftypM4A |????ftypM4B "),
        new(new("video/quicktime", "mov qt"), "????ftypqt  "),
        new(new("video/3gpp", "3gp 3gpp"), "????ftyp3gp"),
        new(Mp4, "\0\0??ftyp"),
        new(new("video/webm", "webm weba", Matroska), "\u001AE\u00DF\u00A3", NamesWebm),
        new(Matroska, "\u001AE\u00DF\u00A3"),
        new(new("video/x-msvideo", "avi"), "RIFF????AVI "),
        new(new("video/mpeg", "mpg mpeg vob"), "\0\0\u0001\u00BA|\0\0\u0001\u00B3"),
        new(new("video/x-flv", "flv"), "FLV\u0001"),
        new(new("video/ogg", "ogv ogg"), "OggS\0", head => head[..Math.Min(head.Length, 128)].IndexOf("theora"u8) >= 0),
        new(new("audio/ogg", "ogg oga opus spx ogv"), "OggS\0"),
        new(new("audio/wav", "wav"), "RIFF????WAVE"),
        new(new("audio/aiff", "aiff aif aifc"), "FORM????AIFF|FORM????AIFC"),
        new(new("audio/flac", "flac"), "fLaC?\0\0"),
        new(new("audio/midi", "mid midi"), "MThd\0\0\0\u0006"),
        new(Mp3, "ID3\u0002\0|ID3\u0003\0|ID3\u0004\0"),
        new(Mp3, "\u00FF???", StartsMp3Frame),
        new(new("audio/aac", "aac"), "\u00FF\u00F1|\u00FF\u00F9", head => head.Length >= 24 && (head[2] & 0x3C) < 0x34),
        new(new("font/woff", "woff"), "wOFF\0\u0001\0\0|wOFFOTTO|wOFFtrue"),
        new(new("font/woff2", "woff2"), "wOF2\0\u0001\0\0|wOF2OTTO|wOF2true|wOF2ttcf"),
        new(new("font/ttf", "ttf otf"), "\0\u0001\0\0\0???????|true\0???????", HasFontTable),
        new(new("font/otf", "otf ttf"), "OTTO\0"),
        new(new("font/collection", "ttc otc"), "ttcf\0"),
        new(ZipSignatures.Zip, "PK\u0003\u0004|PK\u0005\u0006|PK\u0007\u0008"),
        new(new("application/gzip", "gz tgz svgz"), "\u001F\u008B\u0008"),
        new(new("application/x-bzip2", "bz2 tbz2"), "BZh?1AY&SY|BZh?\u0017rE8P\u0090"),
        new(new("application/x-xz", "xz txz"), "\u00FD7zXZ\0"),
        new(new("application/zstd", "zst"), "(\u00B5/\u00FD"),
        new(new("application/x-7z-compressed", "7z"), "7z\u00BC\u00AF'\u001C"),
        new(new("application/vnd.rar", "rar cbr"), "Rar!\u001A\u0007"),
        new(new("application/vnd.ms-cab-compressed", "cab msu"), "MSCF\0\0\0\0"),
        new(new("application/x-tar", "tar"), "", head => head.Length > 262 && head[257..].StartsWith("ustar"u8)),
        new(CompoundFile, "\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1"),
        new(new("application/vnd.sqlite3", "sqlite sqlite3 db"), "SQLite format 3\0"),
        new(new("application/wasm", "wasm"), "\0asm"),
        new(
            new("application/vnd.microsoft.portable-executable", "exe dll sys efi scr ocx"),
            "MZ",
            HasPortableExecutableHeader),
        new(new("application/x-elf", "elf so o"), "\u007FELF"),
        new(
            new("application/x-pkcs12", "pfx p12"),
            "0\u0082??\u0002\u0001\u00030\u0082|0\u0080\u0002\u0001\u00030\u0080"),
        new(
            new("application/pkix-cert", "cer crt der"),
            "0\u0082??0\u0082??\u00A0\u0003\u0002\u0001|0\u0082??0\u0081?\u00A0\u0003\u0002\u0001"),
    ];

    private delegate bool Test(ReadOnlySpan<byte> head);

    public static IEnumerable<ContentType> All => Table.Select(signature => signature.Type);

    public static ContentType? Find(ContentSample content)
    {
        foreach (Signature signature in Table)
        {
            if (signature.Fits(content.Head))
            {
                return signature.Type == ZipSignatures.Zip ? ZipSignatures.Refine(content) : signature.Type;
            }
        }

        return null;
    }

    // Each version of the header has a size of its own.
    private static bool HasBitmapHeader(ReadOnlySpan<byte> head) =>
        head[14] is 12 or 16 or 40 or 52 or 56 or 64 or 108 or 124;

    private static bool NamesWebm(ReadOnlySpan<byte> head) => head[..Math.Min(head.Length, 64)].IndexOf("webm"u8) >= 0;

    private static bool StartsMp3Frame(ReadOnlySpan<byte> head)
    {
        if (head.Length < 24)
        {
            return false;
        }

        bool isLayerThree = (head[1] & 0xE6) == 0xE2;
        bool hasVersion = (head[1] & 0x18) != 8;
        bool hasBitRate = head[2] is > 0x0F and < 0xF0;
        bool hasSampleRate = (head[2] & 0x0C) != 0x0C;
        return isLayerThree && hasVersion && hasBitRate && hasSampleRate;
    }

    private static bool HasFontTable(ReadOnlySpan<byte> head) =>
        head[5] > 0 && head.Length > 16 && AsciiText.IsLetterOrDigit(head[12]);

    // A file cut before its PE header still has the counts of the usual DOS stub.
    private static bool HasPortableExecutableHeader(ReadOnlySpan<byte> head)
    {
        bool hasUsualStub = head[2..].StartsWith<byte>([0x90, 0, 3, 0]);
        uint offset = head.Length >= 64 ? BinaryPrimitives.ReadUInt32LittleEndian(head[60..]) : uint.MaxValue;
        return hasUsualStub || (offset < head.Length && head[(int)offset..].StartsWith("PE\0\0"u8));
    }

    private sealed class Signature(ContentType type, string patterns, Test? test = null)
    {
        private readonly string[] _patterns = patterns.Split('|');

        public ContentType Type => type;

        public bool Fits(ReadOnlySpan<byte> head)
        {
            foreach (string pattern in _patterns)
            {
                int same = 0;
                int length = Math.Min(pattern.Length, head.Length);
                while (same < length && (pattern[same] == '?' || pattern[same] == head[same]))
                {
                    same++;
                }

                if (same == pattern.Length)
                {
                    return test?.Invoke(head) ?? true;
                }
            }

            return false;
        }
    }
}
