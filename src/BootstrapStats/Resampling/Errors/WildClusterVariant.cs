namespace BootstrapStats;

/// <summary>The forms of the wild cluster bootstrap that only least squares has.</summary>
internal sealed class WildClusterVariant(string name, Func<ResidualSet, int, ErrorScheme> bind) : ModelResampler(name)
{
    public static WildClusterVariant Jackknife(Labels clusters, WildWeights weights)
    {
        const string Name = "wild cluster jackknife";
        return new(Name, (residuals, replicates) =>
        {
            SamplingUnits units = Labels.Group(residuals.Origin, clusters, null);
            double[] enlarged = residuals.Hat!.Enlarge(residuals.Values, units, isRoot: false);
            return new WildScheme(Name, units, weights, enlarged, replicates, residuals.LeverageWarnings);
        });
    }

    public static WildClusterVariant TwoWay(Labels first, Labels second, WildWeights weights) =>
        Split("wild two-way", weights, rows =>
        {
            var clusters = new TwoWayClusters(rows, first, second);
            return (clusters, clusters.Units);
        });

    public static WildClusterVariant Subcluster(Labels clusters, Labels subclusters, WildWeights weights) =>
        Split("wild subcluster", weights, rows =>
            (Labels.Group(rows, clusters, null), Labels.Group(rows, subclusters, clusters).WithoutStrata()));

    internal override ErrorScheme Bind(ResidualSet residuals, int replicates) => residuals.Hat is { IsExact: true }
        ? bind(residuals, replicates)
        : throw NeedsLinearModel(this);

    private static ArgumentException NeedsLinearModel(Resampler resampler) => new(
        $"The {resampler.Name} resampler needs a LinearModel. For another model, use Resampler.Cluster.",
        nameof(resampler));

    private static WildClusterVariant Split(
        string name, WildWeights weights, Func<RowOrigin, (Dependence Errors, SamplingUnits Multipliers)> group) =>
        new(name, (residuals, replicates) =>
        {
            (Dependence dependence, SamplingUnits units) = group(residuals.Origin);
            return new SplitScheme(
                new(name, units, weights, residuals.Values, replicates, residuals.LeverageWarnings), dependence,
                weights, residuals.Hat!.Forbidden is not null);
        });

    /// <summary>Draws multipliers for some units, and studentizes by others.</summary>
    private sealed class SplitScheme(WildScheme wild, Dependence dependence, WildWeights weights, bool isRestricted)
        : ErrorScheme(wild.Name, dependence)
    {
        public override string Description => Invariant(
            $"{Name} ({weights}), {string.Join(" by ", Dependence.Ways.Select(way => way.UnitCount))} clusters, "
            + $"{wild.Dependence.Units.UnitCount} multipliers");

        public override IEnumerable<Array> Identity =>
            [.. wild.Identity, .. Dependence.Ways.SelectMany(way => way.Identity)];

        public override Enumeration? Enumeration => wild.Enumeration;

        public override double Cases => wild.Cases;

        public override IEnumerable<BootstrapWarning> Warnings =>
            wild.Warnings.Concat(wild.Dependence.Warnings.Except(Dependence.Warnings));

        public override bool IsClassical => false;

        public override bool IsLinear => true;

        public override bool KeepsUnits => true;

        public override WildScheme ByOtherMultipliers => wild;

        public override bool IsRestricted => isRestricted;

        public override ErrorSource CreateSource() => new Source(wild.CreateSource(), Dependence);
    }

    private sealed class Source(ErrorSource wild, Dependence dependence) : ErrorSource
    {
        public override Dependence Dependence => dependence;

        public override Span<double> Next(ReplicateRandom random) => wild.Next(random);
    }
}
