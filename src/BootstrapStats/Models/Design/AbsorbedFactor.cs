namespace BootstrapStats;

/// <summary>The level of each row in a factor that is absorbed, counted from 0. Every level has a row.</summary>
internal sealed record AbsorbedFactor(string Name, int[] Codes, object[] Labels)
{
    public int LevelCount => Labels.Length;

    /// <summary>Numbers the levels that occur by their first rows.</summary>
    /// <param name="name">The name of the factor.</param>
    /// <param name="codes">Positions among the labels, which are taken over.</param>
    /// <param name="labels">The levels, with or without rows.</param>
    /// <param name="copies">Which copy of its level each row is in, where copies are levels of their own.</param>
    [MethodImpl(Simd.Hot)]
    public static AbsorbedFactor Of(string name, int[] codes, object[] labels, int[]? copies = null)
    {
        (int[] numbers, List<object> used) = (new int[labels.Length * (1 + (copies?.Max() ?? 0))], []);
        for (int row = 0; row < codes.Length; row++)
        {
            ref int number = ref numbers[codes[row] + (copies is null ? 0 : copies[row] * labels.Length)];
            if (number == 0)
            {
                used.Add(labels[codes[row]]);
                number = used.Count;
            }

            codes[row] = number - 1;
        }

        return new(name, codes, [.. used]);
    }

    public static Absorption? Together(AbsorbedFactor[] factors, double[]? rootWeights) =>
        factors.Length == 0 ? null : new(factors.Select(factor => (factor.Codes, factor.LevelCount)), rootWeights);

    public AbsorbedFactor Select(int[] rows, int[]? copies = null)
    {
        int[] codes = new int[rows.Length];
        Gather.Copy<int>(Codes, rows, codes);
        return Of(Name, codes, Labels, copies);
    }

    public bool IsNestedIn(int[] clusterOfRow) =>
        new FactorLevels(Codes, LevelCount, null).Determines<int>(clusterOfRow);

    public IEnumerable<BootstrapWarning> Warnings()
    {
        double[] sizes = new FactorLevels(Codes, LevelCount, null).Totals;
        object[] alone = [.. Labels.Where((_, level) => sizes[level] == 1)];
        string listed = string.Join(", ", alone.Take(3).Select(label => $"'{Factor.Text(label)}'"))
            + (alone.Length > 3 ? ", ..." : "");
        return alone.Length == 0 ? [] : [new(WarningCode.Singletons, Invariant(
            $"'{Name}' has a single row in {alone.Length} of its {LevelCount} levels ({listed}). Such rows say nothing "
            + $"of the coefficients, yet count as rows, clusters and residuals of 0. If they are many, remove them."))];
    }
}
