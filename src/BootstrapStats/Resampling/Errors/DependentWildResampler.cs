namespace BootstrapStats;

/// <summary>The dependent wild bootstrap (Shao, 2010), with Bartlett's kernel.</summary>
/// <param name="length">The lag from which multipliers are independent; null until it is chosen.</param>
/// <param name="isAutomatic">Whether the length is ours to choose.</param>
internal sealed class DependentWildResampler(int? length, bool isAutomatic) : ModelResampler("dependent wild")
{
    internal override bool NeedsLeastSquares => true;

    internal override ModelResampler Tuned(int rows, Func<InfluenceSeries[]> influence) =>
        length is null ? new DependentWildResampler(Choose(rows, influence()), isAutomatic) : this;

    internal override ErrorScheme Bind(ResidualSet residuals, int replicates)
    {
        int rows = residuals.Values.Length, chosen = length ?? Choose(rows, [new(residuals.Values)]);
        Check.That(
            chosen, chosen <= rows, Invariant($"at most the model's {rows} rows; leave it out to have one chosen"),
            nameof(length));
        return new DependentScheme(Name, chosen, isAutomatic, residuals);
    }

    /// <summary>
    /// Circular blocks imply the same kernel. Their best length suits a variance, and an interval needs less bias than
    /// that. The floor is for dependence that is too weak to be detected.
    /// </summary>
    private static int Choose(int rows, InfluenceSeries[] influence)
    {
        double asked =
            influence.Select(series => 2 * series.Lengths?.Circular ?? 0).Append(PortableMath.Cbrt(rows)).Max();
        return Math.Clamp((int)Math.Round(asked), 1, Math.Max(1, rows / 5));
    }

    private sealed class DependentScheme(string name, int length, bool isAutomatic, ResidualSet fit)
        : ErrorScheme(name, new SerialDependence(fit.Values.Length, length, isGeometric: false))
    {
        private readonly double[] residuals = fit.Scaled(ResidualScaling.DegreesOfFreedom);

        public override string Description =>
            Invariant($"{Name}, length {length}{(isAutomatic ? " (automatic)" : "")}");

        public override IEnumerable<BootstrapWarning> Warnings => fit.LeverageWarnings;

        public override double? BlockLength => length;

        public override bool IsTuned => isAutomatic;

        public override bool IsClassical => false;

        public override bool IsLinear => true;

        public override bool KeepsUnits => true;

        public override ErrorSource CreateSource() => new Source(Dependence, length, residuals);
    }

    /// <summary>
    /// One sign for each run of l rows, on a grid with a random start, so rows k apart share theirs with the
    /// probability 1 − k/l. Normal multipliers with that correlation give intervals that are too short.
    /// </summary>
    private sealed class Source(Dependence dependence, int length, double[] residuals) : ErrorSource
    {
        private readonly double[] errors = new double[residuals.Length];

        public override Dependence Dependence => dependence;

        [MethodImpl(Simd.Hot)]
        public override Span<double> Next(ReplicateRandom random)
        {
            for (int row = 0, end = 1 + random.Next(length); row < errors.Length; end += length)
            {
                double sign = 1 - 2 * random.Next(2);
                for (int stop = Math.Min(end, errors.Length); row < stop; row++)
                    errors[row] = sign * residuals[row];
            }

            return errors;
        }
    }
}
