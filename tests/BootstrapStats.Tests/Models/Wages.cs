namespace BootstrapStats.Tests;

/// <summary>log(wage) on education and experience in AER's CPS1985.</summary>
internal static class Wages
{
    public static double[] Occupation => Reference("cps.occupation");

    public static LinearModel Fit(LinearModelOptions options = null) =>
        LinearModel.Fit(
            Reference("cps.wage").Select(wage => Math.Log(wage)),
            [("education", Reference("cps.education")), ("experience", Reference("cps.experience"))], options);
}
