namespace BootstrapStats;

/// <summary>Our own checked copy of the losses of several models on the same rows.</summary>
/// <param name="Names">The names of the models.</param>
/// <param name="Columns">The losses of each, and after them those of the benchmark if there is one.</param>
/// <param name="Origin">Which rows were kept.</param>
internal sealed record LossTable(string[] Names, double[][] Columns, RowOrigin Origin)
{
    public static LossTable Read(
        double[]? benchmarkLoss, IEnumerable<(string Name, double[] Losses)> namedLosses, bool dropNonFinite)
    {
        const string Argument = nameof(namedLosses);
        (string Name, double[] Losses)[] models = [.. Check.NotNull(namedLosses)];
        int fewest = benchmarkLoss is null ? 2 : 1;
        Check.That(
            models.Length, models.Length >= fewest, Invariant($"at least {fewest}; give more"),
            $"The number of models in {Argument}");
        var seen = new HashSet<string>(StringComparer.Ordinal);
        var columns = new List<(string Label, double[] Losses)>();
        foreach ((string name, double[] losses) in models)
        {
            if (string.IsNullOrWhiteSpace(name) || losses is null)
            {
                throw new ArgumentException(
                    Invariant($"{Argument}[{seen.Count}] lacks a name or its losses. Give both."), Argument);
            }

            if (!seen.Add(name))
                throw new ArgumentException($"{Argument} has '{name}' twice. Give each model its own name.", Argument);
            columns.Add(($"'{name}'", losses));
        }

        if (benchmarkLoss is not null)
            columns.Add((nameof(benchmarkLoss), benchmarkLoss));
        (string standard, double[] expected) = columns[benchmarkLoss is null ? 0 : ^1];
        bool[] dropped = new bool[expected.Length];
        foreach ((string label, double[] losses) in columns)
        {
            if (losses.Length != expected.Length)
            {
                throw new ArgumentException(
                    Invariant(
                        $"In {Argument}, {label} has {losses.Length} losses but {standard} has {expected.Length}. "
                        + $"Score every model on the same rows."), Argument);
            }

            int bad = Elementwise.IndexOfNonFinite(losses);
            if (bad >= 0 && !dropNonFinite)
            {
                throw new ArgumentException(
                    Invariant($"Loss {bad} of {label} {Dataset<double>.NonFiniteFault(losses[bad])}"),
                    ReferenceEquals(losses, benchmarkLoss) ? nameof(benchmarkLoss) : Argument);
            }

            for (int row = bad; row >= 0 && row < losses.Length; row++)
                dropped[row] |= !double.IsFinite(losses[row]);
        }

        int[] kept = [.. Enumerable.Range(0, dropped.Length).Where(row => !dropped[row])];
        Check.That(
            kept.Length, kept.Length >= 2, "at least 2 for resampling; give more data",
            $"The number of complete rows in {Argument}");
        bool isWhole = kept.Length == dropped.Length;
        return new(
            [.. models.Select(model => model.Name)],
            [.. columns.Select(own => isWhole ? [.. own.Losses] : Array.ConvertAll(kept, row => own.Losses[row]))],
            new(Argument, dropped.Length, isWhole ? null : kept));
    }
}
