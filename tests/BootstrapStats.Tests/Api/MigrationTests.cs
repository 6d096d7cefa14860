using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BootstrapStats.Tests;

/// <summary>The rows of docs/guides/migrating.md, against what the other programs gave.</summary>
public class MigrationTests
{
    // Relative tolerances. Those for random figures are about four Monte Carlo errors of a difference.
    private const double Exact = 1e-9, Location = 0.005, Spread = 0.04, Limit = 0.05, Tail = 0.08;

    private static readonly BootstrapOptions Many = Seeded(19_999);
    private static readonly double[] U = Reference("city.u"), X = Reference("city.x"), Nile = Reference("nile");
    private static readonly double[] Early = Nile[..50], Late = Nile[50..];

    [Fact]
    public void Every_export_of_boot_has_a_row()
    {
        string page = File.ReadAllText(Path.Combine(PinnedFile.Repository, "docs", "guides", "migrating.md"));
        Names("migrating.txt", "export.").Should().HaveCount(36)
            .And.OnlyContain(name => page.Contains($"`{name}`") || page.Contains($"`{name}("));
    }

    [Fact]
    public void The_rows_agree_with_R() => Compare("migrating.txt", "r.", [.. BootRows(), .. InfluenceRows()]);

    [Fact]
    public void The_rows_agree_with_SciPy() => Compare("scipy_migrating.txt", "scipy.row.", [.. SciPyRows()]);

    [Fact]
    public void The_rows_agree_with_arch() => Compare("arch_migrating.txt", "arch.row.", [.. ArchRows()]);

