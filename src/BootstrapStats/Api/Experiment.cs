namespace BootstrapStats;

/// <summary>Reads a randomised experiment: every arm against the control, on several metrics, in one table.</summary>
/// <example>
/// <code>
/// var visits = Enumerable.Range(0, 3_000).Select(i => (User: i / 3, Arm: i / 3 % 2 == 0 ? "A" : "B", Spend: i % 11));
/// ExperimentResult table = Experiment.Of(visits, v => v.Arm, control: "A")
///     .WithUnits(v => v.User)
///     .Mean("conversion", v => v.Spend > 8)
///     .TotalPerUnit("spend per user", v => v.Spend)
///     .Run(PValueAdjustment.Stepdown);
/// Console.WriteLine(table);
/// </code>
/// </example>
public static class Experiment
{
    /// <summary>Starts to describe an experiment. Add its metrics, and then run it.</summary>
    /// <param name="rows">The rows of all the arms. They are read once.</param>
    /// <param name="arm">Gives the label of a row's arm, such as a string, a number, a bool or an enum.</param>
    /// <param name="control">The label of the arm that the others are compared with.</param>
    public static Experiment<TRow, TArm> Of<TRow, TArm>(IEnumerable<TRow> rows, Func<TRow, TArm> arm, TArm control)
    {
        Check.NotNull(arm);
        TRow[] own = [.. Counting.RequireOrder(rows)];
        return new(own, new(Assignment.Of([.. own.Select(arm)], control, nameof(arm))));
    }
}
