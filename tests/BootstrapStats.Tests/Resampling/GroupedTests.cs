namespace BootstrapStats.Tests;

public class GroupedTests
{
    private static readonly int[] Clusters = [.. Enumerable.Range(0, 90).Select(row => row * row % 23)];
    private static readonly int[] Strata = [.. Clusters.Select(cluster => cluster % 3)];

    [Fact]
    public void Every_resample_keeps_the_strata_in_their_places()
    {
        int[] strata = [.. Enumerable.Range(0, 40).Select(row => row == 7 ? 1 : row is 0 or 30 ? 2 : 37)];
        BootstrapResult result = Bootstrap.Run(Lognormal(40), Statistic.Mean, Resampler.Stratified(strata), Seeded(37));
        Enumerable.Range(0, 37).Should().OnlyContain(b =>
            result.ResampleIndices(b, 0).Select(row => strata[row]).SequenceEqual(strata));
        result.Warnings.Codes().Should().Contain(WarningCode.SingleUnitStratum);
    }

    [Fact]
    public void A_statistic_can_tell_two_draws_of_a_cluster_apart()
    {
        BootstrapResult result = Bootstrap.Run(
            [1.0, 3, 10, 12], Statistic.OfClusters<double>(clusters => clusters.Average(cluster => cluster.Sum())),
            Resampler.Cluster("aabb"), Seeded());
        result.Replicates.Distinct().Should().BeEquivalentTo([4.0, 13, 22]);
        result.Replicates[Enumerable.Range(0, 999).First(b =>
            result.ResampleIndices(b).SequenceEqual([0, 1, 0, 1]))].Should().Be(4);
        Refuses(
            () => Bootstrap.Run([1.0, 2], Statistic.OfClusters<double>(clusters => clusters.Length)),
            "*Resampler.Cluster*");
    }

    [Fact]
    public void Only_the_grouping_of_labels_matters()
    {
        IEnumerable<double> With(DataResampler resampler) =>
            Bootstrap.Run(Lognormal(90), Statistic.Mean, resampler, Seeded(37)).Replicates;
        With(Resampler.Cluster(Clusters.Select(cluster => new string('x', 30 - cluster))))
            .Should().Equal(With(Resampler.Cluster(Clusters)));
        With(Resampler.Stratified(Strata.Select(stratum => (DayOfWeek)(5 - stratum))))
            .Should().Equal(With(Resampler.Stratified(Strata)));
    }

    [Fact]
    public void Bad_labels_are_refused()
    {
        Refuses(
            () => Bootstrap.Run([1, 2, 3], Statistic.Mean, Resampler.Cluster([1, 2])),
            "clusters has 2 values but data has 3*");
        Refuses(() => Bootstrap.Run([1, 2, 3], Statistic.Mean, Resampler.Cluster([1, 1, 1])), "*1 cluster*");
        Refuses(() => Resampler.Stratified(["a", null]), "strata[1] is missing*");
    }

    [Fact]
    public void Labels_follow_their_rows_when_some_are_dropped() =>
        Bootstrap.Run(
            [1, double.NaN, 3, 10, 12], Statistic.Mean, Resampler.Cluster("acabb"),
            Seeded() with { DropNonFinite = true })
            .Replicates.Distinct().Should().BeEquivalentTo([2.0, 6.5, 11]);

    [Fact]
    public void Equal_clusters_behave_as_their_means()
    {
        double[] data = Lognormal(60);
        BootstrapResult rows = Bootstrap.Run(
            data, Statistic.Mean, Resampler.Cluster(Enumerable.Range(0, 60).Select(row => row / 5)), Seeded());
        BootstrapResult means =
            Bootstrap.Run(data.Chunk(5).Select(cluster => cluster.Average()), Statistic.Mean, options: Seeded());
        foreach (IntervalMethod method in AllMethods)
            rows.Interval(method).Limits().ShouldBeNear(means.Interval(method).Limits(), because: method.Name);
    }

    [Fact]
    public void Standard_errors_equal_those_of_the_survey_formulas()
    {
        double[] data = Lognormal(90);
        var terms = data.Select((x, row) =>
            (Term: (x - data.Average()) / 90, Cluster: Clusters[row], Stratum: Strata[row])).ToList();
        double variance = terms.GroupBy(row => row.Stratum)
            .Select(stratum =>
                stratum.GroupBy(row => row.Cluster).Select(cluster => cluster.Sum(row => row.Term)).ToArray())
            .Sum(totals => totals.Length * MathNet.Numerics.Statistics.ArrayStatistics.Variance(totals));
        Bootstrap.Run(data, Statistic.Mean, Resampler.Cluster(Clusters, Strata), Seeded()).Distribution.OwnError()
            .Value.ShouldBeNear(Math.Sqrt(variance));
    }

    [Fact]
    public void Fast_paths_agree_with_the_plain_one_under_every_design()
    {
        double[] data = Lognormal(90);
        DataResampler[] resamplers =
        [
            Resampler.Stratified(Strata), Resampler.Cluster(Clusters), Resampler.Cluster(Clusters, Strata),
            Resampler.Bayesian, Resampler.Balanced,
            Resampler.Unequal(Lognormal(90, 5)), Resampler.MOutOfN(20), Resampler.Subsampling(20),
        ];
        foreach (DataResampler resampler in resamplers)
        {
            foreach (NumericStatistic statistic in NumericStatistics.Where(statistic =>
                statistic != Statistic.Sum || !resampler.Name.Contains('-') && resampler.Name != "subsampling"))
            {
                PlainPath.AssertAgrees(data, statistic, resampler);
            }

            foreach (PairedStatistic statistic in PairedStatistics)
                PlainPath.AssertAgrees([.. data.Zip(Lognormal(90, 2))], statistic, resampler);
        }
    }
}
