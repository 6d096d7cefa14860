namespace BootstrapStats;

/// <summary>The largest relative fall of compounded wealth from its running peak.</summary>
internal sealed class DrawdownEstimator() : Estimator<double>("max drawdown")
{
    public override StatisticKind KindOn(double[] data) => new StatisticKind.Path();

    public override void Validate(Dataset<double> data, Scheme scheme)
    {
        string argument = data.Origin.Argument;
        if (data.Counts is not null)
            throw Counting.Unordered(argument);
        if (Array.FindIndex(data.Rows, value => value < -1) is var bad and >= 0)
        {
            throw new ArgumentException(
                Invariant(
                    $"{argument}[{data.Origin.PositionOf(bad)}] is {data.Rows[bad]}, but a simple return is at least "
                    + $"-1. For a loss of 2%, pass -0.02; for a log return r, pass exp(r) - 1."), argument);
        }

        if (!scheme.MakesWholeSamples || scheme.Enumeration is not null || scheme.Centre == SchemeCentre.Tilted
            || !(scheme.Dependence.IsSerial || scheme.Dependence.AreIndependentRows))
        {
            throw new ArgumentException(
                $"A drawdown depends on the order and the number of the returns, and the {scheme.Name} resampler does "
                + "not make series like the data. Use Resampler.Stationary, or for independent returns Resampler.Iid.");
        }
    }

    // Only the rows of the worst fall have any, which says nothing of how the series depends on its past.
    public override InfluenceSeries[] Influence(double[] data, BootstrapOptions options) => [];

    public override Evaluator<double> CreateEvaluator(Scheme scheme) => new PathEvaluator();

    private sealed class PathEvaluator : ScalarEvaluator<double>
    {
        private readonly Scratch<double> returns = new();

        // Wealth is kept as a share of its peak, which cannot overflow. A simulated loss of more than all is ruin.
        [MethodImpl(Simd.Hot)]
        protected override double Value(double[] data, Draw draw)
        {
            double share = 1, least = 1;
            foreach (double change in draw.CopyRows(data, returns))
            {
                share = double.MinNative(1, share * (1 + change));
                least = double.MinNative(least, share);
                if (least <= 0)
                    return 1;
            }

            return 1 - least;
        }
    }
}
