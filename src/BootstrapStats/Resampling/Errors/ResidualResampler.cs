namespace BootstrapStats;

/// <summary>Treats the centred residuals as data for another resampler, which may draw from them or fit a distribution to them.</summary>
internal sealed class ResidualResampler(string name, DataResampler inner, ResidualScaling scaling) : ModelResampler(name)
{
    internal override ErrorDesign Bind(ResidualSet residuals, int replicates)
    {
        double[] pool = residuals.Centred(scaling);
        Design design = inner.Bind(new Dataset<double>(pool, residuals.Origin), replicates);
        if (design.Kind > SchemeKind.Smoothed || design.Enumeration is not null || (design is GroupedDesign && design.Layout.Units.HasClusters))
        {
            throw new ArgumentException(
                $"The {inner.Name} resampler does not give one residual for each row. Pass it to Bootstrap.Run to resample the rows, or for clusters use Resampler.WildCluster.");
        }

        return new PoolDesign(Name, pool, design);
    }

    private sealed class PoolDesign(string name, double[] pool, Design inner) : ErrorDesign(name, inner.Layout)
    {
        public override string Description => inner is IidDesign || inner.Name == Name ? Name : $"{Name}, {inner.Description}";

        public override IEnumerable<BootstrapWarning> Warnings => inner.Warnings;

        public override double? BlockLength => inner.BlockLength;

        public override bool IsParametric => inner.IsParametric;

        public override bool DependsOnReplicateCount => inner.DependsOnReplicateCount;

        public override bool IsClassical => Layout is Grouping { StratumCount: 1 };

        public override bool IsLinear => inner is IidDesign or GroupedDesign or BlockDesign { IsAutomatic: false };

        public override ErrorSource CreateSource() => new Source(pool, inner);

        public override NewErrors? CreateNewErrors()
        {
            if (inner is not SimulatedDesign<double>)
                return null;
            ErrorSource source = CreateSource();
            return (random, _, errors) =>
            {
                for (int count; (count = Math.Min(errors.Length, pool.Length)) > 0; errors = errors[count..])
                    source.Next(random)[..count].CopyTo(errors);
            };
        }
    }

    private sealed class Source(double[] pool, Design design) : ErrorSource
    {
        private readonly Simulator<double>? simulate = (design as SimulatedDesign<double>)?.CreateSimulator();
        private readonly Draw draw = Draw.Whole(pool.Length);
        private readonly double[] errors = new double[pool.Length];

        public override Layout Layout => design.LayoutOf(draw);

        public override Span<double> Next(ReplicateRandom random)
        {
            design.Draw(random, draw);
            draw.CopyRows<double>(pool, errors.AsSpan());
            simulate?.Invoke(random, errors);
            return errors;
        }
    }
}
