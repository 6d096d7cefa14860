using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using static BootstrapStats.Benchmarks.Simulation;

namespace BootstrapStats.Benchmarks;

/// <summary>The default interval of every built-in statistic under every scheme, on data that suits it.</summary>
internal static class SchemeCoverage
{
    private const int Replicates = 999, Clusters = 48, LargestCluster = 9, SeriesLength = 150;
    private const double Rho = 0.4, Poor = 0.91, OftenWarns = 0.05;

    private static readonly Population Skewed = Population.Gammas(4), Layered = Population.Gammas(2, 4, 7);

    private static readonly Design[] Designs =
    [
        Independent("Iid", Skewed, 60, Resampler.Iid),
        Independent("Bayesian", Skewed, 60, Resampler.Bayesian),
        Independent("Balanced", Skewed, 60, Resampler.Balanced),
        Independent("Exact", Population.Gaussian, 8, Resampler.Exact),
        new("Stratified, 3 × 30", Layered, 90, random => (
            [.. Enumerable.Range(0, 90).Select(row => Layered.Parts[row % 3].Draw(random))],
            Resampler.Stratified(Enumerable.Range(0, 90).Select(row => row % 3)))),
        Clustered($"Cluster, {Clusters} of 1 to {LargestCluster}", Skewed),
        Clustered($"Cluster in strata, 3 × {Clusters / 3}", Layered),
        Independent("Smoothed", Skewed, 60, Resampler.Smoothed()) with { TakesPairs = false },
        Independent(
            "Parametric exponential", Population.Gammas(1), 30,
            Resampler.Parametric(x => new Exponential(1 / x.Average()))) with { TakesPairs = false },
        Independent("Parametric normal", Population.Gaussian, 30, Resampler.Parametric(x => Normal.Estimate(x)))
            with { TakesPairs = false },
        Independent("MOutOfN(40)", Skewed, 200, Resampler.MOutOfN(40)),
        Independent("Subsampling(40)", Skewed, 200, Resampler.Subsampling(40)),
        Series("Block", Resampler.Block()),
        Series("MovingBlock", Resampler.MovingBlock()),
        Series("CircularBlock", Resampler.CircularBlock()),
        Series("Stationary", Resampler.Stationary()),
        Series("Sieve", Resampler.Sieve()) with { TakesPairs = false },
    ];

    private static readonly Column[] Columns =
    [
        Single("Mean", Statistic.Mean, d => d.Population.Mean),
        Single("Sum", Statistic.Sum, d => d.ExpectedRows * d.Population.Mean),
        Single("Var", Statistic.Variance, d => d.Population.Variance),
        Single("SD", Statistic.StandardDeviation, d => d.Population.Deviation),
        Single("Median", Statistic.Median, d => d.Population.Quantile(0.5)),
        Single("Q(0.9)", Statistic.Quantile(0.9), d => d.Population.Quantile(0.9)),
        Single("Trim(0.2)", Statistic.TrimmedMean(0.2), d => d.Population.TrimmedMean(0.2)),
        Single("Sharpe", Statistic.SharpeRatio, d => d.Population.Mean / d.Population.Deviation),
        Single("ACF(1)", Statistic.Autocorrelation(1), d => d.IsSeries ? Rho : null),
        Single("ACF(3)", Statistic.Autocorrelation(3), d => d.IsSeries ? Math.Pow(Rho, 3) : null),
        Paired("Corr", Statistic.Correlation, _ => Math.Sqrt(0.5)),
        Paired("Ratio", Statistic.RatioOfSums, p => p.Mean / p.PartnerMean),
        Paired("Weighted", Statistic.WeightedMean, p => p.Mean + p.Variance / p.PartnerMean),
    ];

    public static void Print(int samples)
    {
        Heading(
            $"Coverage of the default 95% interval (share that warn, from 5%); {samples:N0} samples, B = {Replicates}",
            ["Scheme", .. Columns.Select(column => column.Name)]);
        List<string> poor = [], refused = [];
        foreach (Design design in Designs)
        {
            Row(design.Name, Columns.Select(column =>
            {
                if (column.Truth(design) is not { } truth)
                    return "–";
                Cell cell = Measure(design, column, truth, samples);
                string name = $"- {design.Name}; {column.Name}:";
                if (cell.Refused > 0)
                    refused.Add($"{name} {cell.Refused:0.0%} of samples");
                if (cell.Covers < Poor)
                    poor.Add($"{name} covers {cell.Covers:.000}, misses silently {cell.MissesSilently:.000}");
                return cell.ToString();
            }));
        }

        PrintList($"Below {Poor:.00}, with the share of all samples that miss without a warning", poor);
        PrintList("Refused, and left out of the rates", refused);
    }

    private static void PrintList(string title, List<string> items)
    {
        Console.WriteLine($"{Environment.NewLine}{title}:{Environment.NewLine}");
        Console.WriteLine(string.Join(Environment.NewLine, items.DefaultIfEmpty("None.")));
    }

