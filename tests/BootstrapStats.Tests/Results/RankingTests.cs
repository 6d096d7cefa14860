namespace BootstrapStats.Tests;

public class RankingTests
{
    private static readonly double[][] Judges = [.. Reference("decision.judges").Chunk(12)];

    [Fact]
    public void The_ratings_of_judges_have_the_ranks_that_R_gives()
    {
        VectorResult means = MeansOf(Judges, Seeded(9999));
        Ranking ranks = means.Ranks();
        ranks.Select(own => (double)own.Rank).Should().Equal(Reference("decision.rank"));
        ranks.Select(own => (double)own.Lower).Should().Equal(Reference("decision.rankLower"));
        ranks.Select(own => (double)own.Upper).Should().Equal(Reference("decision.rankUpper"));
        means.Ranks(lowestFirst: true).Select(own => (13 - own.Rank, 13 - own.Upper, 13 - own.Lower))
            .Should().Equal(ranks.Select(own => (own.Rank, own.Lower, own.Upper)));
        means.Ranks(simultaneous: true).Zip(ranks).Should().Contain(own => own.First != own.Second)
            .And.OnlyContain(own => own.First.Lower <= own.Second.Lower && own.First.Upper >= own.Second.Upper);
    }

    [Fact]
    public void Copies_tie_and_a_constant_lead_is_sure()
    {
        Ranking ranks = MeansOf([.. Normals(50).Select(z => new[] { z, z + 0.1 + 0.2 - 0.3, z + 0.001 })], Seeded()).Ranks();
        ranks.Select(own => (own.Rank, own.Lower, own.Upper)).Should().Equal((2, 2, 3), (2, 2, 3), (1, 1, 1));
    }

    [Fact]
    public void Nearly_tied_items_are_covered()
    {
        int held = Enumerable.Range(0, 200).Count(seed => MeansOf(
            [.. Normals(30 * 6, seed).Chunk(6).Select(row => row.Select((z, item) => z - 0.001 * item).ToArray())],
            Seeded(199, seed)).Ranks()[0].Lower == 1);
        held.Should().BeGreaterThanOrEqualTo(186);
    }

    [Fact]
    public void Every_design_ranks_clear_differences_alike()
    {
        double[][] rows = [.. Normals(8 * 3).Chunk(3).Select(row => new[] { row[0] - 30, row[1] + 30, row[2] })];
        DataResampler[] designs =
            [Resampler.Exact, Resampler.Bayesian, Resampler.Survey(), Resampler.CircularBlock(2), Resampler.MOutOfN(4)];
        foreach (Ranking ranks in designs.Select(design => MeansOf(rows, Seeded(), design).Ranks()))
            ranks.Select(own => (own.Lower, own.Upper)).Should().Equal((3, 3), (1, 1), (2, 2));
    }

    [Fact]
    public void One_item_and_too_few_replicates_are_told_of()
    {
        Refuses<InvalidOperationException>(() => MeansOf([[1], [2], [4]], Seeded()).Ranks(), "*1 component,*");
        MeansOf(Judges, Seeded(9)).Ranks().Warnings.Codes().Should().Contain(WarningCode.TooFewReplicates);
    }

    private static VectorResult MeansOf(double[][] rows, BootstrapOptions options, DataResampler resampler = null) =>
        Bootstrap.Run(
            rows,
            Statistic.OfMeans<double[]>([.. rows[0].Select(Func<double[], double> (_, j) => row => row[j])], means => means),
            resampler, options);
}
