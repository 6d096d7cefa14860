namespace BootstrapStats;

/// <summary>
/// The replicates' distances from the centre in units of their standard errors, and the estimate's own unit.
/// </summary>
internal sealed record Pivots(EmpiricalDistribution Values, double Unit)
{
    /// <summary>The share of the replicates whose standard error could not be used.</summary>
    public double UnusableShare { get; init; }

    /// <summary>t* − c, or its negative, with no studentizing.</summary>
    public static Pivots Plain(BootstrapDistribution bootstrap, int sign = 1)
    {
        double[] distances = new double[bootstrap.Replicates.Values.Length];
        Elementwise.ShiftAndScale(bootstrap.Replicates.Values, -bootstrap.Centre, sign, distances);
        return new(bootstrap.Replicates.With(distances), 1);
    }

    /// <summary>(t* − c)/se*.</summary>
    public static Pivots Studentized(BootstrapDistribution bootstrap, WarningList warnings)
    {
        double spread = bootstrap.Replicates.StandardDeviation, unit = bootstrap.OwnError() ?? spread;
        double resolution = bootstrap.Resolution;
        bool IsUsable(double error) => Rounding.IsUsableError(error, spread, resolution);
        if (!IsUsable(unit))
        {
            warnings.Add(WarningCode.ZeroStandardError, Invariant(
                $"The statistic's own standard error on the data is {unit}, so that of the resamples stands in "
                + $"for it, and the interval may be too wide or too narrow. Compare it with "
                + $"IntervalMethod.Percentile."));
            unit = spread;
        }

        double[] replicates = bootstrap.Replicates.Values, errors = bootstrap.ReplicateErrors(),
            pivots = new double[errors.Length];
        int unusable = Divide(bootstrap.Centre, replicates, errors, spread, resolution, pivots);
        if (unusable == 0)
            return new(bootstrap.Replicates.With(pivots), unit);

        warnings.Add(WarningCode.ZeroStandardError, Invariant(
            $"{unusable} of {errors.Length} resamples had a standard error that is zero or not finite, as when "
            + $"all their values are alike. Each was counted as extreme, so the interval may be too wide. Collect "
            + $"more data."));
        (double least, double greatest) = Elementwise.Range(Array.FindAll(pivots, double.IsFinite));
        double tie = bootstrap.Replicates.TieTolerance(bootstrap.Centre);
        for (int b = 0; b < pivots.Length; b++)
        {
            double distance = replicates[b] - bootstrap.Centre;
            if (!IsUsable(errors[b]) && Math.Abs(distance) > tie)
                pivots[b] = distance < 0 ? Math.Min(least, distance / unit) : Math.Max(greatest, distance / unit);
        }

        return new(bootstrap.Replicates.With(pivots), unit) { UnusableShare = (double)unusable / pivots.Length };
    }

    public Pivots Absolute() => this with { Values = Values.Absolute() };

    [MethodImpl(Simd.Hot)]
    private static int Divide(double centre, double[] replicates, double[] errors, double spread, double resolution,
        double[] pivots)
    {
        int unusable = 0;
        for (int b = 0; b < pivots.Length; b++)
        {
            if (double.IsInfinity(replicates[b]))
                pivots[b] = replicates[b];
            else if (Rounding.IsUsableError(errors[b], spread, resolution))
                pivots[b] = (replicates[b] - centre) / errors[b];
            else
                unusable++;
        }

        return unusable;
    }
}
