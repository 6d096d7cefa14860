namespace BootstrapStats;

/// <summary>Replicate weights that came with the data, as factors for its own weights.</summary>
internal sealed class GivenWeightsResampler(double[] weights, double[][] factors, double scale, int freedom)
    : SurveyResampler("replicate weights")
{
    private protected override Scheme BindRows(RowOrigin whole, int[] places)
    {
        whole.Align(weights, nameof(weights));
        double[] Take(double[] all) => Array.ConvertAll(places, row => all[row]);
        return new GivenScheme(
            Name, Take(weights), Array.ConvertAll(factors, Take), scale, freedom, factors);
    }

    private sealed class GivenScheme(
        string name, double[] weights, double[][] factors, double scale, int freedom, double[][] whole)
        : SurveyScheme(name, SamplingUnits.Independent(factors[0].Length))
    {
        public override Enumeration Enumeration { get; } = new(factors.Length, static _ => 1);

        public override IEnumerable<Array> Survey => whole;

        public override double[] SurveyWeights => weights;

        public override Rescaling? Scale => new(Math.Sqrt(scale * factors.Length), 1);

        public override SampleSize Information => new(freedom + 1, freedom);

        public override IEnumerable<Array> Identity => [.. base.Identity, new[] { scale, freedom }, .. factors];

        public override void Draw(ReplicateRandom random, Draw draw)
        {
            double[] own = factors[random.Replicate % factors.Length];
            own.CopyTo(draw.SetWeights(RowCount, Sums.Of(own)));
        }
    }
}