    private static IEnumerable<Row> BootRows()
    {
        BootstrapResult mean = Mean(U);
        IntervalOptions rules = IntervalOptions.RBoot;
        double[] Limits(IntervalMethod method) => mean.Interval(method, options: rules).Limits();
        yield return Moments("boot", Bootstrap.Run(U, rows => rows.Average(), Many));
        yield return Moments("strata", Mean(U, Resampler.Stratified(U.Select(u => u > 100))));
        yield return Moments("weights", Mean(U, Resampler.Unequal(U.Select((_, row) => row + 1.0))));
        yield return Moments("stype", Bootstrap.Run(
            U, Statistic.OfWeights<double>((rows, counts) => rows.Zip(counts, (u, f) => u * f).Sum() / counts.Sum()),
            Many));
        yield return Moments("parametric", Mean(U, Resampler.Parametric(rows => new Exponential(1 / rows.Average()))));
        yield return Moments("balanced", Mean(U, Resampler.Balanced));
        yield return new(
            "permutation", Spread,
            Statistic.StandardDeviation.Evaluate(
                [.. PermutationTest.Association(U, X, Correlation, options: Many).Replicates]));
        double[] counts = [.. Enumerable.Range(0, 2000).SelectMany(b => mean.ResampleWeights(b))];
        yield return new("boot.array", Location, counts.Average(), counts.Average(count => count == 0 ? 1 : 0));
        yield return new("normal", 0.015, Limits(IntervalMethod.Normal));
        yield return new("norm.ci", 0.015, Limits(IntervalMethod.Normal));
        yield return new("basic", 0.015, Limits(IntervalMethod.Basic));
        yield return new("percent", 0.015, Limits(IntervalMethod.Percentile));
        yield return new("student", 0.015, Limits(IntervalMethod.Studentized));
        yield return new("bca", 0.015, Limits(IntervalMethod.BCa));
        yield return new(
            "h", 0.015,
            mean.Interval(IntervalMethod.Basic, options: rules with { Transformation = Transformation.Log }).Limits());
        yield return new("abc.ci", 1e-5, Limits(IntervalMethod.ABC));
        yield return new("corr", Exact, Correlation(U, X));
        yield return new(
            "jack.after.boot", 0.12,
            [.. mean.JackknifeAfterBootstrap().OrderBy(row => row.Position).Select(row => row.Effect)]);
        yield return Moments("fixed", Mean(Nile, Resampler.CircularBlock(10)));
        yield return Moments("endcorr", Mean(Nile, Resampler.MovingBlock(10)));
        yield return Moments("geom", Mean(Nile, Resampler.Stationary(10)));
        yield return Moments("model", Mean(Nile, Resampler.Sieve(1)));

        // Different estimators of one loss, which are only alike.
        yield return new("cv.glm", 0.1, Bootstrap.Validate(
            U.Zip(X),
            train => MathNet.Numerics.Fit.LineFunc([.. train.Select(r => r.First)], [.. train.Select(r => r.Second)]),
            (line, test) => test.Average(row => Math.Pow(row.Second - line(row.First), 2)),
            options: Seeded(1999)).Corrected);
        CurveResult curve = Bootstrap.Curve(
            U.Zip(X), rows => at => rows.Average(row => row.Second + at * row.First) + 300, [-2, -1, 0, 1],
            options: Seeded(4999));
        ConfidenceInterval[] points = [.. curve.Points.Select(point => point.Interval(IntervalMethod.Percentile))];
        yield return new("envelope.point", 0.015, [.. points.Select(p => p.Lower), .. points.Select(p => p.Upper)]);

        // Our band follows a more cautious rule, and must hold the envelope.
        (ConfidenceBand band, double[] envelope) = (curve.SimultaneousBand(), Reference("r.envelope.overall"));
        yield return new(
            "envelope.overall", Exact,
            [.. envelope.Select((limit, i) => Math.Clamp(limit, band.Lower[i % 4], band.Upper[i % 4]))]);
        yield return new("envelope.ranks", Exact, Envelope([.. Enumerable.Range(1, 6).Select(j =>
            Enumerable.Range(1, 999).Select(b => j < 6
                ? Math.Sin(b * b) + j * Math.Pow(Math.Sin(b * j), 3)
                : Math.Round(300 * Math.Pow(Math.Sin(b * 7), 5))).ToArray())]));
        yield return new(
            "normal.biased", 0.015,
            Bootstrap.Run(Reference("boot.data"), rows => rows.Max(), Many)
                .Interval(IntervalMethod.Normal, options: rules).Limits());
        yield return new("vcovBS", Spread, Math.Sqrt(Bootstrap.Run(
            LinearModel.Fit(X, [("u", U)]), Resampler.WildCluster(U.Select((_, row) => row % 16)), Many)
            .Covariance()[1, 1]));
    }

    private static IEnumerable<Row> InfluenceRows()
    {
        BootstrapResult ratio = Bootstrap.Run(X.Zip(U), Statistic.RatioOfSums, Many);
        LinearApproximation linear = ratio.Linearize();
        double Distance(double probability) => linear.ImportanceQuantile(probability).Value - ratio.Estimate;
        yield return new("empinf", Exact, [.. linear.Influence]);
        yield return new("var.linear", Exact, Math.Pow(linear.StandardError, 2));
        yield return new("k3.linear", Exact, linear.Influence.Sum(value => Math.Pow(value / U.Length, 3)));
        yield return new("linear.approx", Spread, Mean([.. linear.Influence]).StandardError);
        yield return new("exp.tilt", 1e-3, linear.Tilt(1.35));
        yield return new("control", 0.12, linear.ControlledBias().Value);
        yield return new("antithetic", 0.015, linear.AntitheticProbability(1.25).Value);
        yield return new("imp.prob", Tail, linear.ImportanceProbability(1.38, upper: true).Value);
        yield return new("imp.prob.lower", Tail, linear.ImportanceProbability(1.15).Value);
        yield return new("imp.quantile", 0.015, Distance(0.001));
        yield return new("tilt.boot", 0.03, Distance(0.01), Distance(0.99));
        yield return new("imp.moments", Tail, Math.Pow(ratio.StandardError, 2));

        LinearApproximation hours = Mean(Reference("boot.data")).Linearize();
        yield return new(
            "saddle", Exact, [.. new[] { 25, 50, 100, 200, 280 }.Select(at => hours.SaddlepointProbability(at))]);
        yield return new("saddle.distn", Location, [.. new[] { 0.01, 0.5, 0.99 }.Select(hours.SaddlepointQuantile)]);
    }

