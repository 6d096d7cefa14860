namespace BootstrapStats;

/// <summary>Reads a user's scores and information for some data, and checks them against each other.</summary>
internal sealed class EstimatorScores<TRow>(RegressionEstimator<TRow> estimator, double[] response, TRow[] rows)
{
    /// <summary>In standard errors: a fit that has converged is far closer to the zero of its scores.</summary>
    private const double Unsolved = 0.5;

    /// <summary>An expected information, or a score with corners, is not this many times off.</summary>
    private const double Mismatch = 4;

    /// <summary>Nor is it off by one and the same factor for every coefficient, as a lost 2 makes it.</summary>
    private const double EvenMismatch = 1.4, Even = 1.01;

    private int Count => estimator.CoefficientNames.Length;

    public RowInfluences? At(double[] coefficients) => RowInfluences.Of(Scores(coefficients), Information(coefficients));

    /// <summary>Refuses what would give wrong standard errors without a sign.</summary>
    public void Validate(double[] coefficients)
    {
        (double[][] scores, double[,] information) = (Scores(coefficients), Information(coefficients));
        if (Array.FindIndex(scores, own => Elementwise.IndexOfNonFinite(own) >= 0) is var bad and >= 0)
            throw Refusal(Invariant($"gives rows[{bad}] a score that is not finite. Check Scores, or remove that row."));
        RowInfluences influences = RowInfluences.Of(scores, information) ?? throw Refusal(
            "gives an information matrix that is singular or not finite. Check that the data can tell the coefficients "
            + "apart.");
        List<double> ratios = [];
        foreach ((int j, double[] target) in Targets.Coefficients(Count).Index())
        {
            double error = LeastSquares.Length(influences.On(target));
            if (error <= 1e-8 * Math.Abs(coefficients[j]))
                continue;
            if (Math.Abs(Sums.Of(influences.On(target))) > Unsolved * error)
            {
                throw Refusal(
                    $"gives scores for '{estimator.CoefficientNames[j]}' that do not add up to zero at the fit. Return "
                    + "the terms of the equations that Fit solves, and check that it has converged.");
            }

            // From a step away, one Newton step should lead back.
            double Back(double step)
            {
                double[] moved = [.. coefficients.Select((own, i) => i == j ? own + step : own)];
                return RowInfluences.Of(Scores(moved), information)?.On(target).Sum() ?? double.NaN;
            }

            ratios.Add((Back(-error / 16) - Back(error / 16)) / (error / 8));
        }

        double[] known = [.. ratios.Where(ratio => double.IsFinite(ratio) && ratio != 0).Order()];
        double most = known is [var least, .., var greatest] && greatest < Even * least ? EvenMismatch : Mismatch;
        if (known.Length > 0 && known[known.Length / 2] is var typical && !(typical > 1 / most && typical < most))
        {
            throw Refusal(
                Invariant($"has scores that fall {typical:G3} times as fast as its information says. Information must ")
                + "be minus the derivative of the sum of the scores: a sum over the rows, not a mean or an inverse.");
        }
    }

    private double[][] Scores(double[] coefficients) =>
        estimator.Scores([.. response], [.. rows], [.. coefficients]) is var scores
        && scores?.Length == rows.Length && Array.TrueForAll(scores, own => own?.Length == Count)
            ? scores
            : throw Misshapen(
                Invariant($"Scores must return {rows.Length} arrays, one for each row, of {Count} numbers"));

    private double[,] Information(double[] coefficients) =>
        estimator.Information([.. response], [.. rows], [.. coefficients]) is { } own
        && own.GetLength(0) == Count && own.GetLength(1) == Count
            ? own
            : throw Misshapen(Invariant($"Information must return a matrix of {Count} by {Count} numbers"));

    private ArgumentException Refusal(string fault, string argument = nameof(estimator)) =>
        new($"The estimator '{estimator.Name}' {fault}", argument);

    private InvalidOperationException Misshapen(string requirement) =>
        new(Invariant($"The estimator '{estimator.Name}' names {Count} coefficients, so {requirement}."));
}
