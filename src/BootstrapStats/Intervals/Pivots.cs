namespace BootstrapStats;

/// <summary>The replicates' distances from the estimate in units of their standard errors, and the estimate's own unit.</summary>
internal sealed record Pivots(Distribution Values, double Unit)
{
    // A standard error this far below the run's is what rounding leaves of zero.
    private const double ZeroShare = 1e-12;

    /// <summary>t* − t, or its negative, with no studentizing.</summary>
    public static Pivots Plain(Evidence evidence, int sign = 1)
    {
        double[] distances = new double[evidence.Replicates.Values.Length];
        Elementwise.ShiftAndScale(evidence.Replicates.Values, -evidence.Estimate, sign, distances);
        return new(evidence.Replicates.With(distances), 1);
    }

    /// <summary>(t* − t)/se*.</summary>
    public static Pivots Studentized(Evidence evidence, WarningList warnings)
    {
        double spread = evidence.Replicates.StandardDeviation, unit = evidence.OwnError() ?? spread;
        if (!IsUsable(unit, spread))
        {
            warnings.Add(WarningCode.ZeroStandardError, Invariant(
                $"The statistic's own standard error on the data is {unit}, so the bootstrap standard error stands in for it. Prefer an interval that does not studentize, such as BCa."));
            unit = spread;
        }

        double[] replicates = evidence.Replicates.Values, errors = evidence.ReplicateErrors(), pivots = new double[errors.Length];
        int unusable = Divide(evidence.Estimate, replicates, errors, spread, pivots);
        if (unusable == 0)
            return new(evidence.Replicates.With(pivots), unit);

        warnings.Add(WarningCode.ZeroStandardError, Invariant(
            $"{unusable} of {errors.Length} resamples had a standard error that is zero or not finite. Each counts as the most extreme of the others on its side. With many of them, prefer BCa."));
        (double least, double greatest) = Elementwise.Range(pivots);
        double tie = evidence.Replicates.TieTolerance(evidence.Estimate);
        for (int b = 0; b < pivots.Length; b++)
        {
            double distance = replicates[b] - evidence.Estimate;
            if (!IsUsable(errors[b], spread) && Math.Abs(distance) > tie)
                pivots[b] = distance < 0 ? Math.Min(least, distance / unit) : Math.Max(greatest, distance / unit);
        }

        return new(evidence.Replicates.With(pivots), unit);
    }

    [MethodImpl(Simd.Inline)]
    public static bool IsUsable(double error, double spread) => error > ZeroShare * spread && error < double.PositiveInfinity;

    public Pivots Absolute() => this with { Values = Values.Select(Math.Abs) };

    [MethodImpl(Simd.Hot)]
    private static int Divide(double estimate, double[] replicates, double[] errors, double spread, double[] pivots)
    {
        int unusable = 0;
        for (int b = 0; b < pivots.Length; b++)
        {
            if (IsUsable(errors[b], spread))
                pivots[b] = (replicates[b] - estimate) / errors[b];
            else
                unusable++;
        }

        return unusable;
    }
}
