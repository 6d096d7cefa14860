namespace BootstrapStats;

/// <summary>
/// What each unit of one arm adds to a regression of y on x: its rows, and its sums of x, y, x² and xy.
/// </summary>
internal sealed class CovariateSums
{
    public const int Rows = 0, X = 1, Y = 2, Xx = 3, Xy = 4, Width = 5;

    private double? covariateError;

    [MethodImpl(Simd.Hot)]
    private CovariateSums(BoundSample<(double Y, double X)> sample, Standardization scales)
    {
        (Sample, Scales) = (sample, scales);
        (double Y, double X)[] rows = sample.Data.Rows;
        ColumnTable table = new ColumnTable(Width - 1).Resize(rows.Length);
        Span<double> x = table[X - 1], y = table[Y - 1];
        for (int row = 0; row < rows.Length; row++)
            (y[row], x[row]) = rows[row];
        Elementwise.ShiftAndScale(x, -scales.X.Centre, scales.X.Scale, x);
        Elementwise.ShiftAndScale(y, -scales.Y.Centre, scales.Y.Scale, y);
        Elementwise.Multiply(x, x, table[Xx - 1]);
        Elementwise.Multiply(x, y, table[Xy - 1]);
        Units = new(table, sample.Scheme, [[Rows, X, Y, Xx, Xy]]);
        Totals[Rows] = rows.Length;
        table.Total(default, Totals.AsSpan(X));
    }

    public BoundSample<(double Y, double X)> Sample { get; }

    /// <summary>The units of x and y, which all arms share.</summary>
    public Standardization Scales { get; }

    public UnitColumns Units { get; }

    public double[] Totals { get; } = new double[Width];

    public double CovariateMean => Scales.X.Mean(Totals[X], Totals[Rows]);

    public static CovariateSums[] Of(BoundSample<(double Y, double X)>[] arms)
    {
        double[] pooled = GC.AllocateUninitializedArray<double>(arms.Sum(arm => arm.Data.Rows.Length));

        [MethodImpl(Simd.Hot)]
        LocationScale ScaleOf(int total)
        {
            int next = 0;
            foreach (BoundSample<(double Y, double X)> arm in arms)
            {
                foreach ((double y, double x) in arm.Data.Rows)
                    pooled[next++] = total == X ? x : y;
            }

            return LocationScale.CentreInplace(pooled);
        }

        var scales = new Standardization(ScaleOf(X), ScaleOf(Y));
        return Array.ConvertAll(arms, arm => new CovariateSums(arm, scales));
    }

    /// <summary>What a unit adds to a total.</summary>
    [MethodImpl(Simd.Inline)]
    public double Of(int unit, int total) => total < Units.FirstTotal ? 1 : Units.Table[total - Units.FirstTotal][unit];

    /// <summary>The standard error of the covariate's mean.</summary>
    public double CovariateError() => covariateError ??=
        Math.Sqrt(Variance([-Totals[X] / Totals[Rows], 1, 0, 0, 0])) / (Scales.X.Scale * Totals[Rows]);

    /// <summary>The variance of a combination of the totals of the data.</summary>
    public double Variance(ReadOnlySpan<double> factors) => Units.Variance<byte>(0, factors, [], Totals[Rows]);
}
