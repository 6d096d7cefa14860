namespace BootstrapStats;

/// <summary>
/// CUPED (Deng, Xu, Kohavi and Walker, 2013): the means of the first arm and the last, less what a covariate explains.
/// Its slope is pooled over all the arms, and fitted again in each resample.
/// </summary>
internal sealed class CovariateAnalysis : MultiSampleAnalysis
{
    private const int Chunk = 1024;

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

    public override double[] StandardErrors() => [StandardError(fit, Once(), Totals(), new double[Chunk])];

    /// <summary>What the treatment and the control each bring to the standard error of their difference.</summary>
    public (double First, double Second) ArmErrors()
    {
        (var difference, byte[][] once) = (new CovariateFit(Totals(), arms[0].Scales.Y, Contrast.Difference), Once());
        double[] gradient = new double[CovariateSums.Width];
        double Of(int arm) => difference.Gradient(arm, gradient)
            * Math.Sqrt(arms[arm].VarianceOf(gradient, once[arm], arms[arm].Totals, new double[Chunk]));
        return (Of(0), Of(arms.Length - 1));
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false)
    {
        ReplicateRandom[] generators = [.. arms.Select((_, arm) => new ReplicateRandom(KeyOf(arm, key)))];
        byte[][] counts = Array.ConvertAll(arms, arm => new byte[arm.Units.Length]);
        (double[][] totals, double[] buffer) = (Totals(), new double[Chunk]);
        return Replicator.From((replicate, values) =>
        {
            for (int arm = 0; arm < arms.Length; arm++)
                arms[arm].Resample(generators[arm].Start(replicate), counts[arm], totals[arm]);
            CovariateFit own = Fit(totals);
            values[0] = own.Value;
            if (studentize)
                values[1] = StandardError(own, counts, totals, buffer);
        });
    }

    public override JackknifePlan PlanJackknife(int limit) => Concatenate([.. arms.Select((own, arm) =>
    {
        int count = own.Units.Length;
        Replicator Create()
        {
            double[][] totals = Totals();
            return Replicator.From((unit, values) =>
            {
                for (int column = 0; column < CovariateSums.Width; column++)
                    totals[arm][column] = (own.Totals[column] - own.Units[column][unit]) * count / (count - 1);
                values[0] = Fit(totals).Value;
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

    private byte[][] Once() => Array.ConvertAll(arms, arm => Enumerable.Repeat((byte)1, arm.Units.Length).ToArray());

    private double[][] Totals() => Array.ConvertAll(arms, arm => arm.Totals.ToArray());

    private CovariateFit Fit(double[][] totals) => new(totals, arms[0].Scales.Y, contrast);

    private double StandardError(in CovariateFit own, byte[][] counts, double[][] totals, double[] buffer)
    {
        Span<double> gradient = stackalloc double[CovariateSums.Width];
        double variance = 0, factor = 1;
        for (int arm = 0; arm < arms.Length; arm++)
        {
            factor = own.Gradient(arm, gradient);
            variance += arms[arm].VarianceOf(gradient, counts[arm], totals[arm], buffer);
        }

        return factor * Math.Sqrt(variance);
    }
}
