namespace BootstrapStats;

internal sealed class BayesianResampler() : DataResampler("Bayesian")
{
    internal override Design Bind<T>(Dataset<T> data, int replicates) => new DirichletDesign(Name, data.Rows.Length);

    /// <summary>Exponential weights, scaled to add up to the number of rows.</summary>
    private sealed class DirichletDesign(string name, int rowCount) : Design(name, Grouping.Independent(rowCount))
    {
        public override SchemeKind Kind => SchemeKind.Bayesian;

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            Span<double> weights = draw.SetWeights(RowCount);
            Variates.Uniforms(random, weights);
            Logarithm.Of(weights, weights);
            Elementwise.ShiftAndScale(weights, 0, RowCount / Sums.Of(weights), weights);
        }

        public override Design Nested<T>(T[] rows, Draw draw) => throw new InvalidOperationException(
            "The Bayesian bootstrap has no nested form. Give the statistic a standard error of its own, or use IntervalMethod.Percentile.");
    }
}
