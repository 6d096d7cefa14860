namespace BootstrapStats;

/// <summary>Linear restrictions Cβ = r on a model, and the fit that obeys them.</summary>
internal sealed class Restrictions
{
    private readonly LinearModel model;

    /// <summary>The QR of the rotated restrictions, whose Q spans the directions that they forbid.</summary>
    private readonly LeastSquares forbidden;

    public Restrictions(LinearModel model, double[][] targets, double[] nullValues, string argument)
    {
        (this.model, Targets, NullValues) = (model, targets, nullValues);
        Check.That(targets.Length, targets.Length > 0, "at least 1", "The number of " + argument);
        int k = model.Estimates.Length, dependent = k;
        ColumnMatrix Rotated() =>
            ColumnMatrix.Of(
                k, targets.Length, (target, column) => model.Linearisation.Rotate(targets[target]).CopyTo(column));
        forbidden = (targets.Length <= k ? LeastSquares.FitInplace(Rotated(), new double[k], out dependent) : null)
            ?? throw new ArgumentException(
                Invariant(
                    $"Restriction {dependent} of {argument} is zero, or follows from the ones before it. Remove it."),
                argument);
        Distances = [.. targets.Zip(nullValues, (target, value) => Cholesky.Dot(target, model.Estimates) - value)];
    }

    public double[][] Targets { get; }

    public double[] NullValues { get; }

    /// <summary>Cβ̂ − r.</summary>
    public double[] Distances { get; }

    /// <summary>The residuals of the restricted fit, were the estimates at these distances from the null.</summary>
    /// <param name="distances">Cβ̂ − r.</param>
    /// <param name="ownShare">
    /// 1; or 0 to leave out the unrestricted residuals, and get only the part that moves with the null.
    /// </param>
    public ResidualSet Residuals(double[] distances, double ownShare = 1)
    {
        ResidualSet own = model.Errors;
        ColumnMatrix directions = ColumnMatrix.Of(
            own.Values.Length, Targets.Length, (j, column) => model.Linearisation.Q.Combine(forbidden.Q[j], column));
        double[] moved = new double[own.Values.Length];
        directions.Combine(forbidden.Rotate(distances), moved);
        double[] values = [.. moved], leverages = [.. own.Leverages], fitted = [.. own.Fitted];
        Elementwise.AddScaled(own.Values, ownShare, values);
        Elementwise.AddScaled(LeastSquares.Leverages(directions), -1, leverages);
        for (int row = 0; row < fitted.Length; row++)
            fitted[row] -= moved[row] / (own.RootWeights?[row] ?? 1);
        return own with
        {
            Values = values,
            Leverages = leverages,
            Hat = own.Hat! with { Forbidden = directions },
            Parameters = own.Parameters - Targets.Length,
            Fitted = fitted,
        };
    }
}
