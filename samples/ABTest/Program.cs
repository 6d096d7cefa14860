using BootstrapStats;
using MathNet.Numerics.Distributions;

// Simulated sessions. Users differ in how much they spend and how often they come, and variant B adds 8% to an order.
var random = new Random(7);
Session[] sessions = [.. Enumerable.Range(0, 6000).SelectMany(user => Simulate(user, "ABC"[user % 3]))];

// Users were randomised, so users are what must be resampled.
Console.WriteLine(Experiment.Of(sessions, s => s.Variant, control: 'A')
    .WithUnits(s => s.User)
    .WithSplit(('A', 1), ('B', 1), ('C', 1))
    .Mean("conversion", s => s.Spend > 0)
    .Ratio("order value", s => s.Spend, s => s.Spend > 0)
    .TotalPerUnit("spend per user", s => s.Spend, covariate: s => s.SpendBefore)
    .Metric("p90 load", s => s.Load, Statistic.Quantile(0.9))
    .Run(PValueAdjustment.Stepdown, options: new() { Seed = 42 }));

IEnumerable<Session> Simulate(int user, char variant)
{
    (double habit, int visits) = (LogNormal.Sample(random, 3, 0.6), Geometric.Sample(random, 0.2));
    double Spend() => random.NextDouble() < 0.6 ? habit * LogNormal.Sample(random, 0, 0.4) : 0;
    double before = Enumerable.Range(0, visits).Sum(_ => Spend());
    return Enumerable.Range(0, visits).Select(_ => new Session(
        user, variant, (variant == 'B' ? 1.08 : 1) * Spend(), before,
        TimeSpan.FromMilliseconds(LogNormal.Sample(random, 5, 0.5))));
}

internal sealed record Session(int User, char Variant, double Spend, double SpendBefore, TimeSpan Load);
