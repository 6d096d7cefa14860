namespace BootstrapStats;

/// <summary>Reads a randomised experiment: every arm against the control, on several metrics, in one table.</summary>
/// <example>
/// <code>
/// ExperimentResult table = Experiment.Of(sessions, s => s.Variant, control: "A")
///     .WithUnits(s => s.User)
///     .Mean("conversion", s => s.Bought)
///     .Ratio("order value", s => s.Revenue, s => s.Orders)
///     .Run(PValueAdjustment.Stepdown);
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
