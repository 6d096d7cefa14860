namespace BootstrapStats;

/// <summary>Checks what any regression on columns is given, drops rows on request, and writes categories out.</summary>
internal sealed class DesignReader
{
    private readonly bool dropsRows;
    private readonly bool[] isBad;

    private DesignReader(int rows, bool dropsRows) => (isBad, this.dropsRows) = (new bool[rows], dropsRows);

    /// <param name="response">What is explained.</param>
    /// <param name="predictors">What explains it.</param>
    /// <param name="options">The caller's options.</param>
    /// <param name="takesOffset">Whether the model has a meaning for an offset.</param>
    /// <param name="absorbs">Whether it can absorb factors, which then stand for the intercept.</param>
    public static LinearData Read<T>(
        IEnumerable<T> response, Predictors predictors, LinearModelOptions? options, bool takesOffset = false,
        bool absorbs = false)
    {
        options ??= new();
        Factor[] factors = [.. (options.Absorb ?? []).Select(factor => Check.NotNull(factor, "options.Absorb"))];
        Refuse(options.Offset is not null && !takesOffset, "options.Offset", "Subtract it from the response.");
        Refuse(factors.Length > 0 && !absorbs, "options.Absorb", "Give the factors as predictors.");
        if (typeof(T) == typeof(string) || typeof(T) == typeof(char) || typeof(T).IsEnum)
        {
            throw new ArgumentException(
                $"response holds {typeof(T).Name}, but a model explains numbers or booleans. For an event, say which "
                + "label it is, as in response.Select(label => label == \"yes\").", nameof(response));
        }

        double[] y = [.. Numbers.AsDoubles(Counting.RequireOrder(response), nameof(response))];
        bool hasIntercept = options.Intercept && factors.Length == 0;
        ComponentNames.Read(Check.NotNull(predictors).Select(column => column.Name), nameof(predictors));
        LinearData.RequireRoom(y.Length, predictors.Count() + (hasIntercept ? 1 : 0));

        var reader = new DesignReader(y.Length, options.DropNonFinite);
        reader.Checked(y, nameof(response));
        var given = predictors.Select(column => (column.Name, Data: Term.Read(column.Name, column.Values))).ToArray();
        Array.ForEach(given, column => reader.Checked(column.Data.Values, column.Name, column.Data.Levels is not null));
        double[]? weights = options.Weights is null ? null
            : Positive(reader.Checked([.. options.Weights], "options.Weights"));
        double[]? offset = options.Offset is null ? null : reader.Checked([.. options.Offset], "options.Offset");
        (object[] Levels, double[] Codes)[] encoded = Array.ConvertAll(factors, factor => factor.Encode());
        foreach ((Factor factor, (_, double[] codes)) in factors.Zip(encoded))
            reader.Checked(codes, factor.Name, isLabel: true);

        int[]? kept = reader.isBad.Contains(true) ? [.. Enumerable.Range(0, y.Length).Where(row => !reader.isBad[row])]
            : null;
        double[] Keep(double[] values) => kept is null ? values : Array.ConvertAll(kept, row => values[row]);
        (List<Term> terms, List<double[]> columns) = ([], hasIntercept ? [Array.ConvertAll(Keep(y), _ => 1.0)] : []);
        bool hasBaseline = hasIntercept || factors.Length > 0;
        foreach ((string name, (double[] values, object[]? levels, object? reference)) in given)
        {
            (Term term, double[][] own) =
                levels is null ? (new(name), [Keep(values)])
                    : Term.Expand(name, Keep(values), levels, reference, hasBaseline);
            Array.ForEach(own, column => Rounding.LevelInplace(column));
            terms.Add(term);
            columns.AddRange(own);
            hasBaseline |= levels is not null;
            LinearData.RequireRoom(y.Length, columns.Count);
        }

        BootstrapWarning[] similar =
        [
            .. given.SelectMany(column => LabelText.Warnings(column.Data.Levels ?? [], $"'{column.Name}'")),
            .. factors.Zip(encoded).SelectMany(own => LabelText.Warnings(own.Second.Levels, $"'{own.First.Name}'")),
        ];
        string[] names = ComponentNames.Read(
            terms.SelectMany(term => term.ColumnNames).Prepend(LinearData.Intercept).Skip(hasIntercept ? 0 : 1),
            nameof(predictors))!;
        return new(
            names, [.. columns], Keep(y), weights is null ? null : Array.ConvertAll(Keep(weights), Math.Sqrt),
            hasIntercept,
            new(nameof(response), y.Length, kept) { Records = predictors.Records, LabelWarnings = similar })
        {
            Terms = [.. terms],
            Offset = offset is null ? null : Keep(offset),
            Absorbed = [.. factors.Zip(encoded, (factor, own) =>
                AbsorbedFactor.Of(factor.Name, Array.ConvertAll(Keep(own.Codes), code => (int)code), own.Levels))],
        };
    }

    private static void Refuse(bool isUnsuited, string argument, string remedy)
    {
        if (isUnsuited)
            throw new ArgumentException($"{argument} is set, but this model does not take it. {remedy}", argument);
    }

    private static double[] Positive(double[] weights)
    {
        if (Array.FindIndex(weights, weight => weight <= 0) is var row and >= 0)
        {
            Check.That(weights[row], false, "above 0; to leave a row out, remove it",
                Invariant($"options.Weights[{row}]"));
        }

        return weights;
    }

    private double[] Checked(double[] values, string name, bool isLabel = false)
    {
        Cancellation.Heed();
        Check.SameLength(values.Length, name, isBad.Length, "response");
        for (int row = Elementwise.IndexOfNonFinite(values); row >= 0 && row < values.Length; row++)
        {
            if (!dropsRows)
            {
                string fault = isLabel ? "missing, but every row needs a level"
                    : Invariant($"{values[row]}, but the data must be finite");
                throw new ArgumentException(
                    Invariant($"{name}[{row}] is {fault}. Remove such rows, or set LinearModelOptions.DropNonFinite to ")
                    + "leave them out.",
                    name);
            }

            isBad[row] |= !double.IsFinite(values[row]);
        }

        return values;
    }
}
