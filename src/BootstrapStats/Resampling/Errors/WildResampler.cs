namespace BootstrapStats;

internal sealed class WildResampler(Labels? clusters, WildWeights weights, ResidualScaling scaling)
    : ModelResampler(clusters is null ? "wild" : "wild cluster")
{
    internal override bool MultipliesResiduals => true;

    internal override ErrorScheme Bind(ResidualSet residuals, int replicates)
    {
        SamplingUnits units = clusters is null
            ? SamplingUnits.Independent(residuals.Values.Length)
            : Labels.Group(residuals.Origin, clusters, null);
        return new WildScheme(Name, units, weights, residuals.Scaled(scaling), replicates, residuals.LeverageWarnings);
    }
}

/// <summary>Keeps each residual with its row, and multiplies those of a unit by one random number.</summary>
internal sealed class WildScheme(
    string name, SamplingUnits units, WildWeights weights, double[] residuals, int replicates,
    IEnumerable<BootstrapWarning> warnings)
    : ErrorScheme(name, units)
{
    private static readonly double Root5 = Math.Sqrt(5);
    private static readonly double[] WebbPoints =
        [-Math.Sqrt(1.5), -1, -Math.Sqrt(0.5), Math.Sqrt(0.5), 1, Math.Sqrt(1.5)];

    public override string Description =>
        $"{Name} ({weights})" + (units.HasClusters ? Invariant($", {units.UnitCount} clusters") : "");

    public override Enumeration? Enumeration => Enumeration.IfCovered(Cases, replicates);

    public override double Cases { get; } = units.HasClusters && weights == WildWeights.Rademacher
        ? Math.ScaleB(1, units.UnitCount)
        : double.PositiveInfinity;

    public override IEnumerable<BootstrapWarning> Warnings => warnings;

    public override bool IsClassical => false;

    public override bool IsLinear => true;

    public override bool KeepsUnits => true;

    public override WildScheme ByMultipliers => this;

    public double[] Residuals => residuals;

    /// <summary>Whether one batch of bits holds all the multipliers.</summary>
    public bool DrawsSigns =>
        weights == WildWeights.Rademacher && units.UnitCount <= 64 * ReplicateRandom.WordBatchSize;

    public override ErrorSource CreateSource() => new Source(this, units);

    /// <summary>A bit for each of the next units, valid until the generator's next call.</summary>
    public ReadOnlySpan<ulong> Signs(ReplicateRandom random, int count)
    {
        Span<ulong> words = random.NextWords((count + 63) / 64);
        if (Cases <= replicates)
            words[0] = (ulong)random.Replicate;
        return words;
    }

    [MethodImpl(Simd.Hot)]
    public void Multipliers(ReplicateRandom random, Span<double> target)
    {
        switch (weights)
        {
            case WildWeights.Rademacher:
                for (int count; (count = Math.Min(target.Length, 64 * ReplicateRandom.WordBatchSize)) > 0;
                    target = target[count..])
                {
                    Variates.ExpandSigns(Signs(random, count), target[..count]);
                }

                break;
            case WildWeights.Mammen:
                Variates.Uniforms(random, target);
                ReadOnlySpan<double> points = [(1 + Root5) / 2, (1 - Root5) / 2];
                double lowShare = (Root5 + 1) / (2 * Root5);
                foreach (ref double value in target)
                    value = points[value < lowShare ? 1 : 0];
                break;
            case WildWeights.Webb:
                for (int count; (count = Math.Min(target.Length, ReplicateRandom.BatchSize)) > 0;
                    target = target[count..])
                {
                    Gather.Copy<double>(WebbPoints, random.NextBatch(count, WebbPoints.Length), target);
                }

                break;
            default:
                Variates.Normals(random, target);
                break;
        }
    }

    /// <summary>Writes the error of each row for the multiplier of each unit.</summary>
    [MethodImpl(Simd.Hot)]
    public void Errors(ReadOnlySpan<double> multipliers, Span<double> errors)
    {
        if (units.UnitsAreRows)
        {
            Elementwise.Multiply(multipliers, residuals, errors);
            return;
        }

        for (int unit = 0; unit < units.UnitCount; unit++)
        {
            for (int member = 0; member < units.UnitSize(unit); member++)
                errors[units.RowOf(unit, member)] = multipliers[unit] * residuals[units.RowOf(unit, member)];
        }
    }

    private sealed class Source(WildScheme scheme, SamplingUnits units) : ErrorSource
    {
        private readonly double[] multipliers = new double[units.UnitCount];
        private readonly double[] errors = new double[units.RowCount];

        public override Dependence Dependence => units;

        public override Span<double> Next(ReplicateRandom random)
        {
            scheme.Multipliers(random, multipliers);
            scheme.Errors(multipliers, errors);
            return errors;
        }
    }
}
