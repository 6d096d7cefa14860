namespace BootstrapStats;

/// <summary>
/// CUPED (Deng, Xu, Kohavi and Walker, 2013): the means of the first arm and the last, less what a covariate explains.
/// Its slope is pooled over all the arms, and fitted again in each resample.
/// </summary>
internal sealed class CovariateAnalysis : MultiSampleAnalysis
{
    private readonly CovariateSums[] arms;
    private readonly Analysis plain;
    private readonly Contrast contrast;
    private readonly CovariateFit fit;

    /// <param name="arms">The treatment, any other arms, and the control.</param>
    /// <param name="plain">The comparison without the covariate, whose doubts apply here too.</param>
    /// <param name="contrast">How the two are compared.</param>
    /// <param name="streams">The stream of each arm.</param>
    public CovariateAnalysis(CovariateSums[] arms, Analysis plain, Contrast contrast, int[]? streams)
        : base([.. arms.Select(arm => arm.Sample)], streams)
    {
        (this.arms, this.plain, this.contrast) = (arms, plain, contrast);
        fit = Fit(Totals());
        (Estimates, Names) = ([fit.Value], [plain.Names[0] + ", CUPED"]);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override double NoEffect => plain.NoEffect;

    public override bool HasStandardErrors => true;

    public override bool HasCheapErrors => true;

    public override StatisticKind Kind =>
        fit.Slope == 0 ? plain.Kind : new StatisticKind.AdjustedComparison(plain.Kind.OfSides, plain.Kind.Range);

    public override Unit Unit => plain.Unit;

    public override Unit ArmUnit => plain.ArmUnit;

    public override IEnumerable<BootstrapWarning> Warnings => plain.Warnings;

    public override (double First, double Second)? ArmsOf(int component) => (fit.First, fit.Second);

    public override double Magnitude(int component) => plain.Magnitude(component);

    public override double[] StandardErrors() =>
        [StandardError(fit, new double[CovariateSums.Width], (arm, gradient) => arms[arm].Variance(gradient))];

    /// <summary>What the treatment and the control each bring to the standard error of their difference.</summary>
    public (double First, double Second) ArmErrors()
    {
        var difference = new CovariateFit(Totals(), arms[0].Scales.Y, Contrast.Difference);
        double[] gradient = new double[CovariateSums.Width];
        double Of(int arm) => difference.Gradient(arm, gradient) * Math.Sqrt(arms[arm].Variance(gradient));
        return (Of(0), Of(arms.Length - 1));
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false) =>
        new Refitter(this, [.. arms.Select((own, arm) => new ResampleTotals(own.Units, KeyOf(arm, key), studentize))]);

    public override JackknifePlan PlanJackknife(int limit) => Concatenate([.. arms.Select((own, arm) =>
    {
        int count = own.Units.Table.Length;
        Replicator Create()
        {
            (double[][] totals, LocationScale y, double stretch) = (Totals(), own.Scales.Y, count / (count - 1.0));
            return Replicator.From([MethodImpl(Simd.Hot)] (unit, values) =>
            {
                for (int column = 0; column < CovariateSums.Width; column++)
                    totals[arm][column] = (own.Totals[column] - own.Of(unit, column)) * stretch;
                values[0] = new CovariateFit(totals, y, contrast).Value;
            });
        }

        return new JackknifePlan(
            new(BootstrapStage.Jackknife, count, 1, Create) { IsTrivial = true },
            own.Sample.Scheme.CreateDeletions(byWeights: true).Groups);
    })]);

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Sampler<(double, double)>[] samplers = [.. arms.Select((own, arm) => own.Sample.CreateSampler(KeyOf(arm, key)))];
        return replicate => new CovariateAnalysis(
            CovariateSums.Of([.. arms.Zip(samplers, (own, sampler) => own.Sample.Nested(sampler.MoveTo(replicate)))]),
            plain, contrast, Streams);
    }

    protected override EstimateFacts CreateFacts(int component) => new(this, component, plain.FactsOf(component));

    private double[][] Totals() => Array.ConvertAll(arms, arm => arm.Totals.ToArray());

    private CovariateFit Fit(double[][] totals) => new(totals, arms[0].Scales.Y, contrast);

    private double StandardError(in CovariateFit own, double[] gradient, Func<int, double[], double> varianceOf)
    {
        double variance = 0, factor = 1;
        for (int arm = 0; arm < arms.Length; arm++)
        {
            factor = own.Gradient(arm, gradient);
            variance += varianceOf(arm, gradient);
        }

        return factor * Math.Sqrt(variance);
    }

    private sealed class Refitter(CovariateAnalysis owner, ResampleTotals[] arms) : Replicator
    {
        private readonly double[][] totals = Array.ConvertAll(arms, arm => arm.Totals);
        private readonly double[] gradient = new double[CovariateSums.Width];
        private readonly Func<int, double[], double> varianceOf = (arm, slopes) => arms[arm].Variance(0, slopes);

        public override void Join(WorkerState worker) => Array.ForEach(arms, arm => arm.Join(worker));

        public override void Compute(int replicate, Span<double> values)
        {
            // A unit is drawn once on average, so 256 times does not happen.
            foreach (ResampleTotals arm in arms)
            {
                if (!arm.TryMoveTo(replicate))
                    throw new InvalidOperationException("A unit was drawn more often than can be counted.");
            }

            CovariateFit own = owner.Fit(totals);
            values[0] = own.Value;
            if (values.Length > 1)
                values[1] = owner.StandardError(own, gradient, varianceOf);
        }
    }
}
