#nullable enable
using System.Collections;
using System.Reflection;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Benchmarks.Calls;

// The data, numbers and functions that a parameter's name and type ask for.
internal sealed partial class Arguments
{
    private double[] Column(string name, MemberInfo member) => name switch
    {
        "clusters" or "strata" or "labels" or "blocks" or "subclusters" or "clusterOf" or "stratumOf" or "arm" or "unit"
            or "key" or "segment" => design.Labels(name),
        "first" or "second" when member.Name.Contains("TwoWay", StringComparison.Ordinal) => design.Labels(name + " way"),
        "weights" or "probabilities" when member.Name != nameof(Statistic.Quantiles) => design.Weights(name),
        "populationSizes" => [.. Enumerable.Repeat(design.Pick(design.Rows, 1e6), design.Rows)],
        "rows" => [.. Enumerable.Range(0, design.Rows).Select(row => (double)row)],
        "response" when member.DeclaringType == typeof(GeneralizedLinearModel) && design.Pick(true, true, false) =>
            design.Events("events"),
        "grid" or "times" or "falsePositiveRates" or "probabilities" or "quantiles" =>
            [.. Enumerable.Range(1, design.Width).Select(point => point / (design.Width + 1.0))],
        "predictors" or "nullValues" => new double[design.Width],
        _ => design.Amounts(name),
    };

    private (double, double)[] Pairs(string name, MemberInfo member)
    {
        (double[] x, double[] y, double[] events) =
            (design.Amounts(name), design.Amounts(name + " y"), design.Events("events"));
        (double, double)[][] kinds =
        [
            [.. x.Zip(y)], [.. events.Zip(x, (own, value) => (own, value / (1 + value)))], [.. x.Zip(events)],
            [.. events.Zip(design.Events(name + " guessed"))], [.. x.Zip(design.Weights("weights"))],
        ];

        // The usual kind is the first that the statistic has a value on.
        var statistic = made.OfType<Statistic<(double, double)>>().LastOrDefault();
        return design.Pick([
            member.Name == nameof(Bootstrap.RocCurve) ? kinds[1]
            : member.Name == nameof(Bootstrap.SurvivalCurve) ? kinds[2]
            : kinds.FirstOrDefault(rows => statistic is null || double.IsFinite(statistic.Evaluate(rows)), kinds[0]),
            .. kinds]);
    }

    private IEnumerable<(string Name, double[] Values)> Named(string name) =>
        [.. Enumerable.Range(0, design.Width + (name == "namedLosses" ? 1 : 0))
            .Select(j => name is "predictors" or "endogenous" ? $"x{j}" : $"{name}{j}")
            .Select(own => (own, design.Amounts(own)))];

    private double[] Several(double value) => [.. Enumerable.Range(1, design.Width).Select(j => Math.Sin(j * value))];

