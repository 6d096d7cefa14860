namespace BootstrapStats.Tests;

/// <summary>
/// fingerprints.txt pins a hash of each run's bits, so that every thread count and instruction path is held to the same
/// ones. That they are the right numbers is shown by the other tests.
/// </summary>
[Trait("Runs", "OnEveryPath")]
public class ReproducibilityTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Bits_depend_on_neither_threads_nor_instructions(int threads)
    {
        string[] actual = [.. FingerprintRuns.Lines(threads)];
        File.WriteAllLines(Path.Combine(AppContext.BaseDirectory, $"fingerprints.{threads}.actual"), actual);
        actual.Should().Equal(File.ReadLines(Path.Combine(AppContext.BaseDirectory, "fingerprints.txt")));
    }

    [Fact]
    public void A_longer_run_starts_with_the_shorter_one() =>
        Bootstrap.Run(Lognormal(30), Statistic.Mean, options: Seeded(500)).Replicates.Take(37)
            .Should().Equal(Bootstrap.Run(Lognormal(30), Statistic.Mean, options: Seeded(37)).Replicates);

    [Fact]
    public void A_fresh_seed_is_reported_and_repeats_the_run()
    {
        BootstrapResult first = Bootstrap.Run(Lognormal(30), Statistic.Mean);
        Bootstrap.Run(Lognormal(30), Statistic.Mean).Seed.Should().NotBe(first.Seed);
        Bootstrap.Run(Lognormal(30), Statistic.Mean, options: new() { Seed = first.Seed })
            .Replicates.Should().Equal(first.Replicates);
    }
}
