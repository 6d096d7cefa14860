namespace BootstrapStats;

/// <summary>A statistic as the mean of one column, or as the ratio of its sum to that of another.</summary>
internal sealed record SimpleForm(double[] Top, double[]? Bottom = null)
{
    /// <summary>Where the column combines several terms, the size of those.</summary>
    public double? Operands { get; init; }
}

/// <summary>Finds the components of a function of means that are themselves a mean or a ratio of sums.</summary>
internal sealed class SimpleForms
{
    private readonly FunctionOfMeans function;
    private readonly ColumnTable terms;
    private readonly (double[] Means, double[] Values)[] probes;

    public SimpleForms(FunctionOfMeans function, ColumnTable terms)
    {
        (this.function, this.terms) = (function, terms);
        double[] Mirrored(double[] point) => [.. point.Zip(function.Terms.Means, (own, mean) => 2 * mean - own)];
        probes = [.. Enumerable.Range(1, 8).Select(probe => function.Scattered(FunctionOfMeans.Far * probe / 8, probe))
            .SelectMany(point => new[] { point, Mirrored(point) }).Append(function.Terms.Means)
            .Select(point => (point, function.At(point).ToArray()))];
    }

    public SimpleForm? Of(int component) => function.Arguments[component] is [var first, var second]
        ? AsMean(component) ?? AsRatio(component, first, second) ?? AsRatio(component, second, first)
        : AsMean(component);

    /// <summary>The term of a component that reads only one, and the component as a function of its mean.</summary>
    /// <remarks>Null too where the component is just that mean.</remarks>
    public (double[] Term, Func<double, double> Map)? OfOneMean(int component) =>
        function.Arguments[component] is [var term] && probes.Any(own => own.Values[component] != own.Means[term])
            ? ([.. terms[term]], mean => With(term, mean)[component])
            : null;

    private double[] With(int term, double mean)
    {
        double[] point = [.. function.Terms.Means];
        point[term] = mean;
        return function.At(point, point);
    }

    private static bool Agree(double value, double expected, double size) => Math.Abs(value - expected) <= 1e-13 * size;

    private SimpleForm? AsMean(int component)
    {
        (double above, double below) = (probes[^2].Values[component], probes[^3].Values[component]);
        double[] point = new double[terms.ColumnCount];
        int[] arguments = function.Arguments[component];
        if (arguments.Length == 0
            || !(Math.Abs(above + below - 2 * function.Estimates[component]) <= 1e-3 * Math.Abs(above - below)))
        {
            return null;
        }

        // Read off at 0 and 1, a slope such as 100 or −1 is exact, and so events stay events.
        function.Terms.Means.CopyTo(point, 0);
        Array.ForEach(arguments, term => point[term] = 0);
        double[] factors = [function.At(point)[component], .. new double[arguments.Length]];
        foreach ((int place, int term) in arguments.Index())
        {
            point[term] = 1;
            (factors[place + 1], point[term]) = (function.At(point)[component] - factors[0], 0);
        }

        bool Fits((double[] Means, double[] Values) probe)
        {
            double[] parts = [factors[0], .. arguments.Select((term, place) => factors[place + 1] * probe.Means[term])];
            return Agree(probe.Values[component], parts.Sum(), parts.Sum(Math.Abs));
        }

        if (Elementwise.IndexOfNonFinite(factors) >= 0 || !probes.All(Fits))
            return null;
        double[] column = new double[terms.Length];
        terms.Combine([0, .. arguments.Select(term => term + 1)], factors, 1, column);
        double Size(int term, int place) => Math.Abs(factors[place + 1] * function.Terms.Means[term]);
        return new(column) { Operands = arguments.Length > 1 ? arguments.Select(Size).Max() : null };
    }

    private SimpleForm? AsRatio(int component, int top, int bottom)
    {
        double[] point = [.. function.Terms.Means];
        point[top] = point[bottom] = point[bottom] > 0 ? Elementwise.UnitScale(1 / point[bottom]) : 1;
        double factor = function.At(point)[component];
        bool Fits((double[] Means, double[] Values) probe) => factor * probe.Means[top] / probe.Means[bottom] is var ratio
            && Agree(probe.Values[component], ratio, Math.Abs(ratio));

        // A function may guard against a denominator that is not positive.
        int sign = Math.Sign(function.Terms.Means[bottom]);
        if (!double.IsFinite(factor) || sign == 0 || !probes.Where(own => sign * own.Means[bottom] > 0).All(Fits))
            return null;
        double[] column = new double[terms.Length];
        Elementwise.ShiftAndScale(terms[top], 0, factor, column);
        return new(column, [.. terms[bottom]]);
    }
}
