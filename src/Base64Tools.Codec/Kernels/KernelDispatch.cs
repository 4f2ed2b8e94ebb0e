using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>Joins the loops to the block type of a kernel.</summary>
internal static unsafe class KernelDispatch
{
    private interface IEncodeJob
    {
        void Run<TBlock, TChar>(byte* table, byte* source, TChar* destination)
            where TBlock : struct, IEncodeBlock
            where TChar : unmanaged;
    }

    /// <summary>Every kernel that this process can run.</summary>
    public static Kernel[] Supported =>
    [
        .. Enumerable.Range((int)Kernel.Plain, (int)KernelChoice.Best)
            .Cast<Kernel>()
            .Where(kernel => kernel != Kernel.Neon || kernel == KernelChoice.Best),
    ];

    [MethodImpl(Jit.Inline)]
    public static void Decode<TChar>(Kernel kernel, DecodeTable table, Gaps gaps, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        kernel = KernelChoice.For(kernel, window.Remaining >> 2);
        fixed (byte* bytes = &table.Bytes[0])
        {
            if (kernel == Kernel.Plain)
            {
                DecodePlainly(bytes, ref window);
            }
            else
            {
                StartDecoding(table.SuitsVectors ? kernel : Kernel.Scalar, bytes, table.HasShifts, gaps, ref window);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Encode<TChar>(Kernel kernel, EncodeTable table, byte* source, nint groups, TChar* destination)
        where TChar : unmanaged
    {
        kernel = KernelChoice.For(kernel, groups);
        fixed (byte* bytes = &table.Bytes[0])
        {
            if (kernel == Kernel.Plain)
            {
                EncodePlainly(bytes, source, groups, destination);
            }
            else
            {
                StartEncoding(kernel, bytes, table.HasShifts, source, destination, new RunJob(groups));
            }
        }
    }

    /// <summary>Encodes whole lines, with a kernel other than <see cref="Kernel.Plain"/>.</summary>
    public static void EncodeLines<TChar>(
        Kernel kernel, EncodeTable table, byte* source, LineLayout layout, TChar* destination)
        where TChar : unmanaged
    {
        kernel = KernelChoice.Fit(kernel, layout.Groups);
        fixed (byte* bytes = table.Bytes)
        {
            StartEncoding(kernel, bytes, table.HasShifts, source, destination, new LinesJob(layout));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodePlainly<TChar>(byte* table, byte* source, nint groups, TChar* destination)
        where TChar : unmanaged
    {
        PlainLoops.Encode(table, source, groups, destination);
        KernelChoice.CountPlainWork(groups);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DecodePlainly<TChar>(byte* table, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        TChar* start = window.Source;
        PlainLoops.Decode(table, ref window);
        KernelChoice.CountPlainWork(Unit.Distance(start, window.Source) >> 2);
    }

    // Compiling either switch loads every block type, so the plain loops must not pass through one.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StartDecoding<TChar>(
        Kernel kernel, byte* table, bool hasShifts, Gaps gaps, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        switch (kernel, hasShifts)
        {
#if NET10_0_OR_GREATER
            case (Kernel.Avx512, _):
                DecodeLoops<Avx512DecodeBlock, TChar>.Decode(table, gaps, ref window);
                break;
#endif
#if NET
            case (Kernel.Avx2, true):
                DecodeLoops<Avx2DecodeBlock<ShiftLookup>, TChar>.Decode(table, gaps, ref window);
                break;
            case (Kernel.Avx2, false):
                DecodeLoops<Avx2DecodeBlock<RowLookup>, TChar>.Decode(table, gaps, ref window);
                break;
            case (Kernel.Ssse3, true):
                DecodeLoops<Vector128DecodeBlock<Ssse3Steps<ShiftLookup>>, TChar>.Decode(table, gaps, ref window);
                break;
            case (Kernel.Ssse3, false):
                DecodeLoops<Vector128DecodeBlock<Ssse3Steps<RowLookup>>, TChar>.Decode(table, gaps, ref window);
                break;
            case (Kernel.Neon, _):
                DecodeLoops<Vector128DecodeBlock<NeonSteps>, TChar>.Decode(table, gaps, ref window);
                break;
#endif
            case (Kernel.Scalar, _):
                DecodeLoops<ScalarDecodeBlock, TChar>.Decode(table, gaps, ref window);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StartEncoding<TChar, TJob>(
        Kernel kernel, byte* table, bool hasShifts, byte* source, TChar* destination, TJob job)
        where TChar : unmanaged
        where TJob : struct, IEncodeJob
    {
        switch (kernel, hasShifts)
        {
#if NET10_0_OR_GREATER
            case (Kernel.Avx512, _):
                job.Run<Avx512EncodeBlock, TChar>(table, source, destination);
                break;
#endif
#if NET
            case (Kernel.Avx2, true):
                job.Run<Avx2EncodeBlock<ShiftLookup>, TChar>(table, source, destination);
                break;
            case (Kernel.Avx2, false):
                job.Run<Avx2EncodeBlock<RowLookup>, TChar>(table, source, destination);
                break;
            case (Kernel.Ssse3, true):
                job.Run<Vector128EncodeBlock<Ssse3Steps<ShiftLookup>>, TChar>(table, source, destination);
                break;
            case (Kernel.Ssse3, false):
                job.Run<Vector128EncodeBlock<Ssse3Steps<RowLookup>>, TChar>(table, source, destination);
                break;
            case (Kernel.Neon, _):
                job.Run<Vector128EncodeBlock<NeonSteps>, TChar>(table, source, destination);
                break;
#endif
            default:
                job.Run<ScalarEncodeBlock, TChar>(table, source, destination);
                break;
        }
    }

    [method: MethodImpl(Jit.Inline)]
    private readonly struct RunJob(nint groups) : IEncodeJob
    {
        [MethodImpl(Jit.Inline)]
        public void Run<TBlock, TChar>(byte* table, byte* source, TChar* destination)
            where TBlock : struct, IEncodeBlock
            where TChar : unmanaged => EncodeLoops<TBlock, TChar>.Run(table, source, groups, destination);
    }

    private readonly struct LinesJob(LineLayout layout) : IEncodeJob
    {
        public void Run<TBlock, TChar>(byte* table, byte* source, TChar* destination)
            where TBlock : struct, IEncodeBlock
            where TChar : unmanaged => EncodeLoops<TBlock, TChar>.Lines(table, source, layout, destination);
    }
}
