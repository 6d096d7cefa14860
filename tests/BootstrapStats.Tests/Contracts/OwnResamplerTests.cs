namespace BootstrapStats.Tests;

public class OwnResamplerTests
{
    [Fact]
    public void A_resampler_that_declares_its_design_gets_the_errors_and_jackknife_of_that_design()
    {
        double[] data = Lognormal(60);
        foreach (Statistic<double> statistic in new[] { Statistic.Mean, Statistic.TrimmedMean(0.1), Statistic.Median })
        {
            BootstrapResult own = Bootstrap.Run(data, statistic, new Triples(), Seeded(199)),
                builtIn = Bootstrap.Run(data, statistic, Triples.Clusters, Seeded(199));
            foreach (IntervalMethod method in AllMethods.Append(IntervalMethod.Calibrated))
                own.Interval(method).Limits().ShouldBeNear(builtIn.Interval(method).Limits(), because: method.Name);
        }
    }

    [Fact]
    public void A_resampler_that_favours_some_rows_has_its_own_centre()
    {
        double[] data = [.. Enumerable.Range(0, 40).Select(row => (double)row)];
        BootstrapResult result = Bootstrap.Run(data, Statistic.Mean, new FirstHalf(), Seeded(9999));
        result.Centre.Should().BeApproximately(9.5, 0.04);
        result.Bias.Should().BeApproximately(0, 0.01);
    }

    private sealed class Triples() : RowResampler("triples")
    {
        public static DataResampler Clusters { get; } =
            Resampler.Cluster(Enumerable.Range(0, 60).Select(row => row / 3));

        protected override DataResampler Design => Clusters;

        protected internal override void Draw(Span<int> rows, ReplicateRandom random)
        {
            Span<int> drawn = stackalloc int[rows.Length / 3];
            random.NextIndices(drawn, drawn.Length);
            for (int i = 0; i < rows.Length; i++)
                rows[i] = 3 * drawn[i / 3] + i % 3;
        }
    }

    private sealed class FirstHalf() : RowResampler("first half")
    {
        protected override bool DrawsRowsEqually => false;

        protected internal override void Draw(Span<int> rows, ReplicateRandom random) =>
            random.NextIndices(rows, rows.Length / 2);
    }
}
