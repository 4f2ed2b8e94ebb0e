#if NETFRAMEWORK
using System.Runtime.CompilerServices;

namespace Base64Tools;

/// <summary>Members of newer .NET that the codec uses and .NET Framework lacks.</summary>
internal static class NetFramework
{
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(
            object? argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        {
            if (argument is null)
            {
                throw new ArgumentNullException(name);
            }
        }
    }

    extension(ArgumentOutOfRangeException)
    {
        public static void ThrowIfNegative(long value, [CallerArgumentExpression(nameof(value))] string? name = null)
        {
            if (value < 0)
            {
                throw new ArgumentOutOfRangeException(name, value, "The value must not be negative.");
            }
        }
    }

    extension(GC)
    {
        public static T[] AllocateUninitializedArray<T>(int length) => new T[length];
    }

    extension(ObjectDisposedException)
    {
        public static void ThrowIf(bool condition, object instance)
        {
            if (condition)
            {
                throw new ObjectDisposedException(instance.GetType().FullName);
            }
        }
    }
}

internal static class BitOperations
{
    public static int TrailingZeroCount(ulong value)
    {
        int count = 0;
        for (; count < 64 && (value & 1) == 0; value >>= 1)
        {
            count++;
        }

        return count;
    }
}
#endif
