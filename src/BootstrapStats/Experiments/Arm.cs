namespace BootstrapStats;

/// <summary>How a metric of single rows takes the resamples of an arm.</summary>
internal enum ArmDraws
{
    /// <summary>In whichever way is quickest for it alone.</summary>
    Own,

    /// <summary>The same resamples, as counts that are made once for all the metrics.</summary>
    Shared,

    /// <summary>From a tally of its values, whose resamples no other metric shares.</summary>
    Tallied,
}

/// <summary>The rows of one arm of an experiment.</summary>
/// <param name="Name">Its label as text.</param>
/// <param name="Stream">Every metric and comparison draws this arm's resamples from it.</param>
/// <param name="Rows">Their positions in the caller's data.</param>
internal sealed record Arm(string Name, int Stream, int[] Rows)
{
    /// <summary>As the second sample of <c>Bootstrap.Compare</c>, so that two arms give just what that does.</summary>
    public const int ControlStream = 1;

    /// <summary>The unit of each row, numbered over the whole experiment. Null where each row is one.</summary>
    public int[]? Units { get; init; }

    public string Argument => $"arm '{Name}'";

    public static string NameOf(object? label) => Invariant($"{label}");

    public int CountUnits() => Units?.Distinct().Count() ?? Rows.Length;

    /// <summary>The arm's part of a column, bound to its scheme. Null if fewer than two units have values.</summary>
    /// <param name="column">Gives the value of each of the caller's rows.</param>
    /// <param name="measure">What the values are.</param>
    /// <param name="nonFinite">What becomes of those that are not finite.</param>
    /// <param name="draws">How the resamples are taken.</param>
    [MethodImpl(Simd.Hot)]
    public BoundSample<T>? Bind<T>(
        Func<int, T> column, Measure measure, NonFiniteRows nonFinite, ArmDraws draws = ArmDraws.Own)
    {
        if (Rows.Length < 2 || Units?.AsSpan().ContainsAnyExcept(Units[0]) == false)
            return null;
        T[] values = GC.AllocateUninitializedArray<T>(Rows.Length);
        for (int row = 0; row < values.Length; row++)
            values[row] = column(Rows[row]);
        if (nonFinite.HasFlag(NonFiniteRows.Dropped) && Dataset<T>.IndexOfNonFinite(values) >= 0)
        {
            Predicate<T> isFinite = Numbers.FiniteTest<T>()!;
            if (Enumerable.Range(0, values.Length).Where(row => isFinite(values[row]))
                .Select(row => Units?[row] ?? row).Distinct().Take(2).Count() < 2)
            {
                return null;
            }
        }
        else if (draws == ArmDraws.Tallied && Units is null)
        {
            return Bind(Dataset<T>.Of(Counting.Of(values) with { Measure = measure }, Argument), draws);
        }

        return Bind(Dataset<T>.OfCopy(values, nonFinite, Argument) with { Measure = measure }, draws);
    }

    private BoundSample<T> Bind<T>(Dataset<T> data, ArmDraws draws)
    {
        data = data with { Origin = data.Origin with { InExperiment = Rows } };
        return Units is null && draws == ArmDraws.Shared
            ? new(data, new IidScheme(Resampler.Iid.Name, data.Rows.Length) { IsShared = true })
            : BoundSample<T>.Bind(data, Units is null ? null : Resampler.Cluster(Units), 0);
    }
}
