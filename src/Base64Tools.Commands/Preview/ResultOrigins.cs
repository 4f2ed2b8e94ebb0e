using System.Collections;
using Base64Tools.Commands.Input;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Jobs.Preview;

namespace Base64Tools.Commands.Preview;

/// <summary>What our own results say of where their content came from. A copy from a job says the same.</summary>
internal static class ResultOrigins
{
    /// <summary>Null for any other object.</summary>
    public static ValueOrigin? Of(PSObject item)
    {
        if (Meanings.IsOfType(item, "Base64Tools.Base64Match"))
        {
            return OfFound(item);
        }

        return Meanings.IsOfType(item, "Base64Tools.Base64DecodeResult") ? OfDecoded(item) : null;
    }

    private static ValueOrigin OfDecoded(PSObject item) => new()
    {
        Path = item.Get("Path") as string,
        Wrapping = EnvelopeOf(item),
        Label = item.Get("Label") as string,
        FileName = item.Get("FileName") as string,
        DeclaredType = MediaType.Parse(item.Get("DeclaredType") as string),
        Charset = item.Get("Encoding") is string name and not "hex" ? name : null,
    };

    private static ValueOrigin OfFound(PSObject item)
    {
        string[] layers = item.Get("Layers") is IList list ? [.. list.Cast<object>().Select(layer => $"{layer}")] : [];
        string?[] wrappings = [EnvelopeOf(item), layers.Length > 1 ? string.Join(" → ", layers) : null];
        string wrapping = string.Join(", ", wrappings.OfType<string>());
        return new ValueOrigin
        {
            Path = item.Get("Path") as string,
            Place = item.Get("Line") is { } line ? $"line {line}, column {item.Get("Column")}" : null,
            Wrapping = wrapping.Length > 0 ? wrapping : null,
            Label = item.Get("Name") as string,
            IsTruncated = item.Get("IsTruncated") is true,
        };
    }

    private static string? EnvelopeOf(PSObject item) =>
        LanguagePrimitives.TryConvertTo(item.Get("Envelope"), out Envelope envelope)
            ? ValueOrigin.NameOf(envelope)
            : null;
}
