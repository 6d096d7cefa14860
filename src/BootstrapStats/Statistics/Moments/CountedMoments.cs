namespace BootstrapStats;

/// <summary>A function of sums, from how much each unit counts in a resample.</summary>
internal sealed class CountedMoments(MomentPath path, StreamKey key, bool studentize, Lazy<Replicator> plain)
    : Replicator
{
    private readonly MomentFormula formula = path.Formula;
    private readonly Standardization standardization = path.Standardization;
    private readonly ResampleTotals resample = new(path.Units, key, studentize);
    private readonly Jacobian? jacobian = studentize ? new(path.Formula.Reads) : null;

    public override void Join(WorkerState worker) => resample.Join(worker);

    [MethodImpl(Simd.Hot)]
    public override void Compute(int replicate, Span<double> values)
    {
        if (!resample.TryMoveTo(replicate) || formula.LosesDigits(resample.Totals))
        {
            plain.Value.Compute(replicate, values);
            return;
        }

        formula.Values(resample.Totals, standardization, values);
        if (jacobian is null)
            return;

        formula.Differentiate(resample.Totals, standardization, jacobian);
        for (int component = 0, width = jacobian.Factors.Length; component < width; component++)
        {
            values[width + component] = Math.Abs(jacobian.Factors[component])
                * Math.Sqrt(resample.Variance(component, jacobian.Slopes[component]));
        }
    }
}
