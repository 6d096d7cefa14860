namespace BootstrapStats;

/// <summary>
/// Treats the centred residuals as data for another resampler, which may draw from them or fit a distribution to them.
/// </summary>
internal sealed class ResidualResampler(string name, DataResampler inner, ResidualScaling scaling)
    : ModelResampler(name)
{
    internal override ModelResampler Inner =>
        new ResidualResampler(Name, inner.Inner, scaling) { AsksForFamily = AsksForFamily };

    internal override ErrorScheme Bind(ResidualSet residuals, int replicates)
    {
        double[] pool = residuals.Centred(scaling);
        Scheme scheme = inner.Bind(new Dataset<double>(pool, residuals.Origin), replicates);
        if (!scheme.MakesWholeSamples || scheme.Centre == SchemeCentre.Tilted || scheme.Enumeration is not null
            || (scheme.DrawsUnits && scheme.Dependence.Units.HasClusters))
        {
            throw new ArgumentException(
                $"The {inner.Name} resampler does not give one residual for each row. "
                + $"Pass it to Bootstrap.Run to resample the rows, or for clusters use Resampler.WildCluster.");
        }

        return new PoolScheme(Name, pool, scheme);
    }

    private sealed class PoolScheme(string name, double[] pool, Scheme inner) : ErrorScheme(name, inner.Dependence)
    {
        public override string Description =>
            inner.DrawsUniformly || inner.Name == Name ? Name : $"{Name}, {inner.Description}";

        public override IEnumerable<BootstrapWarning> Warnings => inner.Warnings;

        public override SchemeCentre Centre => inner.Centre;

        public override IEnumerable<Array> Identity => [.. base.Identity, .. inner.Identity];

        public override bool IsTuned => inner.IsTuned;

        public override double? BlockLength => inner.BlockLength;

        public override SchemeBasis Basis => inner.Basis;

        public override bool DependsOnReplicateCount => inner.DependsOnReplicateCount;

        public override bool IsClassical => !Dependence.IsSerial && Dependence.AreIndependentRows;

        public override bool IsLinear => !inner.DependsOnValues;

        public override ErrorSource CreateSource() => new Source(pool, inner);

        public override NewErrors? CreateNewErrors()
        {
            if (inner.Form != ResampleForm.Values)
                return null;
            ErrorSource source = CreateSource();
            return (random, _, errors) =>
            {
                for (int count; (count = Math.Min(errors.Length, pool.Length)) > 0; errors = errors[count..])
                    source.Next(random)[..count].CopyTo(errors);
            };
        }
    }

    private sealed class Source(double[] pool, Scheme scheme) : ErrorSource
    {
        private readonly Simulator<double>? simulate = scheme.CreateSimulator<double>();
        private readonly Draw draw = Draw.Whole(pool.Length);
        private readonly double[] errors = new double[pool.Length];

        public override Dependence Dependence => scheme.DependenceOf(draw);

        public override Span<double> Next(ReplicateRandom random)
        {
            scheme.Draw(random, draw);
            draw.CopyRows<double>(pool, errors.AsSpan());
            simulate?.Invoke(random, errors);
            return errors;
        }
    }
}
