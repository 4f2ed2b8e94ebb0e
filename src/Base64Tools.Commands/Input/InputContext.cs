using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands.Input;

/// <summary>What a cmdlet wants of its input. It decides what an object that has several sides stands for.</summary>
internal enum Purpose
{
    /// <summary>Content, as text or bytes.</summary>
    Encode,

    /// <summary>Base64.</summary>
    Decode,

    /// <summary>A document to look through, as text or bytes.</summary>
    Search,

    /// <summary>Content, as text only.</summary>
    ReadPlainText,

    /// <summary>Text in some encoding, such as a token.</summary>
    ReadEncodedText,
}

/// <param name="Purpose">What the cmdlet wants.</param>
/// <param name="Monitor">Takes advice, and stops long work.</param>
/// <param name="Spelling">The Base64 that a decoding cmdlet reads.</param>
internal readonly record struct InputContext(Purpose Purpose, IWorkMonitor Monitor, AlphabetChoice Spelling = default)
{
    public bool TakesOnlyText => Purpose is Purpose.ReadPlainText or Purpose.ReadEncodedText;
}
