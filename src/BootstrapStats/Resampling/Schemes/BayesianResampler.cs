namespace BootstrapStats;

internal sealed class BayesianResampler() : DataResampler("Bayesian")
{
    internal override Scheme Bind<T>(Dataset<T> data, int replicates) => new DirichletScheme(Name, data.Rows.Length);

    /// <summary>Exponential weights, scaled to add up to the number of rows.</summary>
    private sealed class DirichletScheme(string name, int rowCount) : Scheme(name, SamplingUnits.Independent(rowCount))
    {
        public override ResampleForm Form => ResampleForm.Weights;

        public override SchemeBasis Basis => SchemeBasis.Posterior;

        public override string NestingRefusal =>
            "The Bayesian bootstrap has no nested form. Give the statistic a standard error of its own, or use "
            + "IntervalMethod.Percentile.";

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            Span<double> weights = draw.SetWeights(RowCount);
            Variates.Uniforms(random, weights);
            Logarithm.Of(weights, weights);
            Elementwise.ShiftAndScale(weights, 0, RowCount / Sums.Of(weights), weights);
        }
    }
}
