namespace BootstrapStats;

/// <summary>
/// A replicate as the estimate plus the mean influence of its rows, and what that makes cheaper: far tails and the bias
/// of the bootstrap distribution. Methods that resample take the seed and the options of the run.
/// </summary>
public sealed class LinearApproximation : Reportable
{
    private readonly BootstrapResult result;
    private readonly int component;
    private readonly double[] scores;
    private readonly double[] replicates;
    private readonly double[] sums;
    private readonly TiltedSum law;

    // What a replicate gains for each unit in the sum of its scores.
    private readonly double slope;

    internal LinearApproximation(BootstrapResult result, int component)
    {
        (this.result, this.component) = (result, component);
        if (Run.Analysis.Samples is not [{ Scheme: { DrawsUniformly: true, Counted: null } }]
            || Run.Analysis.Under(Resampler.Iid) is null)
        {
            throw new InvalidOperationException(
                "The linear approximation needs a statistic of one sample of independent rows. Use Bootstrap.Run on "
                + "the rows with the default resampler, and put any model or derived value inside the function.");
        }

        double[] deleted = Passes.Jackknife(Run.Analysis, int.MaxValue, Run.LaterOptions)[component].Values;
        if (result.FailedCount > 0 || Elementwise.IndexOfNonFinite(deleted) >= 0)
            throw NoValue();
        if (Rounding.IsNoSpread(deleted.Min(), deleted.Max(), result.Distribution.Resolution))
        {
            throw new InvalidOperationException(
                $"No single row moves '{result.Name}', so it has no linear approximation. Use its replicates.");
        }

        int n = deleted.Length;
        double mean = deleted.Average(value => value - deleted[0]);
        double spread = new EmpiricalDistribution(deleted).Summary.Deviation(n);
        scores = Array.ConvertAll(deleted, value => (mean - (value - deleted[0])) / spread);
        (law, slope, replicates) = (new(scores), spread * (n - 1) / n, [.. result.Replicates]);
        sums = SumsOf(Run.Analysis, Run.Key);
        Influence = [.. InCallersOrder(Array.ConvertAll(scores, score => score * slope * n))];
    }

    /// <summary>
    /// The jackknife influence of each row of your data. They add up to 0, and a dropped row has 0. For a mean it is
    /// the row minus the mean.
    /// </summary>
    public ImmutableArray<double> Influence { get; }

    /// <summary>The standard deviation of the approximation over all resamples: √(Σ influence²)/n.</summary>
    public double StandardError => slope * Math.Sqrt(scores.Length);

    private BootstrapRun Run => result.Run;

    /// <summary>
    /// The probabilities nearest to equal ones under which the approximation has a given mean: proportional to
    /// exp(λ·influence). They suit <see cref="Resampler.Unequal"/>.
    /// </summary>
    /// <param name="mean">Strictly between the estimate plus the least influence and plus the greatest.</param>
    public double[] Tilt(double mean)
    {
        double unit = slope * scores.Length, target = (mean - result.Estimate) / unit;
        Check.That(
            mean, target > law.Least && target < law.Greatest,
            Invariant(
                $"strictly between {result.Estimate + unit * law.Least} and {result.Estimate + unit * law.Greatest}"));
        return InCallersOrder(law.Probabilities(law.Solve(target)));
    }

    /// <summary>The bias, with the approximation as a control variate. It computes no new replicates.</summary>
    public (double Value, double MonteCarloError) ControlledBias() => ImportanceSample.Mean(Remainders());

    /// <summary>The bias, from each resample and its mirror image in the order of influence.</summary>
    public (double Value, double MonteCarloError) AntitheticBias() => Antithetic(value => value - result.Estimate);

    /// <summary>
    /// The probability that a replicate is at most a value, from each resample and its mirror image. It gains most near
    /// the middle of the distribution.
    /// </summary>
    /// <param name="value">The start of the tail, which includes it.</param>
    /// <param name="upper">True for the probability of at least the value.</param>
    public (double Value, double MonteCarloError) AntitheticProbability(double value, bool upper = false)
    {
        double tie = TieAt(value);
        (double share, double error) = Antithetic(own => (upper ? own - value : value - own) >= -tie ? 1 : 0);
        return (share, share is 0 or 1 ? double.NaN : error);
    }

    /// <summary>
    /// The probability that a replicate is at most a value, from resamples tilted towards it. The statistic need not be
    /// linear. The error is NaN if fewer than ten resamples reached the tail.
    /// </summary>
    /// <inheritdoc cref="AntitheticProbability" path="/param"/>
    public (double Value, double MonteCarloError) ImportanceProbability(double value, bool upper = false)
    {
        double tie = TieAt(value), score = (value - result.Estimate - result.Bias) / result.StandardError;
        int side = score > 0 ? 1 : -1;
        bool isSmallerTail = upper == side > 0;
        (double tail, double error) = Tilted(score, side).AtLeast(side * value + (isSmallerTail ? -tie : tie));
        return (isSmallerTail ? tail : 1 - tail, error);
    }

    /// <summary>
    /// A quantile of the replicates, from resamples tilted towards it. The statistic need not be linear. The error is
    /// NaN if fewer than ten resamples reached that far.
    /// </summary>
    /// <param name="probability">Strictly between 0 and 1.</param>
    public (double Value, double MonteCarloError) ImportanceQuantile(double probability)
    {
        (int side, double tail) = TailOf(probability);
        (double value, double error) = Tilted(Gaussian.Quantile(probability), side).UpperQuantile(tail);
        return (side * value, error);
    }

