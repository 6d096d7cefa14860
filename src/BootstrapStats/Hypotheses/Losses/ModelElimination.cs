namespace BootstrapStats;

/// <summary>The model confidence set of Hansen, Lunde and Nason (2011), by the range statistic.</summary>
internal static class ModelElimination
{
    /// <summary>Every pair of models is compared on every resample.</summary>
    public const int MostModels = 5000;

    public static double[] PValues(LossResamples resamples, GapCorrection correction)
    {
        int models = resamples.Means.Length;
        double[] shifts = new double[resamples.Count], largest = new double[resamples.Count];
        var below = new LossGap[models][];
        for (int first = 0; first < models; first++)
            below[first] = [.. Enumerable.Range(0, first).Select(second => resamples.Gap(first, second, shifts))];

        LossGap Gap(int first, int second) =>
            first > second ? below[first][second] : below[second][first] with { Mean = -below[second][first].Mean };
        (int survivor, (int Loser, int Winner)[] pairs) = Order(models, (first, second) => Gap(first, second).T);
        double[] observed =
            Array.ConvertAll(pairs, pair => correction.Of(pair.Loser, pair.Winner, Gap(pair.Loser, pair.Winner)).T);

        // The sets are built up from the last, so that each pair is visited once.
        (double[] p, List<int> left) = ([.. Enumerable.Repeat(1.0, models)], [survivor]);
        for (int step = pairs.Length - 1; step >= 0; step--)
        {
            Cancellation.Heed();
            int loser = pairs[step].Loser;
            foreach (int other in left)
            {
                resamples.Shifts(loser, other, shifts);
                LossResamples.Raise(largest, shifts, Gap(loser, other).Weight);
                LossResamples.Raise(largest, shifts, -Gap(loser, other).Weight);
            }

            p[loser] = LossResamples.PValue(largest, observed[step]);
            left.Add(loser);
        }

        for (int place = models - 2; place >= 0; place--)
            p[left[place]] = Math.Max(p[left[place]], p[left[place + 1]]);
        return p;
    }

    /// <summary>The order needs no replicates: the loser of the most decided pair that is left goes next.</summary>
    private static (int Survivor, (int Loser, int Winner)[] Pairs) Order(int models, Func<int, int, double> t)
    {
        List<int> left = [.. Enumerable.Range(0, models)];
        (bool[] isOut, int?[] rivals, var pairs) = (new bool[models], new int?[models], new (int, int)[models - 1]);
        int RivalOf(int model)
        {
            if (rivals[model] is { } known && !isOut[known])
                return known;
            Cancellation.Heed();
            return (rivals[model] = left.Where(other => other != model).MaxBy(other => t(model, other))).Value;
        }

        for (int step = 0; step < pairs.Length; step++)
        {
            int loser = left.MaxBy(model => t(model, RivalOf(model)));
            (pairs[step], isOut[loser]) = ((loser, RivalOf(loser)), true);
            left.Remove(loser);
        }

        return (left[0], pairs);
    }
}
