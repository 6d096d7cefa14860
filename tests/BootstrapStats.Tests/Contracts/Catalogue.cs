using System.Reflection;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

/// <summary>A statistic of any built-in kind of row, whose rows are made from one column of numbers.</summary>
internal abstract record AnyStatistic(string Name)
{
    public abstract BootstrapResult Run(double[] column, DataResampler resampler, BootstrapOptions options);

    public abstract JackknifeResult Jackknife(double[] column, DataResampler resampler);

    public abstract BootstrapPlan<BootstrapResult> Plan(double[] column, DataResampler resampler,
        BootstrapOptions options);

    public abstract double Evaluate(double[] column);

    /// <summary>Its rows do not follow the column when that is shifted or scaled.</summary>
    public bool SeesOnlyRanks { get; init; }

    public static AnyStatistic Of<T>(Statistic<T> statistic, Func<double[], T[]> rows, string name = null) =>
        new Typed<T>(name ?? statistic.Name, statistic, rows);

    private sealed record Typed<T>(string Name, Statistic<T> Statistic, Func<double[], T[]> Rows) : AnyStatistic(Name)
    {
        public override BootstrapResult Run(double[] column, DataResampler resampler, BootstrapOptions options) =>
            Bootstrap.Run(Rows(column), Statistic, resampler, options);

        public override JackknifeResult Jackknife(double[] column, DataResampler resampler) =>
            BootstrapStats.Jackknife.Run(Rows(column), Statistic, resampler);

        public override BootstrapPlan<BootstrapResult> Plan(
            double[] column, DataResampler resampler, BootstrapOptions options) =>
            Bootstrap.Plan(Rows(column), Statistic, resampler, options);

        public override double Evaluate(double[] column) => Statistic.Evaluate(Rows(column));
    }
}

/// <summary>
/// Every scheme and statistic that the public factories make, found by reflection. A factory with a kind of argument
/// or of row that is not known here fails the tests until it is added.
/// </summary>
internal static class Catalogue
{
    public const int Rows = 36;

    public static Dictionary<string, DataResampler> Schemes { get; } =
        Made(typeof(Resampler), typeof(DataResampler).IsAssignableFrom).Cast<DataResampler>()
            .Select((scheme, index) => ($"{scheme.Name} #{index}", scheme)).ToDictionary();

    public static AnyStatistic[] Statistics { get; } =
    [
        .. Made(typeof(Statistic), IsScalarStatistic).Select(made => made switch
        {
            Statistic<double> ofReturns when ofReturns.Estimator.KindOn([]) is StatisticKind.Path =>
                AnyStatistic.Of(ofReturns, x => [.. x.Select(value => Math.Sin(9 * value) / 20)])
                    with { SeesOnlyRanks = true },
            Statistic<double> single => AnyStatistic.Of(single, x => x),
            Statistic<(double, double)> survival when survival.Estimator.KindOn([]) is StatisticKind.Censored =>
                AnyStatistic.Of(survival, Lifetimes) with { SeesOnlyRanks = true },
            Statistic<(double, double)> metric when double.IsNaN(metric.Evaluate([(0.5, 2), (1.5, 1), (2.5, 4)])) =>
                AnyStatistic.Of(metric, x => Predictions(x, double.IsNaN(metric.Evaluate([(0, 0.2), (1, 0.7)]))))
                    with { SeesOnlyRanks = true },
            Statistic<(double, double)> paired =>
                AnyStatistic.Of(paired, x => [.. x.Zip(Normals(x.Length, 77), (value, z) => (value, Math.Exp(z / 4)))]),
            _ => throw new NotSupportedException($"Tell the catalogue how to make rows for {made}."),
        }),
    ];

    public static IEnumerable<NumericStatistic> OfNumbers =>
        Made(typeof(Statistic), IsScalarStatistic).OfType<NumericStatistic>();

    /// <summary>For a metric that has no value on plain numbers: the ranks of a column predict fixed classes.</summary>
    private static (double, double)[] Predictions(double[] x, bool asClasses) =>
    [
        .. x.Select(value => (x.Count(other => other < value) + 0.75) / (x.Length + 1))
            .Select((rank, row) => (row % 2.0, asClasses ? Math.Round(rank) : rank)),
    ];

    /// <summary>The ranks of a column as times from 0 to 1, of which every sixth is censored.</summary>
    private static (double, double)[] Lifetimes(double[] x) =>
        [.. Predictions(x, asClasses: false).Select((own, row) => (own.Item2, row % 6 == 5 ? 0.0 : 1))];

    private static bool IsScalarStatistic(Type type) => type is not null
        && ((type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Statistic<>))
        || IsScalarStatistic(type.BaseType));

    private static IEnumerable<object> Made(Type factory, Func<Type, bool> isWanted) =>
        from method in factory.GetMethods(BindingFlags.Public | BindingFlags.Static)
        where isWanted(method.ReturnType)
        where !method.GetParameters().Any(own => own.Name is "clusterOf" or "stratumOf") // The same schemes as by labels.
        orderby method.ToString()
        let closed = method.IsGenericMethod
            ? method.MakeGenericMethod([.. method.GetGenericArguments().Select(_ => typeof(double))])
            : method
        select closed.Invoke(null, [.. closed.GetParameters().Select(Argument)]);

    private static object Argument(ParameterInfo parameter) => parameter.Name switch
    {
        "clusters" => Enumerable.Range(0, Rows).Select(row => (double)(row * row % 31)),
        "strata" => Enumerable.Range(0, Rows).Select(row => row < 10 ? 0.0 : 1),
        "probabilities" => Lognormal(Rows, 5),
        "size" => Rows / 3,
        "weights" when parameter.Member.Name == nameof(Resampler.ReplicateWeights) => Enumerable.Repeat(1.0, Rows),
        "replicates" => Bootstrap.Run(Normals(Rows), Statistic.Mean, Resampler.Survey(), Seeded(79)) is var run
            ? Enumerable.Range(0, 79).Select(b => run.ResampleWeights(b)) : null,
        "scale" when parameter.Member.Name == nameof(Resampler.ReplicateWeights) => 1.0 / 79,
        "length" => parameter.ParameterType == typeof(int?) ? 3 : (object)2.5,
        "probability" => 0.7,
        "proportion" => 0.2,
        "width" => 2,
        "time" => 0.5,
        "terms" => new Func<double, double>[] { x => x, x => Math.Sqrt(x * x + 1) },
        "value" when parameter.Member.Name == nameof(Statistic.OfMeans) => (double[] m) => m[0] / m[1],
        "value" when parameter.Member.Name == nameof(Statistic.OfSorted) =>
            (double[] x) => x.Select((value, rank) => (rank + 0.5) * value * value).Average() / x.Length,
        _ when parameter.HasDefaultValue => parameter.DefaultValue,
        _ => Functions.SingleOrDefault(parameter.ParameterType.IsInstanceOfType)
            ?? throw new NotSupportedException($"Give the catalogue a value for {parameter} of {parameter.Member}."),
    };

    private static object[] Functions =>
    [
        new Func<double[], IUnivariateDistribution>(x => Normal.Estimate(x)),
        new Func<double[], double>(x => x.Average()),
        new Func<double, double>(x => x),
        new Func<double, Random, double>((mean, random) => mean + Normal.Sample(random, 0, 1)),
        new Action<double, Random, double[]>((mean, random, sample) => Normal.Samples(random, sample, mean, 1)),
        new Func<double[], double[], double>((x, w) => x.Zip(w, (value, weight) => value * weight).Sum() / w.Sum()),
        new Func<double[][], double>(clusters => clusters.Average(cluster => cluster.Average())),
    ];
}