    private static IEnumerable<Row> SciPyRows()
    {
        BootstrapResult mean = Mean(Early);
        IntervalOptions rules = IntervalOptions.SciPy;
        yield return Distances("bootstrap", mean, IntervalMethod.BCa, rules);
        yield return Distances("percentile", mean, IntervalMethod.Percentile, rules, 0.9);
        yield return Distances("basic", mean, IntervalMethod.Basic, rules, 0.9);
        yield return new(
            "alternative", Limit,
            mean.Interval(IntervalMethod.BCa, options: rules with { Side = IntervalSide.UpperBound })
                .Upper - mean.Estimate);
        yield return new("extend", Spread, mean.Extend(29_999).StandardError);
        yield return new("samples", Spread, Difference().StandardError);
        yield return new("paired", Spread, Bootstrap.Run(Early.Zip(Late), Statistic.RatioOfSums, Many).StandardError);
        (double[] a, double[] b) = (Early[..7], Early[7..14]);
        const Alternative Greater = Alternative.Greater;
        yield return new(
            "independent", Exact,
            PermutationTest.Independent(a, b, (x, y) => x.Average() - y.Average(), Greater, Many).PValue);
        yield return new("signs", Exact, PermutationTest.Paired(a, b, x => x.Average(), Greater, Many).PValue);
        yield return new("pairings", Exact, PermutationTest.Association(a, b, Correlation, Greater, Many).PValue);
        (double[] c, double[] d) = (Early[..9], Late[..9]);
        static double Lead(double[][] own) => own[0].Average() - Math.Max(own[1].Average(), own[2].Average());
        yield return new(
            "swaps", Exact, Swaps([c, d], own => own[0].Median() - own[1].Median()),
            Swaps([c, d], own => Correlation(own[0], own[1])));
        yield return new("signs.median", Exact, PermutationTest.Paired(c, d, Statistic.Median, Many).PValue);
        yield return new(
            "signs.one", Exact,
            PermutationTest.Paired(c.Select(x => x - 1000), new double[c.Length], Statistic.Mean, Many).PValue);
        yield return new("swaps.three", Exact, Swaps([Early[..4], Early[4..8], Late[..4]], Lead));
        yield return new("independent.three", Exact, PermutationTest.Groups(
            Early[..6].Concat(Late[..3]), "aaabbbccc", Lead, Alternative.TwoSided, Many).PValue);
        yield return new("samples.bca", Limit, Bootstrap.Compare(
            [Early, Late], own => own[0].PopulationVariance() / own[1].PopulationVariance(), options: Many)
            .Interval(IntervalMethod.BCa, options: rules).Limits());
        yield return new("monte_carlo_test", Tail, BootstrapTest.UnderNull(
            Late, rows => rows.Average(), Resampler.Parametric(_ => new Normal(840, 110)), Greater, Many).PValue);
    }

