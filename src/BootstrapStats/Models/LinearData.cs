namespace BootstrapStats;

/// <summary>Our own checked copy of a regression's data.</summary>
/// <param name="Names">The name of each column.</param>
/// <param name="Columns">The predictors, after a column of ones if there is an intercept.</param>
/// <param name="Response">The response.</param>
/// <param name="RootWeights">The square roots of the weights, if there are any.</param>
/// <param name="HasIntercept">Whether the first column is the intercept.</param>
/// <param name="Origin">The rows in the caller's data.</param>
internal sealed record LinearData(string[] Names, double[][] Columns, double[] Response, double[]? RootWeights, bool HasIntercept, RowOrigin Origin)
{
    public const string Intercept = "intercept";
    public const long MaxCells = 1_000_000_000;

    private const int MaxColumns = 5000;

    public static LinearData Read(IEnumerable<double> response, IEnumerable<(string Name, IEnumerable<double> Values)> predictors, LinearModelOptions options)
    {
        double[] y = Check.NotNull(response).ToArray();
        (string Name, IEnumerable<double> Values)[] given = [.. Check.NotNull(predictors)];
        string[] names = ComponentNames.Read(given.Select(column => column.Name).Prepend(Intercept).Skip(options.Intercept ? 0 : 1), nameof(predictors))!;
        Check.That(names.Length, names.Length is > 0 and <= MaxColumns, "from 1 to 5,000, counting the intercept", "The number of predictors");
        Check.That((long)y.Length * names.Length, (long)y.Length * names.Length <= MaxCells, "at most 1,000,000,000", "Rows times coefficients");

        bool[] isBad = new bool[y.Length];
        double[] Checked(double[] values, string name)
        {
            Check.SameLength(values.Length, name, y.Length, nameof(response));
            for (int row = Elementwise.IndexOfNonFinite(values); row >= 0 && row < values.Length; row++)
            {
                if (!options.DropNonFinite)
                {
                    throw new ArgumentException(
                        Invariant($"{name}[{row}] is {values[row]}, but the data must be finite. Remove such rows, or set LinearModelOptions.DropNonFinite to leave them out."), name);
                }

                isBad[row] |= !double.IsFinite(values[row]);
            }

            return values;
        }

        Checked(y, nameof(response));
        double[][] columns = [.. given.Select(column => Checked(Check.NotNull(column.Values, column.Name).ToArray(), column.Name))];
        double[]? weights = options.Weights is null ? null : Checked([.. options.Weights], "options.Weights");
        if (weights is not null && Array.FindIndex(weights, weight => weight <= 0) is var row and >= 0)
            Check.That(weights[row], false, "above 0; to leave a row out, remove it", Invariant($"options.Weights[{row}]"));

        var all = new LinearData(
            names, options.Intercept ? [Array.ConvertAll(y, _ => 1.0), .. columns] : columns, y,
            weights is null ? null : Array.ConvertAll(weights, Math.Sqrt), options.Intercept, new(nameof(response), y.Length));
        int[] kept = [.. Enumerable.Range(0, y.Length).Where(position => !isBad[position])];
        return kept.Length == y.Length ? all : all.Select(kept) with { Origin = all.Origin with { Kept = kept } };
    }

    public LinearData Select(int[] rows)
    {
        double[] Take(double[] values) => Array.ConvertAll(rows, row => values[row]);
        return new(Names, Array.ConvertAll(Columns, Take), Take(Response), RootWeights is null ? null : Take(RootWeights), HasIntercept, new(Origin.Argument, rows.Length));
    }

    public LeastSquares? Solve(out int aliased) =>
        LeastSquares.FitInplace(Panel.Of(Response.Length, Columns.Length, (j, target) => Weigh(Columns[j], target)), WeightedResponse(), out aliased);

    public double[] WeightedResponse()
    {
        double[] weighted = new double[Response.Length];
        Weigh(Response, weighted);
        return weighted;
    }

    private void Weigh(double[] values, Span<double> target)
    {
        if (RootWeights is null)
            values.CopyTo(target);
        else
            Elementwise.Multiply(values, RootWeights, target);
    }
}