    /// <summary>The first whose type fits is taken.</summary>
    private Delegate[] Candidates(string name, MemberInfo member) =>
    [
        double[] () => Column(name, member),
        (double, double)[] () => Pairs(name, member),
        Tuple<double, double>[] () => [.. Pairs(name, member).Select(pair => pair.ToTuple())],
        long[] () => [.. design.Weights(name).Select(count => (long)count)],
        CancellationToken () => design.CancellationToken,
        bool[] () => [.. design.Events(name).Select(value => value > 0)],
        double[][] () => name == "samples" ? [design.Amounts("first"), design.Amounts("second")] : Replicates(),
        double[,] () => name == "restrictions" ? new double[,] { { 0, 1 } } : Matrix(),
        () => Named(name),
        () => Named(name).Select(own => (own.Name, (IEnumerable<double>)own.Values)),
        () => Named(name).Select(own => (own.Name, (IEnumerable)own.Values)),
        Predictors () => name == "predictors" && design.Pick(false, false, true)
            ? [Factor.Of("level", design.Labels("level")), ("x0", design.Amounts("x0"))]
            : [.. Named(name).Select(own => (own.Name, (IEnumerable)own.Values))],
        (string, double)[] () => [("x0", 0.5)],
        (string, object)[] () => [.. Named("predictors").Select(own => (own.Name, (object)1.0))],
        double () => Number(name),
        int () => Count(name),
        long () => name == "trials" ? design.Rows : design.Pick(design.Rows / 3, 0, design.Rows),
        bool () => design.Pick(false, true),
        string? () => name is "format" ? null : member.DeclaringType!.IsGenericType ? $"metric {Trail.Count}" : "x0",
        IFormatProvider () => System.Globalization.CultureInfo.InvariantCulture,
        RegressionEstimator<double> () => new MeanEstimator(),
        Func<double, double> () => member.Name is "Derive" or "Contains"
            ? design.Pick<Func<double, double>>(Math.Exp, Math.Abs, Math.Log)
            : Selector(name, member),
        Func<double, bool> () => Selector(name, member) is var value ? row => value(row) > 1 : null!,
        Func<double, long> () => Selector(name, member) is var label ? row => (long)label(row) : null!,
        Func<double, double>[] () =>
            [.. Enumerable.Range(1, design.Width).Select(Func<double, double> (j) => x => Math.Sin(j * x))],
        Func<double[], double> () => design.Pick<Func<double[], double>>(Mean, x => x.Max(), x => 1 / Mean(x), x => x[0]),
        Func<double[], decimal> () => x => x.Count(value => value > 1),
        Func<double[], double[]> () => name == "imposeNull" || member.Name == nameof(Statistic.OfMeans) ? x => x
            : design.Width > 0 ? x => Several(Mean(x)) : null!,
        Func<double[][], double> () => all => Mean([.. all.Select(Mean)]),
        Func<double[][], double[]> () => design.Width > 0 ? all => Several(Mean([.. all.Select(Mean)])) : null!,
        Func<double[], double[], double> () =>
            member.Name == nameof(Statistic.OfWeights) ? WeightedMean : (x, y) => Mean(x) - y[0],
        Func<double[], double[], double[]> () =>
            design.Width > 0 ? (x, weights) => Several(WeightedMean(x, weights)) : null!,
        Func<double, double[], double> () => name == "mean" ? (x, b) => b[0] * x : (fitted, x) => Math.Abs(fitted - Mean(x)),
        Func<double[], Func<double, double>> () => x => Mean(x) is var mean ? point => mean * Math.Sin(point) : null!,
        Func<NamedValues, double> () => values => values[0] / values[^1],
        Func<double[], IUnivariateDistribution> () => x => new Normal(double.IsFinite(Mean(x)) ? Mean(x) : 0, 1),
        Func<double, Random, double> () => (mean, random) => mean + random.NextDouble() - 0.5,
        Action<double, Random, double[]> () => (mean, random, x) => Array.Fill(x, mean + random.NextDouble()),
        Func<Random, IEnumerable<double>> () => design.Amounts("data") is var x ? _ => x : null!,
        Func<BootstrapOptions, BootstrapResult> () => Runner(),
        Func<Random, BootstrapOptions, ConfidenceInterval> () =>
            Runner() is var run ? (_, own) => run(own).Interval() : null!,
        Func<Random, BootstrapOptions, IEnumerable<ConfidenceInterval>> () =>
            Runner() is var run ? (_, own) => [run(own).Interval()] : null!,
    ];

    private static double Mean(double[] values) => values.Sum() / values.Length;

    private static double WeightedMean(double[] values, double[] weights)
    {
        double sum = 0;
        for (int row = 0; row < values.Length; row++)
            sum += values[row] * weights[row];
        return sum / weights.Sum();
    }

    private Func<BootstrapOptions, BootstrapResult> Runner() =>
        design.Amounts("data") is var data ? options => Bootstrap.Run(data, Statistic.Mean, options) : null!;

    /// <summary>A row that is a position picks its value from a column.</summary>
    private Func<double, double> Selector(string name, MemberInfo member) => Column(name, member) is var column
        ? row => column[double.IsFinite(row) ? (int)(Math.Abs(double.IsInteger(row) ? row : row * 1e6) % column.Length) : 0]
        : null!;

    private double[][] Replicates() => [.. Enumerable.Range(0, design.Pick(20, 2)).Select(_ =>
        Array.ConvertAll(design.Weights("weights"), weight => weight * design.Pick(design.Amount(), 0, 2, -0.1)))];

    private double[,] Matrix()
    {
        double[,] matrix = new double[design.Rows, design.Width];
        foreach (((_, double[] values), int column) in Named("predictors").Select((own, column) => (own, column)))
        {
            for (int row = 0; row < values.Length; row++)
                matrix[row, column] = values[row];
        }

        return matrix;
    }

    private double Number(string name) => name switch
    {
        "level" => design.Pick(0.95, 0.5, 0.999),
        "probability" or "quantile" or "rate" or "alpha" => design.Pick(0.5, 0.1, 0.95),
        "power" => design.Pick(0.8, 0.2, 0.999),
        "proportion" or "relativeError" => design.Pick(0.1, 0.25),
        "least" or "control" => design.Pick(0, -1e300),
        "greatest" => design.Pick(1e300, 1),
        "length" => design.Pick(5, 1, 100),
        _ => design.Pick(1, 0.5, 0),
    };

    private int Count(string name) => name switch
    {
        "index" or "replicate" or "sample" or "first" => design.Pick(0, 1),
        "steps" or "width" or "order" or "lag" or "maxOrder" => design.Width,
        "size" or "subsetSize" => design.Pick(design.Rows / 3, 2, design.Rows),
        "replicates" => 2 * design[Dimension.Replicates],
        "count" => design[Dimension.Replicates],
        _ => design.Pick(5, 1, 2),
    };

    private sealed class MeanEstimator() : RegressionEstimator<double>("mean", ["x0"])
    {
        public override double[] Fit(double[] response, double[] rows, double[]? start) => [Mean(response)];

        public override double Predict(double row, double[] coefficients) => coefficients[0];
    }
}
