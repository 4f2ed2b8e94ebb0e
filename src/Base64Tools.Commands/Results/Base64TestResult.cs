using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Values;

namespace Base64Tools;

/// <summary>What <c>Test-Base64 -Detailed</c> emits. What describes the content is null for an invalid value.</summary>
public sealed class Base64TestResult
{
    internal Base64TestResult(Diagnosis diagnosis, string? path)
    {
        Base64ToolsException? failure = diagnosis.Failure;
        Base64Body? body = diagnosis.First?.Body;
        IsValid = failure is null;
        (ErrorId, Message) = (failure?.Id.ToString(), failure?.Message);
        (Offset, Line, Column) = (failure?.Offset, failure?.Line, failure?.Column);
        (Alphabet, Envelope) = (body?.Alphabet.Name, diagnosis.First?.Envelope ?? Envelope.None);
        IsPadded = body?.IsPadded == true;
        IsCanonical = IsValid && body?.IsCanonical == true;
        IsText = IsValid && diagnosis.IsText;
        (ByteCount, MediaType) = (IsValid ? diagnosis.ByteCount : null, IsValid ? diagnosis.Type?.Name : null);
        (Warnings, Path) = ([.. diagnosis.Warnings], path);
    }

    public bool IsValid { get; }

    /// <summary>The id of the error that <c>ConvertFrom-Base64</c> would write.</summary>
    public string? ErrorId { get; }

    public string? Message { get; private set; }

    public long? Offset { get; }

    public long? Line { get; }

    public long? Column { get; }

    public string? Alphabet { get; }

    /// <summary>Whether the value has a padding character. One whose last group is full needs none.</summary>
    public bool IsPadded { get; }

    /// <summary>Whether the value is exactly what encoding its bytes, on one line, gives.</summary>
    public bool IsCanonical { get; }

    public Envelope Envelope { get; }

    /// <summary>The bytes of all values in the input. The other properties describe the first.</summary>
    public long? ByteCount { get; }

    public string? MediaType { get; }

    /// <summary>Whether the bytes are valid text without the control characters of binary data.</summary>
    public bool IsText { get; }

    public string[] Warnings { get; private set; }

    public string? Path { get; }

    internal Base64TestResult Reworded(Func<string, string> reword)
    {
        Message = Message is null ? null : reword(Message);
        Warnings = [.. Warnings.Select(reword)];
        return this;
    }
}
