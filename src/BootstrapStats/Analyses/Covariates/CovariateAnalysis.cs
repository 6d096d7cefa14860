namespace BootstrapStats;

/// <summary>
/// CUPED (Deng, Xu, Kohavi and Walker, 2013): the means of a treatment and the control, less what a covariate explains.
/// Its slope is pooled over all the arms, and fitted again in each resample. Its samples are the treatment, any other
/// arms, and the control.
/// </summary>
internal sealed class CovariateAnalysis : MultiSampleAnalysis
{
    /// <summary>
    /// Among more arms, those that are not compared move the estimate too little to be worth a jackknife for each row
    /// of the table.
    /// </summary>
    private const int MostJackknifed = 8;

    private readonly CovariateArms all;
    private readonly int treatment;
    private readonly Analysis plain;
    private readonly Contrast contrast;
    private readonly CovariateFit fit;

    /// <param name="all">The arms.</param>
    /// <param name="treatment">Which of them is compared with the last.</param>
    /// <param name="plain">The comparison without the covariate, whose doubts apply here too.</param>
    /// <param name="contrast">How the two are compared.</param>
    public CovariateAnalysis(CovariateArms all, int treatment, Analysis plain, Contrast contrast)
        : base(FirstOf(treatment, all.Samples), FirstOf(treatment, all.Streams))
    {
        (this.all, this.treatment, this.plain, this.contrast) = (all, treatment, plain, contrast);
        fit = all.InData.Compare(treatment, Scale, contrast);
        (Estimates, Names) = ([fit.Value], [plain.Names[0] + ", CUPED"]);
    }

    public override string[] Names { get; }

    public override double[] Estimates { get; }

    public override double NoEffect => plain.NoEffect;

    public override bool HasStandardErrors => true;

    public override bool HasCheapErrors => true;

    public override StatisticKind Kind => all.InData.Line.Slope == 0
        ? plain.Kind
        : new StatisticKind.AdjustedComparison(plain.Kind.OfSides, plain.Kind.Range);

    public override Unit Unit => plain.Unit;

    public override Unit ArmUnit => plain.ArmUnit;

    public override IEnumerable<BootstrapWarning> Warnings => plain.Warnings;

    private LocationScale Scale => all.Sums[0].Scales.Y;

    public override (double First, double Second)? ArmsOf(int component) => (fit.First, fit.Second);

    public override double Magnitude(int component) => plain.Magnitude(component);

    public override double[] StandardErrors() => [all.Read(totals => totals.StandardError(treatment, fit))];

    /// <summary>What the treatment and the control each bring to the standard error of their difference.</summary>
    public (double First, double Second) ArmErrors()
    {
        CovariateFit difference = all.InData.Compare(treatment, Scale, Contrast.Difference);
        (double first, double second) = all.Read(totals => totals.OwnVariances(treatment, difference));
        return (difference.Factor * Math.Sqrt(first), difference.Factor * Math.Sqrt(second));
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize = false) =>
        new Refitter(this, key, studentize);

    public override JackknifePlan PlanJackknife(int limit)
    {
        // Few rows cost little, and a warning may name any one of them.
        int count = all.Sums.Length;
        int[] arms = count <= MostJackknifed || all.InData.Line.Count <= Deletions.GroupedLimit
            ? FirstOf(treatment, [.. Enumerable.Range(0, count)])
            : [treatment, count - 1];
        return Concatenate(Array.ConvertAll(arms, PlanJackknifeOf));
    }

    public override Func<int, Analysis?> CreateNester(StreamKey key)
    {
        Func<int, CovariateArms> nest = all.CreateNester(key);
        return replicate => new CovariateAnalysis(nest(replicate), treatment, plain, contrast);
    }

    protected override EstimateFacts CreateFacts(int component) => new(this, component, plain.FactsOf(component));

    private static T[] FirstOf<T>(int treatment, T[] arms) =>
        [arms[treatment], .. arms.AsSpan(0, treatment), .. arms.AsSpan(treatment + 1)];

    private JackknifePlan PlanJackknifeOf(int arm)
    {
        (CovariateSums[] arms, CovariateSums own) = (all.Sums, all.Sums[arm]);
        (int count, PooledLine others) = (own.Units.Table.Length, PooledLine.Of(arms.Where(other => other != own)));
        Replicator Create()
        {
            (double[] left, double stretch) = (new double[CovariateSums.Width], count / (count - 1.0));
            (double[] first, double[] second) =
                (arm == treatment ? left : arms[treatment].Totals, arm == arms.Length - 1 ? left : arms[^1].Totals);
            return Replicator.From([MethodImpl(Simd.Hot)] (unit, values) =>
            {
                for (int column = 0; column < left.Length; column++)
                    left[column] = (own.Totals[column] - own.Of(unit, column)) * stretch;
                values[0] = new CovariateFit(others.With(left), first, second, own.Scales.Y, contrast).Value;
            });
        }

        return new(
            new(BootstrapStage.Jackknife, count, 1, Create) { IsTrivial = true },
            own.Sample.Scheme.CreateDeletions(byWeights: true).Groups);
    }

    private sealed class Refitter(CovariateAnalysis owner, StreamKey key, bool studentize) : Replicator
    {
        private Func<int, ArmTotals>? resample;

        public override void Join(WorkerState worker) => resample = owner.all.ResamplesFor(worker, key, studentize);

        public override void Compute(int replicate, Span<double> values)
        {
            if (resample is null)
                Join(new());
            ArmTotals totals = resample!(replicate);
            CovariateFit own = totals.Compare(owner.treatment, owner.Scale, owner.contrast);
            values[0] = own.Value;
            if (studentize)
                values[1] = totals.StandardError(owner.treatment, own);
        }
    }
}
