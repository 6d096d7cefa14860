namespace BootstrapStats;

/// <summary>Replicate weights that came with the data, as factors for its own weights.</summary>
internal sealed class GivenWeightsResampler(double[] weights, double[][] factors, double scale, int freedom)
    : SurveyResampler("replicate weights")
{
    private BootstrapWarning[] Doubts => field ??= FindDoubts();

    private protected override Scheme BindRows(RowOrigin whole, int[] places)
    {
        whole.Align(weights, nameof(weights));
        double[] Take(double[] all) => Array.ConvertAll(places, row => all[row]);
        return new GivenScheme(
            Name, Take(weights), Array.ConvertAll(factors, Take), scale, freedom, factors, Doubts);
    }

    /// <summary>
    /// Every design's factors average 1 in each row. A tenth allows for calibration, and two standard errors for chance.
    /// Within that, what was given as weights may still average nearer to 1 than to the row's weight.
    /// </summary>
    private BootstrapWarning[] FindDoubts()
    {
        (double[] means, double[] squares) = (new double[weights.Length], new double[weights.Length]);
        foreach (double[] own in factors)
        {
            for (int row = 0; row < own.Length; row++)
                (means[row], squares[row]) = (means[row] + own[row], squares[row] + own[row] * own[row]);
        }

        (double count, double seen, double allowed, double total) = (factors.Length, 0, 0, 0);
        (double fromWeights, double fromOne) = (0, 0);
        for (int row = 0; row < weights.Length; row++)
        {
            double mean = means[row] / count, variance = (squares[row] - count * mean * mean) / (count - 1);
            seen += weights[row] * (mean - 1) * (mean - 1);
            allowed += weights[row] * (0.01 + 4 * variance / count);
            total += weights[row] * mean;
            fromWeights += Math.Pow(weights[row] * (mean - 1), 2);
            fromOne += weights[row] > 0 ? Math.Pow(weights[row] * mean - 1, 2) : 0;
        }

        bool areFactors = 2 * fromOne < fromWeights && fromWeights > 1e-4 * weights.Length;
        return !(seen > allowed || areFactors) ? [] : [new(WarningCode.MismatchedWeights, Invariant(
            $"The replicate weights do not average to the full weights, row by row (they add up to "
            + $"{total / Sums.Of(weights):G3} times as much), so the standard error is probably wrong. If they are "
            + $"factors, multiply each by its row's weight. Otherwise check that both have the same order of rows."))];
    }

    private sealed class GivenScheme(
        string name, double[] weights, double[][] factors, double scale, int freedom, double[][] whole,
        BootstrapWarning[] doubts)
        : SurveyScheme(name, SamplingUnits.Independent(factors[0].Length))
    {
        public override Enumeration Enumeration { get; } = new(factors.Length, static _ => 1);

        public override IEnumerable<Array> Survey => whole;

        public override IEnumerable<BootstrapWarning> Warnings => doubts;

        public override bool HasNegativeWeights => factors.Any(own => Elementwise.CountBelow(own, 0) > 0);

        public override double[] SurveyWeights => weights;

        public override Rescaling? Scale => new(Math.Sqrt(scale * factors.Length), 1);

        public override SampleSize Information => new(freedom + 1, freedom);

        public override IEnumerable<Array> Identity => [.. base.Identity, new[] { scale, freedom }, .. factors];

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            double[] own = factors[random.Replicate % factors.Length];
            own.CopyTo(draw.SetWeights(RowCount, Sums.Of(own)));
        }
    }
}
