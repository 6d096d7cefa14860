using System.Globalization;
using MathNet.Numerics.Distributions;

namespace BootstrapStats.Tests;

internal static partial class Fixtures
{
    private static readonly Dictionary<string, double[]> References = Directory.GetFiles(
        Path.Combine(AppContext.BaseDirectory, "reference"))
        .SelectMany(File.ReadLines)
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(
            words => words[0],
            words => Array.ConvertAll(words[1..], word => double.Parse(word, CultureInfo.InvariantCulture)));

    public static IntervalMethod[] AllMethods =>
    [
        IntervalMethod.Normal, IntervalMethod.Basic, IntervalMethod.Symmetric, IntervalMethod.Percentile,
        IntervalMethod.BC, IntervalMethod.BCa,
        IntervalMethod.ExpandedPercentile, IntervalMethod.ExpandedBCa, IntervalMethod.Studentized,
        IntervalMethod.SymmetricStudentized,
    ];

    /// <summary>Figures from the scripts in tests/reference.</summary>
    public static double[] Reference(string name) => [.. References[name]];

    public static BootstrapOptions Seeded(int replicates = 999, long seed = 42) =>
        new() { Replicates = replicates, Seed = seed };

    public static double[] Lognormal(int count, int seed = 1) =>
        [.. LogNormal.Samples(new Random(seed), 0, 1).Take(count)];

    public static double[] Normals(int count, int seed = 1) => [.. Normal.Samples(new Random(seed), 0, 1).Take(count)];

    public static IEnumerable<WarningCode> Codes(this IEnumerable<BootstrapWarning> warnings) =>
        warnings.Select(warning => warning.Code);

    /// <summary>The same statistic with no fast path.</summary>
    public static Statistic<T> AsFunction<T>(this Statistic<T> statistic) =>
        Statistic.Of<T>(statistic.Evaluate, statistic.HasStandardError ? statistic.StandardError : null);

    /// <summary>Each value is within the tolerance, taken relative to the largest expected magnitude.</summary>
    public static void ShouldBeNear(
        this IEnumerable<double> actual, IEnumerable<double> expected, double tolerance = 1e-10, string because = "")
    {
        double[] wanted = [.. expected];
        double allowed = tolerance * wanted.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        actual.Should().Equal(wanted, (a, e) => a.Equals(e) || Math.Abs(a - e) <= allowed, because);
    }

    public static void ShouldBeNear(
        this double actual, double expected, double tolerance = 1e-10, string because = "") =>
        new[] { actual }.ShouldBeNear([expected], tolerance, because);

    public static TException Refuses<TException>(Func<object> call, string message) where TException : Exception =>
        call.Should().Throw<TException>().WithMessage(message).Which;

    public static ArgumentException Refuses(Func<object> call, string message) =>
        Refuses<ArgumentException>(call, message);
}
