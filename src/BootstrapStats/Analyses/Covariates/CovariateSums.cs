namespace BootstrapStats;

/// <summary>
/// What each unit of one arm adds to a regression of y on x: its rows, and its sums of x, y, x² and xy.
/// </summary>
internal sealed class CovariateSums
{
    public const int Rows = 0, X = 1, Y = 2, Xx = 3, Xy = 4, Width = 5;

    private CovariateSums(BoundSample<(double Y, double X)> sample, Standardization scales)
    {
        (Sample, Scales) = (sample, scales);
        (double Y, double X)[] rows = sample.Data.Rows;
        SamplingUnits sampling = sample.Scheme.Dependence.Units;
        Units = new ColumnTable(Width).Resize(sampling.UnitCount);
        double[] terms = new double[rows.Length];
        for (int column = 0; column < Width; column++)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                double x = (rows[row].X - scales.X.Centre) * scales.X.Scale;
                double y = (rows[row].Y - scales.Y.Centre) * scales.Y.Scale;
                terms[row] = column switch { Rows => 1, X => x, Y => y, Xx => x * x, _ => x * y };
            }

            sampling.Totals(terms, Units[column]);
        }

        Units.Total(default, Totals);
    }

    public BoundSample<(double Y, double X)> Sample { get; }

    /// <summary>The units of x and y, which all arms share.</summary>
    public Standardization Scales { get; }

    public ColumnTable Units { get; }

    public double[] Totals { get; } = new double[Width];

    public static CovariateSums[] Of(BoundSample<(double Y, double X)>[] arms)
    {
        LocationScale ScaleOf(Func<(double Y, double X), double> variable) =>
            LocationScale.CentreInplace(arms.SelectMany(arm => arm.Data.Rows.Select(variable)).ToArray());
        var scales = new Standardization(ScaleOf(row => row.X), ScaleOf(row => row.Y));
        return Array.ConvertAll(arms, arm => new CovariateSums(arm, scales));
    }

    /// <summary>Counts how often a replicate draws each unit, and sums over them.</summary>
    public void Resample(ReplicateRandom random, Span<byte> counts, double[] totals)
    {
        // A unit is drawn once on average, so 256 times does not happen.
        if (!IidScheme.TryCount(random, counts))
            throw new InvalidOperationException("A unit was drawn more often than can be counted.");
        bool hasClusters = Sample.Scheme.Dependence.Units.HasClusters;
        totals[Rows] = counts.Length;
        for (int column = hasClusters ? Rows : X; column < Width; column++)
            totals[column] = Sums.Weighted<byte>(counts, Units[column]);
    }

    /// <summary>The variance of the sum, over the counted units, of a combination of the columns.</summary>
    public double VarianceOf(
        ReadOnlySpan<double> factors, ReadOnlySpan<byte> counts, double[] totals, Span<double> buffer)
    {
        double mean = 0, squares = 0;
        for (int column = 0; column < Width; column++)
            mean += factors[column] * totals[column] / counts.Length;
        bool hasClusters = Sample.Scheme.Dependence.Units.HasClusters;
        for (int done = 0; done < counts.Length; done += buffer.Length)
        {
            Span<double> part = buffer[..Math.Min(buffer.Length, counts.Length - done)];
            part.Fill(hasClusters ? 0 : factors[Rows]);
            for (int column = hasClusters ? Rows : X; column < Width; column++)
                Elementwise.AddScaled(Units[column].Slice(done, part.Length), factors[column], part);
            squares += Sums.WeightedSquares(counts.Slice(done, part.Length), part, mean);
        }

        return squares * counts.Length / (counts.Length - 1);
    }
}