    private static IEnumerable<Row> ArchRows()
    {
        BootstrapResult mean = Mean(Early);
        IntervalOptions rules = IntervalOptions.SciPy with { StrictTies = true };
        yield return Moments("apply", mean);
        yield return Moments("bootstrap", Bootstrap.FromReplicates(
            mean.Estimate, Enumerable.Range(0, mean.ReplicateCount).Select(b => mean.Resample<double>(b).Average())));
        yield return new("var", Tail, Math.Pow(mean.StandardError, 2));
        yield return new("cov", Tail, [.. Bootstrap.Run(
            Early, rows => new[] { rows.Average(), Statistic.StandardDeviation.Evaluate(rows) }, Many)
            .Covariance().Cast<double>()]);
        yield return Distances("basic", mean, IntervalMethod.Basic, rules);
        yield return Distances("percentile", mean, IntervalMethod.Percentile, rules);
        yield return Distances("norm", mean, IntervalMethod.Normal, rules);
        yield return Distances("bc", mean, IntervalMethod.BC, rules);
        yield return Distances("bca", mean, IntervalMethod.BCa, rules);
        yield return Distances("studentized", mean, IntervalMethod.Studentized, rules);
        yield return Moments("samples", Difference()) with { Tolerances = [0.01, Spread] };
        yield return Moments("stationary", Mean(Nile, Resampler.Stationary(10)));
        yield return Moments("circular", Mean(Nile, Resampler.CircularBlock(10)));
        yield return Moments("moving", Mean(Nile, Resampler.MovingBlock(10)));
        BlockLength length = BlockLength.Optimal(Nile);
        yield return new("optimal_block_length", Exact, length.Stationary, length.Circular);
    }

    /// <summary>The page's recipe for the overall envelope.</summary>
    private static double[] Envelope(double[][] columns)
    {
        int count = columns[0].Length;
        double[][] ranks = [.. columns.Select(column => column.Ranks())];
        double[] depths = [.. Enumerable.Range(0, count)
            .Select(b => ranks.Min(rank => Math.Min(rank[b], count + 1 - rank[b]))).Order()];
        int k = Math.Max(1, (int)Math.Ceiling(depths[(int)(0.05 * (count + 1))]) - 1);
        return [.. columns.Select(own => own.Order().ToArray()).SelectMany(own => new[] { own[k - 1], own[^k] })];
    }

    /// <summary>The page's recipe for exchanging observations among samples, position by position.</summary>
    private static double Swaps(double[][] samples, Func<double[][], double> statistic) => PermutationTest.Groups(
        samples.SelectMany(sample => sample), samples.SelectMany((sample, j) => sample.Select(_ => j)),
        samples.SelectMany(sample => sample.Select((_, pair) => pair)), statistic, Alternative.TwoSided, Many).PValue;

    private static BootstrapResult Mean(double[] data, DataResampler resampler = null) =>
        Bootstrap.Run(data, Statistic.Mean, resampler, Many);

    private static BootstrapResult Difference() =>
        Bootstrap.Compare([Early, Late], samples => samples[0].Average() - samples[1].Average(), options: Many);

    private static double Correlation(double[] x, double[] y) => Statistic.Correlation.Evaluate([.. x.Zip(y)]);

    private static Row Moments(string name, BootstrapResult result) =>
        new(name, 0, result.Replicates.Average(), result.StandardError) { Tolerances = [0.007, Spread] };

    private static Row Distances(
        string name, BootstrapResult result, IntervalMethod method, IntervalOptions rules, double level = 0.95) =>
        new(name, Limit, [.. result.Interval(method, level, rules).Limits().Select(limit => limit - result.Estimate)]);

    private static string[] Names(string file, string prefix) =>
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "reference", file))
            .Where(line => line.StartsWith(prefix, StringComparison.Ordinal))
            .Select(line => line.Split(' ')[0][prefix.Length..]),
    ];

    private static void Compare(string file, string prefix, Row[] rows)
    {
        rows.Select(row => row.Name).Should().BeEquivalentTo(Names(file, prefix));
        string.Join('\n', rows.Where(row => !row.Agrees(Reference(prefix + row.Name)))
            .Select(row => $"{row.Name}: {string.Join(' ', row.Values)}")).Should().BeEmpty();
    }

    /// <summary>One tolerance is relative to the largest figure of the row; several, each to its own.</summary>
    private sealed record Row(string Name, double Tolerance, params double[] Values)
    {
        public double[] Tolerances { get; init; }

        public bool Agrees(double[] wanted) => wanted.Length == Values.Length && wanted.Index().All(own =>
            Math.Abs(Values[own.Index] - own.Item)
            <= (Tolerances?[own.Index] * Math.Abs(own.Item) ?? Tolerance * wanted.Max(Math.Abs)));
    }
}
