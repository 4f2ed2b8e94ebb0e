using System.Reflection;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// A stream, and the field of the one around it that holds it. No property names the stream under a CryptoStream or
/// under the user's own.
/// </summary>
internal sealed class StreamLayer(Stream stream, Stream? wrapper, FieldInfo? slot)
{
    public Stream Stream => stream;

    /// <summary>Whether the wrapper is one of .NET's, which ask only that what they wrap is a stream.</summary>
    public bool TakesStandIn =>
        slot?.FieldType == typeof(Stream)
        && wrapper!.GetType().Namespace?.StartsWith("System.", StringComparison.Ordinal) == true;

    /// <summary>The stream itself, and then all that is under it.</summary>
    public static List<StreamLayer> Of(Stream stream)
    {
        List<StreamLayer> layers = [new(stream, wrapper: null, slot: null)];
        for (int i = 0; i < layers.Count && i < Limits.Nesting; i++)
        {
            Stream outer = layers[i].Stream;
            foreach (FieldInfo field in StreamFields(outer))
            {
                if (field.GetValue(outer) is Stream inner && !layers.Exists(layer => layer.Stream == inner))
                {
                    layers.Add(new StreamLayer(inner, outer, field));
                }
            }
        }

        return layers;
    }

    /// <summary>
    /// Reads the outermost stream. For that one call, this layer is reached through a read that a stop can end, since
    /// nothing could end the wrapper's own.
    /// </summary>
    public StoppableRead ReadThrough(Stream outermost, StoppableRead read) => (buffer, offset, count, stopping) =>
    {
        using var standIn = new StandIn(read, stopping);
        slot!.SetValue(wrapper, standIn);
        try
        {
            return outermost.Read(buffer, offset, count);
        }
        finally
        {
            slot.SetValue(wrapper, stream);
        }
    };

    private static IEnumerable<FieldInfo> StreamFields(Stream stream)
    {
        const BindingFlags Own =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        for (Type type = stream.GetType(); type != typeof(Stream) && stream is not FileStream; type = type.BaseType!)
        {
            foreach (FieldInfo field in type.GetFields(Own))
            {
                if (typeof(Stream).IsAssignableFrom(field.FieldType))
                {
                    yield return field;
                }
            }
        }
    }

    private sealed class StandIn(StoppableRead read, CancellationToken stopping) : ReadOnlyStream
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            count == 0 ? 0 : read(buffer, offset, count, stopping);
    }
}