    private static Cell Measure(Design design, Column column, double truth, int samples)
    {
        double[] rates = Rates(samples, Replicates, (random, options) =>
        {
            (double[] x, DataResampler resampler) = design.Draw(random);
            double[] y = Array.ConvertAll(x, value => design.Population.Partner(value, random));
            try
            {
                ConfidenceInterval interval = column.Run(x, y, resampler, options).Interval();
                bool covers = interval.Contains(truth), warns = !interval.Warnings.IsEmpty;
                return [covers, warns, !covers && !warns, false];
            }
            catch (ArgumentException)
            {
                return [false, false, false, true];
            }
        });
        double ran = 1 - rates[3];
        return new(rates[0] / ran, rates[1] / ran, rates[2] / ran, rates[3]);
    }

    private static Column Single(string name, NumericStatistic statistic, Func<Design, double?> truth) =>
        new(name, truth, (x, _, resampler, options) => Bootstrap.Run(x, statistic, resampler, options));

    private static Column Paired(string name, PairedStatistic statistic, Func<Population, double> truth) => new(
        name, design => design.TakesPairs ? truth(design.Population) : null,
        (x, y, resampler, options) => Bootstrap.Run(x.Zip(y), statistic, resampler, options));

    private static Design Independent(string name, Population population, int count, DataResampler resampler) => new(
        $"{name}, n = {count}", population, count,
        random => (Sample(count, () => population.Parts[0].Draw(random)), resampler));

    /// <summary>
    /// A quarter of each gamma's shape is shared by the cluster. Sizes are random, so the total varies with them too.
    /// </summary>
    private static Design Clustered(string name, Population population) =>
        new(name, population, Clusters * (1 + LargestCluster) / 2.0, random =>
        {
            int strata = population.Parts.Length;
            List<(double Value, int Cluster)> rows = [];
            for (int cluster = 0; cluster < Clusters; cluster++)
            {
                double shape = population.Parts[cluster % strata].Mean, shared = Gamma.Sample(random, shape / 4, 1);
                rows.AddRange(Sample(
                    random.Next(1, LargestCluster + 1),
                    () => (shared + Gamma.Sample(random, 0.75 * shape, 1), cluster)));
            }

            int[] labels = [.. rows.Select(row => row.Cluster)];
            return ([.. rows.Select(row => row.Value)], strata == 1
                ? Resampler.Cluster(labels)
                : Resampler.Cluster(labels, labels.Select(cluster => cluster % strata)));
        });

    private static Design Series(string name, DataResampler resampler) =>
        new($"{name}, n = {SeriesLength}", Population.Gaussian, SeriesLength, random =>
        {
            double value = Normal.Sample(random, 0, 1), shock = Math.Sqrt(1 - Rho * Rho);
            return (Sample(SeriesLength, () => 1 + (value = Rho * value + Normal.Sample(random, 0, shock))), resampler);
        }, IsSeries: true);

    private sealed record Design(
        string Name, Population Population, double ExpectedRows, Func<Random, (double[], DataResampler)> Draw,
        bool IsSeries = false, bool TakesPairs = true);

    /// <summary>The truth is null where the statistic has no meaning under the scheme.</summary>
    private sealed record Column(
        string Name, Func<Design, double?> Truth,
        Func<double[], double[], DataResampler, BootstrapOptions, BootstrapResult> Run);

    private sealed record Cell(double Covers, double Warns, double MissesSilently, double Refused)
    {
        public override string ToString() =>
            Refused == 1 ? "refused" : $"{Covers:.000}" + (Warns >= OftenWarns ? $" ({Warns:0%})" : "");
    }

    /// <summary>One stratum's distribution. Its partial mean at x is E[X; X ≤ x].</summary>
    private sealed record Part(
        double Mean, double Variance, Func<double, double> Cdf, Func<double, double> PartialMean,
        Func<Random, double> Draw);

    /// <summary>Strata of equal size. The offset keeps each value's partner positive, as a weight must be.</summary>
    private sealed record Population(Part[] Parts, double Offset)
    {
        public static Population Gaussian { get; } = new(
            [new(1, 1, x => Normal.CDF(1, 1, x), x => Normal.CDF(1, 1, x) - Normal.PDF(1, 1, x),
                random => Normal.Sample(random, 1, 1))], Offset: 4);

        public double Mean { get; } = Parts.Average(part => part.Mean);

        public double Variance { get; } = Parts.Average(part => part.Variance + part.Mean * part.Mean)
            - Math.Pow(Parts.Average(part => part.Mean), 2);

        public double Deviation => Math.Sqrt(Variance);

        public double PartnerMean => Mean + Offset + 2 * Deviation;

        public static Population Gammas(params double[] shapes) => new(
            [.. shapes.Select(k => new Part(
                k, k, x => Gamma.CDF(k, 1, Math.Max(x, 0)), x => k * Gamma.CDF(k + 1, 1, x),
                random => Gamma.Sample(random, k, 1)))], Offset: 0);

        /// <summary>The second of a pair: the value plus independent noise of the same variance.</summary>
        public double Partner(double value, Random random) => value + Offset + Deviation * Gamma.Sample(random, 4, 2);

        public double Quantile(double p) =>
            Brent.FindRoot(x => Parts.Average(part => part.Cdf(x)) - p, -10, 50, accuracy: 1e-12);

        public double TrimmedMean(double cut) =>
            Parts.Average(part => part.PartialMean(Quantile(1 - cut)) - part.PartialMean(Quantile(cut)))
            / (1 - 2 * cut);
    }
}
