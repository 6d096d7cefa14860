namespace BootstrapStats.Tests;

public class CupedTests
{
    private static readonly Worker[] Workers = [.. Reference("cps.wage").Zip(Reference("cps.education"))
        .Select((pair, row) => new Worker(row / 2, row / 2 % 3, pair.First, pair.Second))];

    [Theory]
    [InlineData(false, "experiment.errors")]
    [InlineData(true, "experiment.clusterErrors")]
    public void Values_and_errors_are_those_of_an_analysis_of_covariance_in_R(bool byUser, string errors)
    {
        ExperimentResult lifts = Run(Workers, byUser), differences = Run(Workers, byUser, Contrast.Difference);
        double[] values = Reference("experiment.values");
        new[] { lifts[0].Control, lifts[0].Treatment, lifts[1].Treatment }.ShouldBeNear(values);
        lifts[1].Estimate.ShouldBeNear(values[2] / values[0] - 1);
        differences[0].Estimate.ShouldBeNear(values[1] - values[0]);
        new[] { differences, lifts }.Select(table => table[0].Result.Run.Analysis.StandardErrors()[0])
            .ShouldBeNear(Reference(errors));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_slope_and_the_error_are_found_again_in_each_resample(bool byUser)
    {
        BootstrapResult result = Run(Workers, byUser)["wage", 2].Result;
        int[] arms = [2, 1, 0];
        Worker[] drawn = [.. arms
            .SelectMany((arm, sample) => result.ResampleIndices(7, sample)
                .Select(row => Workers.Where(worker => worker.Arm == arm).ElementAt(row)))
            .Select((worker, row) => worker with { User = row / 2 })];
        BootstrapResult again = Run(drawn, byUser)["wage", 2].Result;
        result.Replicates[7].ShouldBeNear(again.Estimate);
        result.Distribution.ReplicateErrors()[7].ShouldBeNear(again.Run.Analysis.StandardErrors()[0]);
        result.Run.Analysis.CreateNester(result.Run.Key)(7).Estimates[0].ShouldBeNear(again.Estimate);
        result.Run.InfluenceOf(0).StandardError().ShouldBeNear(result.Run.Analysis.StandardErrors()[0], 0.02);
        result.Interval(IntervalMethod.BCa).Width.ShouldBeNear(result.Interval().Width, 0.15);
        result.Extend(1999).Replicates.Take(999).Should().Equal(result.Replicates);
    }

    // With a true rate of 3 in 50, nobody leaves an arm of 50 subscribers with the probability 0.94^50 = 0.045.
    [Theory]
    [InlineData(1, 3, false)]
    [InlineData(9.99, 3, false)]
    [InlineData(1, 20, true)]
    [InlineData(9.99, 20, true)]
    public void A_covariate_that_foretells_nearly_every_row_is_not_used(double price, int leaving, bool isUsed)
    {
        double Before(int user) => user % 2 == 0 ? price : 0;
        bool Leaves(int user) => user % 100 < 2 * leaving && (user >= 100 || isUsed);
        ExperimentRow row = Experiment.Of(Enumerable.Range(0, 1100), user => user < 100, control: false)
            .Mean("paid", user => Leaves(user) ? 0 : Before(user), Before)
            .Run(options: Seeded())[0];
        row.UsesCovariate.Should().Be(isUsed);
        row.Warnings.Codes().Contains(WarningCode.UnsuitableCovariate).Should().Be(!isUsed);
        row.Interval.Contains(0).Should().BeTrue();
    }

    [Fact]
    public void A_good_covariate_narrows_the_interval_and_a_constant_one_does_nothing()
    {
        ExperimentResult table = Experiment
            .Of(Normals(1000, 1).Zip(Normals(1000, 2)).Index(), row => row.Index % 2, control: 0)
            .Mean("plain", row => 10 + row.Item.First)
            .Mean("good", row => 10 + row.Item.First, row => 1e9 + 0.8 * row.Item.First + 0.6 * row.Item.Second)
            .Mean("constant", row => 10 + row.Item.First, _ => 0.1)
            .Run(options: Seeded());
        (table["good"].Interval.Width / table["plain"].Interval.Width).Should().BeApproximately(0.6, 0.07);
        table["constant"].Interval.Limits().ShouldBeNear(table["plain"].Interval.Limits(), 1e-9);
        table.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void A_covariate_that_is_moved_or_has_too_few_events_is_warned_of()
    {
        ExperimentResult table = Experiment.Of(Workers.Where(w => w.Arm < 2), w => w.Arm, control: 0)
            .Mean("moved", w => w.Wage, w => w.Education + 2 * w.Arm)
            .Mean("rare", w => w.Wage > 22, w => w.Education)
            .Mean("plain", w => w.Wage > 22)
            .Run(options: Seeded());
        table.Take(2).Should().OnlyContain(row => row.Warnings.Codes().Contains(WarningCode.UnsuitableCovariate));
        table.Select(row => row.UsesCovariate).Should().Equal(true, false, false);
        table["rare"].Interval.Limits().Should().Equal(table["plain"].Interval.Limits());
    }

    // Each arm has 400 covariates of ±1, so their difference has the error √(2/399), and t(399) puts the limit at 3.32.
    [Theory]
    [InlineData(3.30, false)]
    [InlineData(3.35, true)]
    public void Balance_is_judged_by_the_rows_that_are_compared(double errors, bool warns)
    {
        double Covariate(int row) =>
            row >= 800 ? 50 : 2 * (row % 2) - 1 + (row >= 400 ? errors * Math.Sqrt(2.0 / 399) : 0);
        ExperimentResult table = Experiment.Of(Enumerable.Range(0, 900), row => row >= 400, control: false)
            .Mean("y", row => row >= 800 ? double.NaN : 10 + Covariate(row) + Math.Sin(row), Covariate)
            .Run(options: Seeded() with { DropNonFinite = true });
        table["y"].UsesCovariate.Should().BeTrue();
        table["y"].Warnings.Codes().Contains(WarningCode.UnsuitableCovariate).Should().Be(warns);
    }

    private static ExperimentResult Run(Worker[] rows, bool byUser, Contrast contrast = Contrast.RelativeChange)
    {
        var experiment = Experiment.Of(rows, w => w.Arm, control: 0).Mean("wage", w => w.Wage, w => w.Education);
        return (byUser ? experiment.WithUnits(w => w.User) : experiment).Run(contrast: contrast, options: Seeded());
    }

    private sealed record Worker(int User, int Arm, double Wage, double Education);
}
