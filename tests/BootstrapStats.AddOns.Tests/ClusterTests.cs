using System.Diagnostics;
using BootstrapStats.Samples;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace BootstrapStats.Tests;

/// <summary>
/// One story on one cluster of two processes, since starting it takes seconds and the last step kills a silo.
/// </summary>
[Collection("Clusters")]
public sealed class ClusterTests : IAsyncLifetime
{
    private static readonly double[] Data = [.. Enumerable.Range(1, 40).Select(i => Math.Sqrt(i))];
    private static readonly BootstrapOptions Options =
        new() { Replicates = 399, Seed = 42, MaxDegreeOfParallelism = 1 };

    private readonly List<Process> silos = [];
    private IHost host;
    private IClusterClient client;

    public async Task InitializeAsync()
    {
        var cluster = Loopback.OnFreePorts();
        for (int number = 0; number < 2; number++)
        {
            string[] arguments =
            [
                Path.Combine(AppContext.BaseDirectory, "TestSilo.dll"), $"{number}",
                .. cluster.Ports.Select(port => $"{port}")
            ];
            silos.Add(
                Process.Start(
                    new ProcessStartInfo(
                        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                        arguments)
                    { RedirectStandardInput = true, RedirectStandardOutput = true }));
            (await silos[number].StandardOutput.ReadLineAsync()).Should().Be("ready");
        }

        (host, client) = await cluster.Connect(builder =>
            builder.Configure<ClientMessagingOptions>(options => options.ResponseTimeout = TestJobs.CallTimeout));
    }

    public Task DisposeAsync()
    {
        silos.ForEach(silo => silo.Kill());
        host?.Dispose();
        return Task.CompletedTask;
    }

    [Fact]
    public async Task A_cluster_gives_the_local_bits_and_clear_errors_and_survives_the_loss_of_a_silo()
    {
        await ModelsAndTheirIntervalsHaveTheLocalBits();
        await ComparisonsAndTestsHaveTheLocalBits();
        await ErrorsAndCancellationReachTheCaller();
        await ARangeMayOutlastTheCallTimeout();
        await ARangeLostWithItsSiloIsRunAgain();
    }

    private async Task ModelsAndTheirIntervalsHaveTheLocalBits()
    {
        // More than one piece of data.
        (double X, double Y)[] rows =
            [.. Enumerable.Range(0, 300_000).Select(i => (Math.Sin(i), Math.Cos(0.5 * i * i)))];
        BootstrapOptions options = Options with { Replicates = 39 };
        VectorResult local = Bootstrap.Run(
            LinearModel.Fit(rows.Select(row => row.Y), [("x", rows.Select(row => row.X))]), Resampler.Pairs, options);
        (await client.RunBootstrapAsync(TestJobs.Regression, rows, options))["x"].Interval()
            .Should().Be(local["x"].Interval());
    }

    private async Task ComparisonsAndTestsHaveTheLocalBits()
    {
        (bool, double)[] rows = [.. Data.Select((value, row) => (row % 3 == 0, value))];
        double[] treated = TestJobs.Arm(rows, true), control = TestJobs.Arm(rows, false);
        (await client.RunBootstrapAsync(TestJobs.TwoArms, rows, Options)).Interval()
            .Should().Be(Bootstrap.Compare(treated, control, Statistic.Mean, Options).Interval());
        TestResult test = await client.RunBootstrapAsync(TestJobs.TwoArmsTest, rows, Options),
            local = PermutationTest.Independent(treated, control, Statistic.Mean, options: Options);
        test.Replicates.Should().Equal(local.Replicates);
        test.PValue.Should().Be(local.PValue);
    }

    private async Task ErrorsAndCancellationReachTheCaller()
    {
        await client.Awaiting(own =>
            own.RunBootstrapAsync(BootstrapJob.Create("absent", Statistic.Mean), Data, Options))
            .Should().ThrowAsync<BootstrapJobException>().WithMessage("*'absent'*AddBootstrapJob*failing, regression*");
        await client.Awaiting(own => own.RunBootstrapAsync(TestJobs.Failing, Data, Options))
            .Should().ThrowAsync<BootstrapJobException>()
            .WithMessage("*'failing'*replicate * of seed 42*FormatException: a tie");
        using var source = new CancellationTokenSource();
        await client.Awaiting(own => own.RunBootstrapAsync(TestJobs.Failing, Data, Options with
        {
            CountExceptionsAsFailures = true,
            Replicates = 99_999_999,
            CancellationToken = source.Token,
            Progress = new Reporter(_ => source.Cancel()),
        })).Should().ThrowAsync<OperationCanceledException>();
    }

    private async Task ARangeMayOutlastTheCallTimeout() =>
        (await client.RunBootstrapAsync(
            TestJobs.VerySlow, Data, Options with { Replicates = 2 }, prepareInterval: false)).Replicates
            .Should().Equal(Bootstrap.Run(Data, x => x.Average(), options: Options with { Replicates = 2 }).Replicates);

    private async Task ARangeLostWithItsSiloIsRunAgain()
    {
        var killer = new Reporter(progress =>
        {
            if (progress.Fraction > 0.3)
                silos[1].Kill();
        });
        BootstrapResult result = await client.RunBootstrapAsync(
            TestJobs.Slow, Data, Options with { Progress = killer }),
            local = Bootstrap.Run(Data, x => x.Average(), options: Options);
        result.Replicates.Should().Equal(local.Replicates);
        result.Interval().Should().Be(local.Interval());

        silos[1].HasExited.Should().BeTrue();
        silos[0].Kill();
        async Task<int> Plans(Process silo) =>
            (await silo.StandardOutput.ReadToEndAsync()).Split('\n').Count(line => line.Trim() == "planned");
        (await Plans(silos[1])).Should().Be(1, "it ran several ranges on rows that were sent once");
        (await Plans(silos[0])).Should().BeInRange(
            1, 2, "Orleans activates a grain anew if its directory entry was on the silo that died");
    }

    private sealed class Reporter(Action<BootstrapProgress> report) : IProgress<BootstrapProgress>
    {
        public void Report(BootstrapProgress value) => report(value);
    }
}
