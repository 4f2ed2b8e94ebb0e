using System.Runtime.InteropServices;

namespace Base64Tools.Tests;

/// <summary>Memory between two pages that cannot be touched, so that one byte too far ends the process.</summary>
internal sealed unsafe class GuardedMemory : IDisposable
{
    // A multiple of every page size in use.
    private const int Size = 64 * 1024;

    private static readonly bool IsWindows = Path.DirectorySeparatorChar == '\\';

    private readonly IntPtr _block = Marshal.AllocHGlobal(4 * Size);
    private readonly byte* _start;

    public GuardedMemory()
    {
        _start = (byte*)((((long)_block + Size - 1) / Size * Size) + Size);
        Protect(isOpen: false);
    }

    public Span<T> Place<T>(int length, bool atEnd)
        where T : unmanaged => new(atEnd ? _start + Size - (length * sizeof(T)) : _start, length);

    public Span<T> Place<T>(ReadOnlySpan<T> content, bool atEnd)
        where T : unmanaged
    {
        Span<T> place = Place<T>(content.Length, atEnd);
        content.CopyTo(place);
        return place;
    }

    public void Dispose()
    {
        Protect(isOpen: true);
        Marshal.FreeHGlobal(_block);
    }

    [DllImport("libc")]
    private static extern int mprotect(byte* address, nuint length, int protection);

    [DllImport("kernel32")]
    private static extern int VirtualProtect(byte* address, nuint length, int protection, out int before);

    private void Protect(bool isOpen)
    {
        foreach (int offset in new[] { -Size, Size })
        {
            Assert.True(IsWindows ? VirtualProtect(_start + offset, Size, isOpen ? 4 : 1, out _) != 0 : mprotect(_start + offset, Size, isOpen ? 3 : 0) == 0);
        }
    }
}
