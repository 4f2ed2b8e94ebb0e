namespace Base64Tools.Formats.Values;

/// <summary>Decodes a value in memory that may well not be Base64, so that failing must be cheap.</summary>
internal static class Base64Bytes
{
    public static byte[]? TryDecode(string text, DecodeOptions options, out DecodeFault fault)
    {
        var state = new DecoderState(options);
        byte[] bytes = new byte[Base64Codec.GetMaxDecodedLength(text.Length)];
        bool isValid = state.Decode(text.AsSpan(), bytes, 0, out _, out int written) != DecodeStatus.Failed
            && state.Finish() != DecodeStatus.Failed;
        fault = state.Fault;
        return isValid ? bytes.AsSpan(0, written).ToArray() : null;
    }
}
