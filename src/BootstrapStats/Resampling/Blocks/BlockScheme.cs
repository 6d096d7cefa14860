namespace BootstrapStats;

/// <summary>Draws runs of consecutive rows, which wrap at the end of the series, until there are n rows.</summary>
internal sealed class BlockScheme(string name, BlockKind kind, SerialDependence dependence, bool isAutomatic)
    : Scheme(name, dependence)
{
    private const int Round = 64;

    private readonly double lengthPerLog = dependence.Length > 1 ? 1 / Logarithm.Of(1 - 1 / dependence.Length) : 0;

    public double Length => dependence.Length;

    public override ResampleForm Form => ResampleForm.Blocks;

    public override bool IsTuned => isAutomatic;

    public override IEnumerable<Array> Identity => isAutomatic ? base.Identity : [.. base.Identity, new[] { Length }];

    public override string Description =>
        Invariant($"{Name}, length {Length:0.##}{(isAutomatic ? " (automatic)" : "")}");

    public override double? BlockLength => Length;

    public override IEnumerable<BootstrapWarning> Warnings => kind != BlockKind.Moving || Length == 1 ? [] :
    [
        new(WarningCode.OffCentre,
            "Moving blocks draw the ends of the series less often, so the bias that is shown comes partly from "
            + "them and not from the statistic. To measure the bias, use Resampler.CircularBlock."),
    ];

    public override void Draw(ReplicateRandom random, Draw draw)
    {
        int capacity = kind is BlockKind.Stationary or BlockKind.NonOverlapping
            ? RowCount + Round
            : (RowCount - 1) / (int)Length + 1;
        Span<int> starts = draw.Blocks.Starts.Take(capacity), lengths = draw.Blocks.Lengths.Take(capacity);
        draw.SetBlocks(RowCount, kind == BlockKind.Stationary && Length > 1 ? DrawGeometric(random, starts, lengths)
            : kind == BlockKind.NonOverlapping ? DrawTiles(random, starts, lengths)
            : DrawWindows(random, starts, lengths));
    }

    public override Scheme Nested<T>(T[] rows, Draw draw) => this;

    protected override Dependence DependenceOfResample(Draw draw) =>
        new BlockDependence(dependence, draw.Blocks.Lengths);

    private int DrawWindows(ReplicateRandom random, Span<int> starts, Span<int> lengths)
    {
        int length = (int)Length, count = (RowCount - 1) / length + 1;
        random.NextIndices(starts[..count], kind == BlockKind.Moving ? RowCount - length + 1 : RowCount);
        lengths[..count].Fill(length);
        lengths[count - 1] = RowCount - (count - 1) * length;
        return count;
    }

    // The last tile may be short. Drawing on until the rows are made up keeps every row about equally likely.
    [MethodImpl(Simd.Hot)]
    private int DrawTiles(ReplicateRandom random, Span<int> starts, Span<int> lengths)
    {
        int length = (int)Length, tiles = (RowCount - 1) / length + 1, count = 0;
        for (int left = RowCount; left > 0;)
        {
            int end = count + (left - 1) / length + 1;
            random.NextIndices(starts[count..end], tiles);
            for (; count < end; left -= lengths[count++])
                lengths[count] = Math.Min(Math.Min(left, length), RowCount - (starts[count] *= length));
        }

        return count;
    }

    [MethodImpl(Simd.Hot)]
    private int DrawGeometric(ReplicateRandom random, Span<int> starts, Span<int> lengths)
    {
        Span<double> logs = stackalloc double[Round];
        (double factor, int n) = (lengthPerLog, RowCount);
        for (int count = 0, left = n; ;)
        {
            random.NextBatch(Round, n).CopyTo(starts[count..]);
            Variates.Uniforms(random, logs);
            Logarithm.Of(logs, logs);
            foreach (double log in logs)
            {
                long length = 1 + double.ConvertToIntegerNative<long>(log * factor);
                if (length >= left)
                {
                    lengths[count] = left;
                    return count + 1;
                }

                left -= lengths[count++] = (int)length;
            }
        }
    }
}
