using System.Globalization;
using BootstrapStats.Samples;
using Orleans.Configuration;

namespace BootstrapStats.Tests;

/// <summary>
/// A silo in a process of its own, which a test can kill. The arguments are its number and the cluster's ports.
/// </summary>
internal static class Program
{
    private static async Task Main(string[] args)
    {
        int[] numbers = Array.ConvertAll(args, argument => int.Parse(argument, CultureInfo.InvariantCulture));
        using var host = await new Loopback(numbers[1..]).StartSilo(numbers[0], silo =>
        {
            silo.Configure<SiloMessagingOptions>(options => options.ResponseTimeout = TestJobs.CallTimeout);
            silo.Configure<ClusterMembershipOptions>(options =>
                (options.ProbeTimeout, options.NumVotesForDeathDeclaration) = (TimeSpan.FromSeconds(2), 1));
            silo.AddBootstrapJob(TestJobs.Slow).AddBootstrapJob(TestJobs.VerySlow).AddBootstrapJob(TestJobs.Failing)
                .AddBootstrapJob(TestJobs.Regression).AddBootstrapJob(TestJobs.TwoArms)
                .AddBootstrapJob(TestJobs.TwoArmsTest);
        });
        Console.WriteLine("ready");

        // Ends with the test's process, which holds the other end.
        await Task.Factory.StartNew(
            Console.In.ReadToEnd, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }
}
