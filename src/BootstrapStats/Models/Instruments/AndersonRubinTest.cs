namespace BootstrapStats;

/// <summary>
/// The F test that the instruments explain nothing of the response less b times the endogenous predictor. The values
/// of b are taken as angles, b = estimate + scale·tan(angle), so that the infinite ones are like any other.
/// </summary>
internal sealed class AndersonRubinTest
{
    private const int Steps = 200;
    private const double Right = Math.PI / 2;

    private readonly double estimate, scale;
    private readonly int freedom;
    private readonly (double[] Slopes, double[] Covariance) errors, predictor;
    private readonly double[] cross, angles, statistics;

    public AndersonRubinTest(InstrumentalModel model, InstrumentStrength strength)
    {
        (double[] residuals, double[] own) = (model.Linearisation.Residuals, model.First.Predictors[0]);
        (estimate, freedom) = (model.Estimates[model.First.Positions[0]], strength.DegreesOfFreedom);
        scale = LeastSquares.Length(residuals) / LeastSquares.Length(own);
        double unit = Elementwise.UnitScale(LeastSquares.Length(residuals));
        double[] scaled = Array.ConvertAll(own, value => scale * value * unit);
        residuals = Array.ConvertAll(residuals, value => value * unit);
        (errors, predictor) = (strength.Regress(residuals), strength.Regress(scaled));
        cross = [.. strength.Regress([.. residuals.Zip(scaled, (a, b) => a + b)]).Covariance
            .Select((both, cell) => both - errors.Covariance[cell] - predictor.Covariance[cell])];

        // Strong instruments accept only a sliver of the angles, so a second grid is in standard errors.
        double error = Math.Sqrt(errors.Covariance.Where((_, cell) => cell % (Count + 1) == 0).Average())
            / LeastSquares.Length(predictor.Slopes);
        double[] even = [.. Enumerable.Range(-Steps, 2 * Steps + 1).Select(step => (double)step / Steps * Right)];
        double[] grid = [.. even.Concat(even[1..^1].Select(angle => Math.Atan(3 * error * Math.Tan(angle))))
            .Where(double.IsFinite).Distinct().Order()];
        double[] values = Array.ConvertAll(grid, Statistic);

        // A piece or a gap that is narrower than the grid lies around a turning point.
        angles = [.. Enumerable.Range(1, grid.Length - 2)
            .Where(i => (values[i] - values[i - 1]) * (values[i + 1] - values[i]) < 0)
            .Select(i => Turn(grid[i - 1], grid[i + 1], Math.Sign(values[i + 1] - values[i]))).Concat(grid).Order()];
        statistics = Array.ConvertAll(angles, Statistic);
    }

    private int Count => errors.Slopes.Length;

    /// <summary>The stretches that are not rejected, in order.</summary>
    public ImmutableArray<(double Lower, double Upper)> Accepted(double level)
    {
        if (scale == 0)
            return [(estimate, estimate)];
        double share = BetaLaw.Quantile(1 - level, freedom / 2.0, Count / 2.0);
        double critical = freedom * (1 - share) / (share * Count);
        bool Accepts(int i) => !(statistics[i] > critical);
        List<double> ends = Accepts(0) ? [double.NegativeInfinity] : [];
        for (int i = 1; i < angles.Length; i++)
        {
            if (Accepts(i) != Accepts(i - 1))
                ends.Add(Crossing(angles[Accepts(i) ? i : i - 1], angles[Accepts(i) ? i - 1 : i], critical));
        }

        return [.. ends.Chunk(2).Select(pair => (pair[0], pair.Length > 1 ? pair[1] : double.PositiveInfinity))];
    }

    /// <summary>The outer end of the set that leaves this probability below it; NaN if the set is empty.</summary>
    public double Limit(double probability) =>
        Accepted(Math.Abs(2 * probability - 1)) is [_, ..] pieces
            ? probability < 0.5 ? pieces[0].Lower : pieces[^1].Upper
            : double.NaN;

    private double Crossing(double accepted, double rejected, double critical)
    {
        for (int step = 0; step < 40; step++)
        {
            double middle = (accepted + rejected) / 2;
            (accepted, rejected) = Statistic(middle) > critical ? (accepted, middle) : (middle, rejected);
        }

        return estimate + scale * Math.Tan(accepted);
    }

    /// <summary>The least of the statistic times a sign, by thirds.</summary>
    private double Turn(double low, double high, int sign)
    {
        for (int step = 0; step < 30; step++)
        {
            double third = (high - low) / 3;
            (low, high) = sign * Statistic(low + third) < sign * Statistic(high - third) ? (low, high - third)
                : (low + third, high);
        }

        return (low + high) / 2;
    }

    private double Statistic(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        double[] slopes = new double[Count], covariance = new double[cross.Length];
        for (int j = 0; j < slopes.Length; j++)
            slopes[j] = cos * errors.Slopes[j] - sin * predictor.Slopes[j];
        for (int j = 0; j < cross.Length; j++)
            covariance[j] = cos * (cos * errors.Covariance[j] - sin * cross[j]) + sin * sin * predictor.Covariance[j];
        return InstrumentStrength.Wald(slopes, covariance) / Count;
    }
}