    /// <summary>The probability that a replicate of a mean or sum is at most a value, with no resampling.</summary>
    /// <inheritdoc cref="AntitheticProbability" path="/param"/>
    /// <exception cref="InvalidOperationException">The statistic is not linear.</exception>
    public double SaddlepointProbability(double value, bool upper = false)
    {
        double sum = (Check.Finite(value) - result.Estimate) / slope;
        RequireLinear();
        return upper ? law.AtLeast(sum) : law.Negated.AtLeast(-sum);
    }

    /// <summary>A quantile of the replicates of a mean or sum, with no resampling.</summary>
    /// <param name="probability">Strictly between 0 and 1.</param>
    /// <exception cref="InvalidOperationException">The statistic is not linear.</exception>
    public double SaddlepointQuantile(double probability)
    {
        (int side, double tail) = TailOf(probability);
        RequireLinear();
        return result.Estimate + side * slope * (side > 0 ? law : law.Negated).UpperQuantile(tail);
    }

    /// <summary>The table as plain data, with its warnings, for JSON.</summary>
    public TableSummary Summary() => SummaryOfTable();

    internal override Report ToReport(NumberStyle style)
    {
        (double bias, double error) = ControlledBias();
        ColumnStyle main = new(style, [result.Estimate], [StandardError]),
            fine = new(style, [], [Math.Max(10 * error, StandardError / 1000)]);
        return new(
            $"Linear approximation: {Run.Describe(style)}",
            ["", "Estimate", "Std. error", "Controlled bias", "Monte Carlo error"],
            [new(result.Name, main.Cell(result.Estimate), main.Cell(StandardError), fine.Cell(bias), fine.Cell(error))],
            result.Warnings)
        { Seed = result.Seed };
    }

    private static (int Side, double Tail) TailOf(double probability) =>
        Check.That(probability, probability is > 0 and < 1, "strictly between 0 and 1") > 0.5
            ? (1, 1 - probability)
            : (-1, probability);

    private double TieAt(double value) =>
        1e-10 * result.StandardError + Rounding.Of(Check.Finite(value)) + result.Distribution.Resolution;

    private double[] Remainders() => [.. replicates.Zip(sums, (value, sum) => value - result.Estimate - slope * sum)];

    private void RequireLinear()
    {
        double allowed = 1e-6 * StandardError + scores.Length * result.Distribution.Resolution;
        if (Remainders().Any(remainder => Math.Abs(remainder) > allowed))
        {
            throw new InvalidOperationException(
                $"'{result.Name}' is no mean or sum over rows, so the saddlepoint would misstate its tails. "
                + $"Use ImportanceProbability or ImportanceQuantile.");
        }
    }

    private (double Value, double MonteCarloError) Antithetic(Func<double, double> term) => ImportanceSample.Mean(
    [
        .. ReplicatesOf(Run.Analysis.Under(new MirroredResampler(scores))!, Run.Key)
            .Zip(replicates, (mirrored, own) => (term(mirrored) + term(own)) / 2),
    ]);

    /// <summary>The run, and as many replicates tilted half and all the way to a score; all times the side.</summary>
    private ImportanceSample Tilted(double score, int side)
    {
        const double Inside = 0.98;
        double full = law.Solve(Math.Clamp(
            double.IsNaN(score) ? 0 : score / Math.Sqrt(scores.Length), Inside * law.Least, Inside * law.Greatest));
        double[] Signed(double[] values) => Array.ConvertAll(values, value => side * value);
        (double, double[], double[]) Part(int number)
        {
            (double tilt, StreamKey key) = (full * number / 2, Run.Key.ForSample(number));
            Analysis tilted = Run.Analysis.Under(new UnequalResampler(InCallersOrder(law.Probabilities(tilt))))!;
            return (tilt, Signed(ReplicatesOf(tilted, key)), SumsOf(tilted, key));
        }

        return new(law, scores.Length, [(0, Signed(replicates), sums), Part(1), Part(2)]);
    }

    private double[] ReplicatesOf(Analysis analysis, StreamKey key)
    {
        double[] values = ReplicateTable.Column(
            Passes.Replicates(analysis, key, 0, Run.Count, Run.LaterOptions), analysis.Width, component);
        return Elementwise.IndexOfNonFinite(values) < 0 ? values : throw NoValue();
    }

    private double[] SumsOf(Analysis analysis, StreamKey key)
    {
        Replicator Create()
        {
            (ReplicateRandom random, Draw draw) = (new(key), new());
            return Replicator.From((replicate, values) =>
            {
                analysis.Samples[0].Scheme.Draw(random.Start(replicate), draw);
                double sum = 0;
                foreach (int row in draw.Rows)
                    sum += scores[row];
                values[0] = sum;
            });
        }

        return Engine.Run(
            new(BootstrapStage.Replicates, Run.Count, 1, Create), Run.LaterOptions with { Progress = null });
    }

    private double[] InCallersOrder(double[] kept)
    {
        RowOrigin origin = Run.Analysis.Samples[0].Origin;
        double[] all = new double[origin.OriginalCount];
        for (int row = 0; row < kept.Length; row++)
            all[origin.PositionOf(row)] = kept[row];
        return all;
    }

    private InvalidOperationException NoValue() => new(
        $"'{result.Name}' has no finite value on some resamples or without some row, and leaving those out would "
        + $"distort its tails and bias. Use a statistic that always has a value.");
}
