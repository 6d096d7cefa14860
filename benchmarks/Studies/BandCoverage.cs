using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>How often bands hold the true curve, also where it is flat, bounded or lumpy.</summary>
internal static class BandCoverage
{
    public static void Print(int samples)
    {
        void Case(string name, Func<double, double> truth, Func<Random, BootstrapOptions, CurveResult> trial)
        {
            double[] rates = Rates(samples, 999, (random, options) =>
            {
                CurveResult curve = trial(random, options);
                ConfidenceBand each = curve.PointwiseBand();
                bool holds = curve.SimultaneousBand().Contains(truth), warned = !curve.Warnings.IsEmpty;
                return [holds, warned, !holds && !warned,
                    .. curve.Grid.Select((x, at) => truth(x) >= each.Lower[at] && truth(x) <= each.Upper[at])];
            });
            Row(name, [.. rates[..3], rates[3..].Average(), rates[3..].Min()]);
        }

        Heading(
            "Coverage of 95% bands", "Curve", "Simultaneous", "Warned", "Silent misses", "Pointwise, mean",
            "Pointwise, worst");
        foreach ((int positives, int negatives, double shift) in new[] { (25, 55, 2), (20, 20, 3), (200, 200, 1.0) })
        {
            Case($"ROC, shift {shift}, {positives} and {negatives}", Binormal(shift), (random, options) =>
                Bootstrap.RocCurve(
                    Enumerable.Range(0, positives + negatives)
                        .Select(row => (row < positives, Gauss(random) + (row < positives ? shift : 0))),
                    options: options));
        }

        Case("ROC of two tied scores, 100", x => x < 0.2 ? 3.5 * x : 0.7 + 0.375 * (x - 0.2), (random, options) =>
            Bootstrap.RocCurve(
                Enumerable.Range(0, 100).Select(row => (row < 40, random.NextDouble() < (row < 40 ? 0.7 : 0.2))),
                options: options));
        Case("ROC, 30 clusters of 8", Binormal(1), (random, options) => Bootstrap.RocCurve(
            Sample(30, () => Gauss(random)).SelectMany((shared, cluster) => Sample(
                8, () => (cluster % 2 == 0, 0.8 * shared + 0.6 * Gauss(random) + 1 - cluster % 2))),
            Resampler.Cluster(Enumerable.Range(0, 240).Select(row => row / 8)), options));
        foreach (int n in new[] { 30, 200 })
        {
            Case($"ECDF from -4 to 4, {n}", x => Normal.CDF(0, 1, x), (random, options) => Bootstrap.Curve(
                Sample(n, () => Gauss(random)), Ecdf, Generate.LinearSpaced(33, -4, 4), options: options));
        }

        Case("ECDF of Poisson counts, 50", x => Poisson.CDF(2, x), (random, options) => Bootstrap.Curve(
            Sample(50, () => (double)Poisson.Sample(random, 2)), Ecdf, Generate.LinearRange(0, 10), options: options));
        Case("straight line, 40", x => x, (random, options) => Bootstrap.Curve(
            Sample(40, () => Gauss(random)).Select(x => (X: x, Y: x + Gauss(random))),
            rows => Fit.LineFunc([.. rows.Select(row => row.X)], [.. rows.Select(row => row.Y)]),
            Generate.LinearSpaced(13, -3, 3), options: options));
        Case("exponential quantiles, 100", p => -Math.Log(1 - p), (random, options) => Bootstrap.Curve(
            Sample(100, () => Exponential.Sample(random, 1)), Quantiles, Generate.LinearSpaced(17, 0.1, 0.9),
            options: options));
        Case("exponential stop loss, 100", x => Math.Exp(-x), (random, options) => Bootstrap.Curve(
            Sample(100, () => Exponential.Sample(random, 1)), rows => x => Excess(rows, x),
            Generate.LinearSpaced(13, 0, 6), options: options));
        foreach (int n in new[] { 30, 200 })
        {
            Case($"survival, a third censored, {n}", x => Math.Exp(-x), (random, options) => Bootstrap.SurvivalCurve(
                Sample(n, () => Exponential.Sample(random, 1))
                    .Select(life => (Life: life, End: Exponential.Sample(random, 0.5)))
                    .Select(row => (Math.Min(row.Life, row.End), row.Life <= row.End)),
                options: options));
        }
    }

    private static double Gauss(Random random) => Normal.Sample(random, 0, 1);

    private static Func<double, double> Binormal(double shift) =>
        rate => rate is 0 or 1 ? rate : Normal.CDF(0, 1, shift + Normal.InvCDF(0, 1, rate));

    private static Func<double, double> Ecdf(double[] rows) => x =>
    {
        int count = 0;
        foreach (double row in rows)
            count += row <= x ? 1 : 0;
        return (double)count / rows.Length;
    };

    private static double Excess(double[] rows, double limit)
    {
        double total = 0;
        foreach (double row in rows)
            total += Math.Max(0, row - limit);
        return total / rows.Length;
    }

    private static Func<double, double> Quantiles(double[] rows)
    {
        Array.Sort(rows);
        return p => MathNet.Numerics.Statistics.SortedArrayStatistics.Quantile(rows, p);
    }
}
