namespace BootstrapStats;

/// <summary>
/// A user's function of the means of some terms: Hall's smooth function model. The terms are summed as they are, so
/// that the function sees the means that a plain loop would give it, and zeros add up to exactly zero.
/// </summary>
internal sealed class MeansFormula<T>(string name, Terms<T> terms, Func<double[], double[]> function)
    : MomentFormula<T>(name, terms.Count)
{
    /// <summary>With more reads of each term, standard errors would cost more than a nested bootstrap.</summary>
    private const int MostReads = 64;

    /// <summary>For a vector: the names of so many components.</summary>
    public Func<int, string[]>? Naming { get; init; }

    /// <summary>Null until the formula has been given a sample with finite terms.</summary>
    private Deferred<CentralDifferences>? Differences { get; init; }

    private FunctionOfMeans? Local { get; init; }

    public override int[][] Reads => field ??= Local is null
        ? base.Reads
        : Array.ConvertAll(Local.Arguments, int[] (own) => [0, .. own.Select(term => term + 1)]);

    public override bool IsUsers => true;

    public override bool HasStandardErrors => Reads.Sum(own => own.Length - 1L) <= MostReads * Columns;

    public override SimpleForms? Forms => Local is null ? null : field ??= new(Local, terms.Table);

    private Smoothness[] Smoothnesses => field ??= Smoothness.Of(Local!, Differences!.Value.Directions);

    public override string[] Names(int width) => Naming?.Invoke(width) ?? [Name];

    public override StatisticKind KindOn(T[] data) => new StatisticKind.FunctionOfMeans();

    public override SimpleForm? SimpleFormOn(ColumnTable rows) =>
        Local is null ? null : new SimpleForms(Local, rows).Of(0);

    public override Smoothness? SmoothnessOf(int component) => Local is null ? null : Smoothnesses[component];

    public override MomentFormula<T> On(Dataset<T> data)
    {
        Terms<T> own = terms.On(data.Rows);
        if (own == terms || Local is not null || own.FindFault() is not null)
            return own == terms ? this : With(own);
        double[] totals = [data.Total, .. new double[Columns]];
        own.Table.Total(data.Counts, totals.AsSpan(1));
        return With(own).Around(new(MeansOf(totals), totals[0], own.Table, data.Counts, totals[0] * totals[0]));
    }

    public override MomentFormula<T> Around(TermSpread spread)
    {
        var local = new FunctionOfMeans(function, spread);
        return new MeansFormula<T>(Name, terms, function)
        {
            Naming = Naming,
            Local = local,
            Differences = new(() => new(local)),
        };
    }

    public override MomentFormula<T>? Nested(T[] data, Draw draw) =>
        draw.IsWhole || !draw.Weights.IsEmpty ? null : With(terms.OfResample(data, draw));

    public override void Validate(Dataset<T> data)
    {
        if (terms.On(data.Rows).FindFault() is var (row, fault))
            throw data.RowFault(row, fault);
    }

    public override Terms<T> TermsOf(T[] rows) => terms.On(rows);

    public override (ColumnTable Columns, Standardization Units) Tabulate(T[] data, Draw whole) =>
        (terms.On(data).Table, Standardization.None);

    public override Standardization Fill(T[] data, Draw draw, ColumnTable table)
    {
        terms.Fill(data, draw, table);
        return Standardization.None;
    }

    public override void Restandardize(Span<double> totals, ChangeOfUnits x, ChangeOfUnits y)
    {
    }

    public override double Value(ReadOnlySpan<double> totals, in Standardization standardization)
    {
        double value = 0;
        Values(totals, standardization, new(ref value));
        return value;
    }

    [MethodImpl(Simd.Hot)]
    public override void Values(ReadOnlySpan<double> totals, in Standardization standardization, Span<double> values)
    {
        double[] means = MeansOf(totals);
        if (Elementwise.IndexOfNonFinite(means) >= 0)
            values[..Width].Fill(double.NaN);
        else
            ComponentNames.RequireWidth(function(means), Width).CopyTo(values);
    }

    public override double Gradient(
        ReadOnlySpan<double> totals, in Standardization standardization, Span<double> gradient)
    {
        var jacobian = new Jacobian(Reads);
        Differentiate(totals, standardization, jacobian);
        gradient.Clear();
        foreach ((int place, int total) in Reads[0].Index())
            gradient[total] = jacobian.Slopes[0][place];
        return jacobian.Factors[0];
    }

    [MethodImpl(Simd.Hot)]
    public override void Differentiate(ReadOnlySpan<double> totals, in Standardization standardization, Jacobian jacobian)
    {
        double[] means = MeansOf(totals);
        if (Local is null)
        {
            Array.Fill(jacobian.Factors, double.NaN);
            return;
        }

        Differences!.Value.At(means, jacobian.Slopes);
        for (int component = 0; component < jacobian.Factors.Length; component++)
        {
            (int[] arguments, double[] slopes, double largest) =
                (Local.Arguments[component], jacobian.Slopes[component], 0);
            for (int i = 0; i < arguments.Length; i++)
                largest = Math.Max(largest, Math.Abs(slopes[i + 1] * Local.Terms.Errors[arguments[i]]));
            double scale = Elementwise.UnitScale(largest);
            for (int i = 0; i < arguments.Length; i++)
                slopes[0] -= (slopes[i + 1] *= scale) * means[arguments[i]];
            jacobian.Factors[component] = 1 / (scale * totals[0]);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static double[] MeansOf(ReadOnlySpan<double> totals)
    {
        double[] means = new double[totals.Length - 1];
        for (int term = 0; term < means.Length; term++)
            means[term] = totals[term + 1] / totals[0];
        return means;
    }

    private MeansFormula<T> With(Terms<T> own) =>
        new(Name, own, function) { Naming = Naming, Local = Local, Differences = Differences };
}
