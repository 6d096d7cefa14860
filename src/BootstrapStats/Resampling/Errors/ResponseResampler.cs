namespace BootstrapStats;

/// <summary>Draws each response from its fitted mean with the user's generator.</summary>
internal sealed class ResponseResampler(Func<double, Random, double> draw) : ModelResampler("parametric response")
{
    internal override bool NeedsFixedPredictors => true;

    internal override ErrorScheme Bind(ResidualSet residuals, int replicates) =>
        new ResponseScheme(Name, residuals, draw);

    private sealed class ResponseScheme(string name, ResidualSet fit, Func<double, Random, double> draw)
        : ErrorScheme(name, SamplingUnits.Independent(fit.Values.Length))
    {
        public override bool IsClassical => false;

        public override SchemeBasis Basis => SchemeBasis.Distribution;

        public override bool FollowsTheModel => true;

        public override ErrorSource CreateSource() => new Source(Dependence, fit, draw);

        public override NewErrors CreateNewErrors() => (random, mean, errors) => errors[0] = draw(mean, random) - mean;
    }

    private sealed class Source(Dependence dependence, ResidualSet own, Func<double, Random, double> draw) : ErrorSource
    {
        private readonly double[] errors = new double[own.Fitted.Length];

        public override Dependence Dependence => dependence;

        public override Span<double> Next(ReplicateRandom random)
        {
            for (int row = 0; row < errors.Length; row++)
                errors[row] = (draw(own.Fitted[row], random) - own.Fitted[row]) * (own.RootWeights?[row] ?? 1);
            return errors;
        }

        // Not the mean plus an error, which would turn a count of 1 into 0.9999999999999999.
        public override double[] NextResponse(ReplicateRandom random, ResidualSet fit) =>
            Array.ConvertAll(fit.Fitted, mean => draw(mean, random));
    }
}
