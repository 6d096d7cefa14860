namespace BootstrapStats;

/// <summary>Our own checked copy of a regression's data.</summary>
/// <param name="Names">The name of each column.</param>
/// <param name="Columns">The predictors, with the intercept and the columns of categories.</param>
/// <param name="Response">What is explained.</param>
/// <param name="RootWeights">The square roots of the weights, if there are any.</param>
/// <param name="HasIntercept">Whether the first column is constant.</param>
/// <param name="Origin">Where the rows stood in the caller's data.</param>
internal sealed record LinearData(
    string[] Names, double[][] Columns, double[] Response, double[]? RootWeights, bool HasIntercept, RowOrigin Origin)
{
    public const string Intercept = "intercept";
    public const long MaxCells = 1_000_000_000;

    private const int MaxColumns = 5000;

    /// <summary>What the columns after the intercept stand for, in order. Empty where each is just a number.</summary>
    public Term[] Terms { get; init; } = [];

    public double[]? Offset { get; init; }

    /// <summary>Columns that have no coefficient, and move those predictors that are endogenous.</summary>
    public double[][] Instruments { get; init; } = [];

    public AbsorbedFactor[] Absorbed { get; init; } = [];

    /// <summary>All that identifies it.</summary>
    public IEnumerable<Array> Contents =>
    [
        Response, .. Columns, .. Instruments, RootWeights ?? [], .. Offset is null ? [] : new[] { Offset },
        .. Absorbed.Select(factor => Array.ConvertAll(factor.Codes, code => (double)code)),
    ];

    public static void RequireRoom(long rows, long columns)
    {
        Check.That(columns, columns is > 0 and <= MaxColumns, "from 1 to 5,000, counting the intercept",
            "The number of predictors");
        Check.That(rows * columns, rows * columns <= MaxCells, "at most 1,000,000,000", "Rows times coefficients");
    }

    public LinearData Select(int[] rows)
    {
        T[] Take<T>(T[] values) => Array.ConvertAll(rows, row => values[row]);
        return this with
        {
            Columns = Array.ConvertAll(Columns, Take),
            Response = Take(Response),
            Instruments = Array.ConvertAll(Instruments, Take),
            RootWeights = RootWeights is null ? null : Take(RootWeights),
            Offset = Offset is null ? null : Take(Offset),
            Absorbed = Array.ConvertAll(Absorbed, factor => factor.Select(rows)),
            Origin = new(Origin.Argument, rows.Length),
        };
    }

    public LinearData Keep(int[] columns) =>
        this with
        {
            Names = [.. columns.Select(j => Names[j])],
            Columns = [.. columns.Select(j => Columns[j])],
            Terms = []
        };

    /// <summary>
    /// Where levels of a category have no rows: the columns to fit, and those whose coefficients then lose their meaning.
    /// Without the reference, that is all of the category's and whatever stands for the baseline.
    /// </summary>
    public (int[] Kept, bool[] IsLost)? Identified()
    {
        (bool[] isDropped, bool[] isLost, int first) =
            (new bool[Columns.Length], new bool[Columns.Length], HasIntercept ? 1 : 0);
        Range baseline = ..first;
        foreach (Term term in Terms)
        {
            Range own = first..(first += term.Width);
            if (term.Levels is null)
                continue;
            double[] counts = Array.ConvertAll(Columns[own], column => Sums.Of(column));
            foreach ((int level, double count) in counts.Index())
                isLost[own.Start.Value + level] |= isDropped[own.Start.Value + level] = count == 0;
            baseline = term.Reference is null ? own : baseline;
            if (term.Reference is not null && counts.Sum() == Response.Length)
            {
                isDropped[own.Start.Value + Array.FindIndex(counts, count => count > 0)] = true;
                isLost.AsSpan(own).Fill(true);
                isLost.AsSpan(baseline).Fill(true);
            }
        }

        return isDropped.Contains(true) ? ([.. Enumerable.Range(0, Columns.Length).Where(j => !isDropped[j])], isLost)
            : null;
    }

    public LeastSquares? Solve(out int aliased) => LeastSquares.FitInplace(
        ColumnMatrix.Of(Response.Length, Columns.Length, (j, target) => Weigh(Columns[j], target)), WeightedResponse(),
        out aliased, AbsorbedFactor.Together(Absorbed, RootWeights));

    public ArgumentException Aliased(int column, string argument) => new(Absorbed.Length > 0 ? WhyAbsorbed(column) :
        $"The column '{Names[column]}' is zero or a linear combination of the columns before it, so its "
        + "coefficient cannot be estimated. Remove it.",
        argument);

    public double[] WeightedResponse() => Weighted(Response);

    public double[] Weighted(double[] values)
    {
        double[] weighted = new double[values.Length];
        Weigh(values, weighted);
        return weighted;
    }

    private string WhyAbsorbed(int column)
    {
        bool Absorb(params AbsorbedFactor[] factors)
        {
            double[] rest = new double[Response.Length];
            Weigh(Columns[column], rest);
            return LeastSquares.ProjectOutInplace(AbsorbedFactor.Together(factors, RootWeights)!, rest)
                >= LeastSquares.Length(rest);
        }

        string all = string.Join(" and ", Absorbed.Select(factor => $"'{factor.Name}'"));
        string fault = Array.Find(Absorbed, factor => Absorb(factor)) is { } alone
            ? $"does not vary within the levels of '{alone.Name}', which absorbs it"
            : Absorb(Absorbed) ? $"is a sum of effects of {all}, which absorb it"
            : $"is a linear combination of the columns before it and the effects of {all}";
        return $"The column '{Names[column]}' {fault}, so its coefficient cannot be estimated. "
            + "Remove it, or absorb less.";
    }

    private void Weigh(double[] values, Span<double> target)
    {
        if (RootWeights is null)
            values.CopyTo(target);
        else
            Elementwise.Multiply(values, RootWeights, target);
    }
}
