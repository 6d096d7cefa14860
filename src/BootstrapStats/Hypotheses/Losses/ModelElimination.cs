namespace BootstrapStats;

/// <summary>The model confidence set of Hansen, Lunde and Nason (2011), by the range statistic.</summary>
internal static class ModelElimination
{
    public static double[] PValues(LossResamples resamples, GapCorrection correction, CancellationToken token)
    {
        int models = resamples.Means.Length;
        double[] shifts = new double[resamples.Count], largest = new double[resamples.Count];
        LossGap[][] gaps = [.. resamples.Means.Select(_ => new LossGap[models])];
        for (int first = 0; first < models; first++)
        {
            token.ThrowIfCancellationRequested();
            for (int second = 0; second < first; second++)
            {
                LossGap gap = gaps[first][second] = resamples.Gap(first, second, shifts);
                gaps[second][first] = gap with { Mean = -gap.Mean };
            }
        }

        // The order of elimination needs no replicates: the loser of the most decided pair that is left goes next.
        List<int> left = [.. Enumerable.Range(0, models)];
        var steps = new Stack<(int Loser, double T)>();
        foreach ((int loser, int winner) in Enumerable.Range(0, models)
            .SelectMany(first => Enumerable.Range(0, models).Select(second => (first, second)))
            .Where(pair => pair.first != pair.second).OrderByDescending(pair => gaps[pair.first][pair.second].T))
        {
            if (left.Contains(winner) && left.Remove(loser))
                steps.Push((loser, correction.Of(loser, winner, gaps[loser][winner]).T));
        }

        // So the sets can be built up from the last, and each pair is visited once.
        double[] p = [.. Enumerable.Repeat(1.0, models)];
        foreach ((int loser, double t) in steps)
        {
            token.ThrowIfCancellationRequested();
            foreach (int other in left)
            {
                resamples.Shifts(loser, other, shifts);
                LossResamples.Raise(largest, shifts, gaps[loser][other].Weight);
                LossResamples.Raise(largest, shifts, -gaps[loser][other].Weight);
            }

            p[loser] = LossResamples.PValue(largest, t);
            left.Add(loser);
        }

        for (int place = models - 2; place >= 0; place--)
            p[left[place]] = Math.Max(p[left[place]], p[left[place + 1]]);
        return p;
    }
}
