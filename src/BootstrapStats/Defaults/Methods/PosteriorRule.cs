namespace BootstrapStats;

/// <summary>The quantiles of a posterior are its interval.</summary>
internal sealed class PosteriorRule : MethodRule
{
    public override string When => "`Bayesian`";

    public override string Sentence =>
        "The resamples are draws from a posterior distribution, so the limits are its percentiles.";

    public override IntervalProcedure? Choose(RunFacts facts) =>
        facts.Design is { IsPosterior: true, IsRescaled: false }
            ? new(facts.OfBuiltIn, IntervalMethod.Percentile)
            : null;
}
