namespace BootstrapStats;

/// <summary>
/// The null values that a test with the null imposed does not reject. A replicate's numerator and scores are linear in
/// the null value, so a few numbers for each give its t statistic at any of them (Roodman, Nielsen, MacKinnon and Webb,
/// 2019).
/// </summary>
internal sealed class TestInversion
{
    private const int Terms = 8;
    private const double Farthest = 1024;

    private readonly double estimate;
    private readonly double error;
    private readonly double[] terms;
    private readonly double[]? weights;

    /// <param name="atEstimate">The bootstrap when the null value is the estimate.</param>
    /// <param name="perError">
    /// What is added to it for each standard error by which the estimate exceeds the null value.
    /// </param>
    /// <param name="error">That standard error.</param>
    /// <param name="options">Resolved options.</param>
    public TestInversion(ModelAnalysis atEstimate, ModelAnalysis perError, double error, BootstrapOptions options)
    {
        (estimate, this.error, weights) = (atEstimate.Estimates[0], error, atEstimate.Enumeration?.Weights());
        var key = StreamKey.FromSeed(options.Seed!.Value);
        Replicator Create()
        {
            Refit level = atEstimate.CreateRefit(key, studentize: true),
                slope = perError.CreateRefit(key, studentize: true);
            return Replicator.From((replicate, values) =>
            {
                level.TryMove(replicate, values);
                slope.TryMove(replicate, values[1..]);
                ReadOnlySpan<double> a = level.Scores(0), b = slope.Scores(0);
                (values[2], values[5]) = SignedScores.Products(a, a, level.SubtractedCount);
                (values[3], values[6]) = SignedScores.Products(a, b, level.SubtractedCount);
                (values[4], values[7]) = SignedScores.Products(b, b, level.SubtractedCount);
            });
        }

        terms = Engine.Run(
            new(BootstrapStage.StandardErrors, weights?.Length ?? options.Replicates, Terms, Create), options);
    }

    public (double Lower, double Upper) Limits(double level, Alternative alternative)
    {
        double[] statistics = new double[terms.Length / Terms];
        bool Accepts(double t) => PValue(t, alternative, statistics) > (1 - level) * (1 + 1e-12);
        return (estimate - error * Outermost(Accepts), estimate + error * Outermost(t => Accepts(-t)));
    }

    /// <summary>The set can have gaps, so its end is sought from the outside in, and then by halving.</summary>
    private static double Outermost(Func<double, bool> accepts)
    {
        if (accepts(Farthest))
            return double.PositiveInfinity;
        double rejected = Farthest, accepted = Inward(rejected);
        for (; accepted > -Farthest && !accepts(accepted); accepted = Inward(accepted))
            rejected = accepted;
        while (rejected - accepted > 1e-11 * (1 + Math.Abs(accepted)))
        {
            double middle = (accepted + rejected) / 2;
            (accepted, rejected) = accepts(middle) ? (middle, rejected) : (accepted, middle);
        }

        return accepted;
    }

    private static double Inward(double t) => t > 8 ? t / 2 : t <= -8 ? t * 2 : t - 0.25;

    [MethodImpl(Simd.Hot)]
    private double PValue(double t, Alternative alternative, double[] statistics)
    {
        for (int b = 0; b < statistics.Length; b++)
        {
            ReadOnlySpan<double> own = terms.AsSpan(b * Terms, Terms);
            double variance = SignedScores.Variance(
                own[2] + t * (2 * own[3] + t * own[4]), own[5] + t * (2 * own[6] + t * own[7]));
            statistics[b] = RestrictedTest.Ratio(own[0] + t * own[1], Math.Sqrt(Math.Max(0, variance)));
        }

        return new NullComparison(t, new EmpiricalDistribution(statistics, weights), alternative,
            RestrictedTest.TieShare * Math.Abs(t))
            .PValue();
    }
}
