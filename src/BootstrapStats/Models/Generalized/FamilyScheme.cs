namespace BootstrapStats;

/// <summary>Draws each response from a family, at its fitted mean and with its weight.</summary>
internal sealed class FamilyScheme(GeneralizedLinearModel model)
    : ErrorScheme("parametric", SamplingUnits.Independent(model.Response.Length))
{
    /// <summary>With fewer degrees of freedom than this, the residuals say little about the variance.</summary>
    private const int FewResiduals = 10;

    public override bool IsClassical => RestsOnEvents(model);

    /// <summary>The family gives the variance of such a table, so nothing is lost in estimating it.</summary>
    public override SampleSize Information => IsClassical ? new(int.MaxValue, int.MaxValue) : base.Information;

    public override SchemeBasis Basis => SchemeBasis.Distribution;

    public override bool FollowsTheModel => true;

    public override IEnumerable<BootstrapWarning> Warnings => !model.IsOverdispersed ? [] :
        [new(WarningCode.UnequalVariances, Invariant(
            $"The responses vary {model.Dispersion:F1} times as much as the {model.Family} family allows, so "
            + $"those drawn from it vary too little, and intervals may be too narrow. Use Resampler.Pairs."))];

    /// <summary>A warning if a scheme resamples the few rows of a table of events.</summary>
    public static IEnumerable<BootstrapWarning> AdviceUnder(Scheme scheme, GeneralizedLinearModel model) =>
        scheme.Basis is SchemeBasis.Distribution or SchemeBasis.Survey || !RestsOnEvents(model) ? [] :
        [
            new(WarningCode.SmallSample, Invariant(
                $"Only the {model.Response.Length} rows were resampled, and not the "
                + $"{(model.Family.HasTrials ? "trials" : "events")} within them, so intervals may be far too wide or too "
                + $"narrow. If those are independent, pass Resampler.Parametric(), which draws them anew for each row.")),
        ];

    /// <summary>Refuses data that the family could not have given.</summary>
    public static FamilyScheme Of(GeneralizedLinearModel model, string argument)
    {
        static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-6 * value;
        double[]? weights = Likelihood.WeightsOf(model.Data);
        for (int row = 0; model.Family.IsDiscrete && row < model.Response.Length; row++)
        {
            double weight = weights?[row] ?? 1;
            if (!IsWhole(weight * model.Response[row]) || (model.Family.HasTrials && !IsWhole(weight)))
            {
                throw new ArgumentException(
                    Invariant($"Row {model.Origin.PositionOf(row)} has the response {model.Response[row]} and the ")
                    + Invariant($"weight {weight:G6}, but the {model.Family} family draws whole numbers of events and ")
                    + "trials. Use Resampler.Pairs.", argument);
            }
        }

        return new(model);
    }

    public override ErrorSource CreateSource() => new Source(model, Dependence);

    private static bool RestsOnEvents(GeneralizedLinearModel model) =>
        model.Family.CountsEvents(model.HasWeights) && model.ResidualFreedom < FewResiduals;

    private sealed class Source(GeneralizedLinearModel model, Dependence dependence) : ErrorSource
    {
        private readonly double[]? weights = Likelihood.WeightsOf(model.Data);
        private readonly double dispersion = model.Family.IsDiscrete ? 1 : model.Dispersion;

        public override Dependence Dependence => dependence;

        public override Span<double> Next(ReplicateRandom random) => NextResponse(random, model.Errors)
            .Select((y, row) => (y - model.Errors.Fitted[row]) * model.Errors.RootWeights![row]).ToArray();

        public override double[] NextResponse(ReplicateRandom random, ResidualSet fit) =>
            [.. fit.Fitted.Select((mean, row) => model.Family.Draw(random, mean, weights?[row] ?? 1, dispersion))];
    }
}
