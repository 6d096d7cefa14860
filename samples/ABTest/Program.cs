using BootstrapStats;
using MathNet.Numerics.Distributions;

// Simulated sessions. Users differ in how much they spend and how often they come, and the treatment adds 5%.
var random = new Random(7);
Session[] treated = Simulate(users: 400, lift: 1.05), control = Simulate(users: 400, lift: 1);
double[] treatedSpend = [.. treated.Select(session => session.Spend)], controlSpend = [.. control.Select(session => session.Spend)];
var options = new BootstrapOptions { Seed = 42 };

// Users were randomised, so users are what must be resampled.
BootstrapResult byUser = Bootstrap.Compare(
    treatedSpend, controlSpend, Statistic.Mean, Contrast.RelativeChange,
    Resampler.Cluster(treated.Select(session => session.User)), Resampler.Cluster(control.Select(session => session.User)), options);
BootstrapResult bySession = Bootstrap.Compare(treatedSpend, controlSpend, Statistic.Mean, Contrast.RelativeChange, options: options);

Console.WriteLine(byUser);
Console.WriteLine();
Console.WriteLine($"Resampling users:    {byUser.Interval():P1}, p = {byUser.Test().PValue:F4}");
Console.WriteLine($"Resampling sessions: {bySession.Interval():P1}, p = {bySession.Test().PValue:F4}");
Console.WriteLine($"Ignoring the users makes the interval {byUser.Interval().Width / bySession.Interval().Width:F1} times too narrow.");

Session[] Simulate(int users, double lift) => [.. Enumerable.Range(0, users).SelectMany(user =>
{
    double habit = LogNormal.Sample(random, 3, 0.6);
    return Enumerable.Range(0, Geometric.Sample(random, 0.1)).Select(_ => new Session(user, lift * habit * LogNormal.Sample(random, 0, 0.4)));
})];

internal sealed record Session(int User, double Spend);
