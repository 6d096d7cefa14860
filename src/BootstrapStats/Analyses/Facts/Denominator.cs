namespace BootstrapStats;

/// <summary>How uncertain the denominator of a ratio is.</summary>
/// <param name="Noise">Its standard error over its size.</param>
/// <param name="Error">The delta method's standard error of the ratio.</param>
/// <param name="Covariance">That of the ratio and the denominator's relative error, over the ratio's error.</param>
/// <param name="AreNonNegative">Whether neither part can be negative, so that only the upper limit is at stake.</param>
internal sealed record Denominator(double Noise, double Error, double Covariance, bool AreNonNegative)
{
    /// <summary>Null where the denominator's rows are all positive, since it then cannot be zero.</summary>
    public static Denominator? OfSums(double[] top, double[] bottom, Dependence dependence)
    {
        (double least, double greatest) = Elementwise.Range(bottom);
        if (least > 0 || greatest < 0)
            return null;
        double total = dependence.Total(bottom), ratio = dependence.Total(top) / total;
        double[] own = new double[dependence.ScoreCount], below = new double[own.Length];
        dependence.Scores([.. top.Zip(bottom, (x, y) => (x - ratio * y) / total)], default, own);
        dependence.Scores([.. bottom.Select(y => y / total)], default, below);
        double error = LeastSquares.Length(own);
        return new(
            LeastSquares.Length(below), error, error > 0 ? Sums.Weighted<double>(own, below) / error : 0,
            least >= 0 && Elementwise.Range(top).Min >= 0);
    }
}
