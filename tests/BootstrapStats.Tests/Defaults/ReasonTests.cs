namespace BootstrapStats.Tests;

public class ReasonTests
{
    [Fact]
    public void A_default_says_why_it_has_its_method_and_a_named_method_says_nothing()
    {
        BootstrapResult result = Bootstrap.Run(Normals(50), Statistic.Mean, Seeded());
        Rules(result.Interval()).Should().Equal("Studentized");
        result.Interval().Reasons[0].ToString().Should().Be(result.Interval().Reasons[0].Message)
            .And.Contain("studentized");
        result.Interval(IntervalMethod.Studentized).Reasons.Should().BeEmpty();
        Rules(Bootstrap.Run(new double[50], Statistic.Mean, Seeded()).Interval()).Should().Equal("FewEvents");
    }

    [Fact]
    public void A_recognised_function_names_its_built_in_statistic()
    {
        ConfidenceInterval interval = Bootstrap.Run(Normals(50), x => 100 * x.Average(), Seeded()).Interval();
        Rules(interval).Should().Equal("BuiltInFunction", "BuiltInError");
        interval.Reasons[0].Message.Should().Contain("recognised as the built-in mean times 100");
        Rules(Bootstrap.Run(Normals(50), Statistic.Quantiles(0.4, 0.6), Seeded())[1].Interval())
            .Should().Equal("ExpandedBCa");
    }

    [Fact]
    public void A_rule_is_a_reason_only_at_the_levels_where_it_moves_a_limit()
    {
        // Eight values hold their median with probability 1 − 2/256.
        BootstrapResult result = Bootstrap.Run(Normals(8), Statistic.Median, Seeded());
        Rules(result.Interval(0.99)).Should().NotContain("UnseenTail");
        Rules(result.Interval(0.995)).Should().Contain("UnseenTail");
    }

    [Fact]
    public void A_monotone_function_has_the_reasons_of_its_argument() =>
        Rules(Bootstrap.Run(Normals(50), Statistic.Mean, Seeded()).Derive(Math.Exp).Interval())
            .Should().Equal("MonotoneFunction", "Studentized");

    private static IEnumerable<string> Rules(ConfidenceInterval interval) => interval.Reasons.Select(own => own.Rule);
}
