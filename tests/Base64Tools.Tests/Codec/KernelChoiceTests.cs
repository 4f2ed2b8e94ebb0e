#if NET
using System.Reflection;
using System.Runtime.Loader;

namespace Base64Tools.Tests.Codec;

public class KernelChoiceTests
{
    [Fact]
    public void A_process_starts_with_the_plain_loops_and_moves_on_for_good()
    {
        // A second copy of the assembly has done no work yet, whatever other tests do.
        Assembly codec = new AssemblyLoadContext(null).LoadFromAssemblyPath(typeof(Base64Codec).Assembly.Location);
        MethodInfo choose = codec.GetType(typeof(KernelChoice).FullName!)!.GetMethod(nameof(KernelChoice.For))!;
        Kernel KernelFor(nint groups) => (Kernel)(int)choose.Invoke(null, [(int)Kernel.Automatic, groups])!;

        byte[] bytes = Data.Bytes(1_000_000);
        Assert.Equal(Kernel.Plain, KernelFor(200_000 / 3));
        using var text = new MemoryStream();
        Type streamType = codec.GetType(typeof(Base64EncodingStream).FullName!)!;
        using (var encoding = (Stream)Activator.CreateInstance(streamType, text, null, true)!)
        {
            encoding.Write(bytes.AsSpan(0, 200_000));
            Assert.Equal(Kernel.Plain, KernelFor(100));
            encoding.Write(bytes.AsSpan(200_000));
        }

        Assert.Equal(KernelChoice.Best, KernelFor(100));
        Assert.Equal(Kernel.Plain, KernelFor(2));
        Data.AssertSame(Data.Utf8(Convert.ToBase64String(bytes)), text.ToArray());
    }
}
#endif
