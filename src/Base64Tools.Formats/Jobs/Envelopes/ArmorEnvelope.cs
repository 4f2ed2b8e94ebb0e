namespace Base64Tools.Formats.Jobs.Envelopes;

internal static class ArmorEnvelope
{
    public static ReadOnlySpan<byte> Begin => "-----BEGIN "u8;

    public static ReadOnlySpan<byte> End => "-----END "u8;
}
