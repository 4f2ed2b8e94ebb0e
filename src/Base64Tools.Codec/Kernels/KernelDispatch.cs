#if NET
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace Base64Tools.Codec.Kernels;

internal enum Kernel
{
    Scalar,
    Neon,
    Ssse3,
    Avx2,
    Avx512,
}

/// <summary>Joins the loops to the block type of a kernel.</summary>
internal static unsafe class KernelDispatch
{
    // Below this many characters vectors gain nothing, and a short value does not wait for them to be compiled.
    private const int ShortestForVectors = 64;

    private interface IEncodeJob
    {
        void Run<TBlock>(byte* table)
            where TBlock : struct, IEncodeBlock;
    }

    public static Kernel Best =>
#if NET10_0_OR_GREATER
        Avx512Vbmi2.IsSupported && Avx512Vbmi.IsSupported ? Kernel.Avx512 :
#endif
#if NET
        Avx2.IsSupported ? Kernel.Avx2 :
        Ssse3.IsSupported ? Kernel.Ssse3 :
        AdvSimd.Arm64.IsSupported ? Kernel.Neon :
#endif
        Kernel.Scalar;

    /// <summary>Every kernel that this process can run.</summary>
    public static Kernel[] Supported => [.. Enumerable.Range(0, (int)Best + 1).Cast<Kernel>().Where(kernel => kernel != Kernel.Neon || kernel == Best)];

    public static void Decode<TChar>(Kernel kernel, DecodeTable table, Gaps gaps, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        fixed (byte* bytes = table.Bytes)
        {
            if (window.Remaining < ShortestForVectors)
            {
                DecodeShort(bytes, ref window);
            }
            else
            {
                DecodeLong(table.SuitsVectors ? kernel : Kernel.Scalar, bytes, table.HasShifts, gaps, ref window);
            }
        }
    }

    public static void Encode<TChar>(Kernel kernel, EncodeTable table, byte* source, int groups, TChar* destination)
        where TChar : unmanaged
    {
        if (groups * 4L >= ShortestForVectors)
        {
            Start(kernel, table, new RunJob<TChar>(source, groups, destination));
            return;
        }

        fixed (byte* bytes = table.Bytes)
        {
            ScalarEncodeBlock block = default;
            block.Load(bytes);
            for (; groups > 0; groups--, source += 3, destination += 4)
            {
                block.Encode(source, destination);
            }
        }
    }

    public static void EncodeLines<TChar>(Kernel kernel, EncodeTable table, byte* source, LineLayout layout, TChar* destination)
        where TChar : unmanaged
    {
        // A line must hold a block.
        kernel = layout.Groups < 4 ? Kernel.Scalar
            : layout.Groups < 8 && kernel > Kernel.Ssse3 ? Kernel.Ssse3
            : layout.Groups < 16 && kernel > Kernel.Avx2 ? Kernel.Avx2
            : kernel;
        Start(kernel, table, new LinesJob<TChar>(source, layout, destination));
    }

    private static void DecodeShort<TChar>(byte* table, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        ScalarDecodeBlock block = default;
        block.Load(table);
        TChar* source = window.Source;
        byte* destination = window.Destination;
        for (TChar* last = source + window.Reach - 4; source <= last && block.Decode(source, destination) == 0; source += 4)
        {
            destination += 3;
        }

        window.Source = source;
        window.Destination = destination;
    }

    private static void DecodeLong<TChar>(Kernel kernel, byte* table, bool hasShifts, Gaps gaps, ref DecodeWindow<TChar> window)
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

    private static void Start<TJob>(Kernel kernel, EncodeTable table, TJob job)
        where TJob : struct, IEncodeJob
    {
        fixed (byte* bytes = table.Bytes)
        {
            switch (kernel, table.HasShifts)
            {
#if NET10_0_OR_GREATER
                case (Kernel.Avx512, _):
                    job.Run<Avx512EncodeBlock>(bytes);
                    break;
#endif
#if NET
                case (Kernel.Avx2, true):
                    job.Run<Avx2EncodeBlock<ShiftLookup>>(bytes);
                    break;
                case (Kernel.Avx2, false):
                    job.Run<Avx2EncodeBlock<RowLookup>>(bytes);
                    break;
                case (Kernel.Ssse3, true):
                    job.Run<Vector128EncodeBlock<Ssse3Steps<ShiftLookup>>>(bytes);
                    break;
                case (Kernel.Ssse3, false):
                    job.Run<Vector128EncodeBlock<Ssse3Steps<RowLookup>>>(bytes);
                    break;
                case (Kernel.Neon, _):
                    job.Run<Vector128EncodeBlock<NeonSteps>>(bytes);
                    break;
#endif
                default:
                    job.Run<ScalarEncodeBlock>(bytes);
                    break;
            }
        }
    }

    private readonly struct RunJob<TChar>(byte* source, int groups, TChar* destination) : IEncodeJob
        where TChar : unmanaged
    {
        public void Run<TBlock>(byte* table)
            where TBlock : struct, IEncodeBlock => EncodeLoops<TBlock, TChar>.Run(table, source, groups, destination);
    }

    private readonly struct LinesJob<TChar>(byte* source, LineLayout layout, TChar* destination) : IEncodeJob
        where TChar : unmanaged
    {
        public void Run<TBlock>(byte* table)
            where TBlock : struct, IEncodeBlock => EncodeLoops<TBlock, TChar>.Lines(table, source, layout, destination);
    }
}
