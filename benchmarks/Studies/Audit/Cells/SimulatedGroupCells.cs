using static BootstrapStats.Benchmarks.Audit.Populations;

namespace BootstrapStats.Benchmarks.Audit;

/// <summary>Rows with the label of their group, under a parametric model of random intercepts.</summary>
internal static class SimulatedGroupCells
{
    public static Cell[] All =>
    [
        Of("intraclass correlation .15", 20, 5, 0.15, 0.15, fit => fit.Between / (fit.Between + fit.Within)),
        Of("intraclass correlation .5", 12, 4, 0.5, 0.5, fit => fit.Between / (fit.Between + fit.Within)),
        Of("variance of the group means", 6, 5, 0.4, 0.4 + 0.6 / 5, fit => fit.Between + fit.Within / 5),
        Of("variance between", 15, 4, 0.3, 0.3, fit => fit.Between),
        Of("variance within", 20, 5, 0.2, 0.8, fit => fit.Within),
        Of("grand mean", 10, 6, 0.4, 0, fit => fit.Mean),

        Of("intraclass correlation .3", 30, 3, 0.3, 0.3, fit => fit.Between / (fit.Between + fit.Within)).Aside(),
        Of("variance between", 25, 6, 0.2, 0.2, fit => fit.Between).OneIn(2).Aside(),
        Of("total standard deviation", 12, 5, 0.5, 1, fit => Math.Sqrt(fit.Between + fit.Within)).Aside(),
        Of("grand mean", 16, 3, 0.6, 0, fit => fit.Mean).Aside(),
    ];

    /// <summary>A simulator that keeps each row's label, for groups that are equal and lie one after another.</summary>
    public static DataResampler RandomIntercepts(int size) => Resampler.Parametric<(int Group, double Y), Components>(
        Fit, (fit, random, rows) => Draw(fit, size, random, rows));

    /// <summary>By the analysis of variance, so that the variance between groups may come out negative.</summary>
    public static Components Fit((int Group, double Y)[] rows)
    {
        int groups = 1 + rows.Max(row => row.Group);
        (double[] sums, double[] sizes, double squares) = (new double[groups], new double[groups], 0);
        foreach ((int group, double y) in rows)
            (sums[group], sizes[group], squares) = (sums[group] + y, sizes[group] + 1, squares + y * y);
        double total = sums.Sum(), explained = sums.Zip(sizes, (sum, size) => sum * sum / size).Sum();
        double within = (squares - explained) / (rows.Length - groups);
        double between = (explained - total * total / rows.Length) / (groups - 1);
        return new(total / rows.Length, (between - within) * groups / rows.Length, within);
    }

    private static Cell Of(
        string name, int groups, int size, double correlation, double truth, Func<Components, double> figure) =>
        new($"{name}, {groups} of {size}", groups, truth, (random, options) =>
        {
            var data = new (int Group, double Y)[groups * size];
            Draw(new(0, correlation, 1 - correlation), size, random, data);
            return Bootstrap.Run(data, rows => figure(Fit(rows)), RandomIntercepts(size), options);
        });

    private static void Draw(Components model, int size, Random random, (int Group, double Y)[] rows)
    {
        double intercept = 0;
        for (int row = 0; row < rows.Length; row++)
        {
            if (row % size == 0)
                intercept = model.Mean + Math.Sqrt(Math.Max(0, model.Between)) * Gauss(random);
            rows[row] = (row / size, intercept + Math.Sqrt(model.Within) * Gauss(random));
        }
    }

    internal readonly record struct Components(double Mean, double Between, double Within);
}
