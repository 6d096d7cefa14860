namespace BootstrapStats.Tests;

/// <summary>A number that has no units is the same in any, though the squares of the data leave a double's range.</summary>
public class ExtremeScaleTests
{
    [Theory]
    [InlineData(1e160)]
    [InlineData(1e-170)]
    [InlineData(1e301)]
    [InlineData(1e-301)]
    public void Effect_sizes_and_first_stages_keep_their_value(double scale)
    {
        static double[] Numbers(double factor)
        {
            double[] Scaled(IEnumerable<double> values) => [.. values.Select(value => factor * value)];
            (double[] z, double[] noise) = (Normals(40), Normals(40, 7));
            double[] x = [.. z.Zip(noise, (a, b) => a + b)], y = [.. x.Zip(Normals(40, 11), (a, b) => a + b + 1)];
            BootstrapResult d = Bootstrap.Compare(Scaled(y), Scaled(x), Statistic.CohensD, Seeded(199));
            var model = InstrumentalModel.Fit(Scaled(y), [("x", Scaled(x))], [("z", Scaled(z))]);
            return
            [
                d.Estimate, .. d.Interval().Limits(), model.FirstStageF()[0], model.AndersonRubin().Pieces[0].Lower,
                .. Bootstrap.Run(model, Seeded(199))["x"].Interval().Limits(),
            ];
        }

        Numbers(scale).ShouldBeNear(Numbers(1), 1e-9);
    }
}
