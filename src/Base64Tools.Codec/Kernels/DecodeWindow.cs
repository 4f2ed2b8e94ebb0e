using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>What is left to read and to write. A kernel reports how far it got by moving the two pointers.</summary>
internal unsafe struct DecodeWindow<TChar>(TChar* source, int length, byte* destination, int room)
    where TChar : unmanaged
{
    public readonly TChar* SourceEnd = source + length;
    public readonly byte* DestinationEnd = destination + room;
    public TChar* Source = source;
    public byte* Destination = destination;

    public readonly nint Remaining => Unit.Distance(Source, SourceEnd);

    public readonly nint Room => (nint)(DestinationEnd - Destination);

    /// <summary>How many characters can be read without either buffer running out, if all of them are data.</summary>
    public readonly nint Reach
    {
        // A call here would push the kernels' tables out of their registers.
        [MethodImpl(Jit.Inline)]
        get => (nint)Math.Min(Remaining, (long)((uint)Room / 3) * 4);
    }
}
