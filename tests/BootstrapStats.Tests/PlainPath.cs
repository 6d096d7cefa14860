namespace BootstrapStats.Tests;

/// <summary>Runs a built-in statistic with its fast path hidden.</summary>
internal static class PlainPath
{
    public static void AssertAgrees<T>(T[] data, Statistic<T> statistic, DataResampler resampler = null)
    {
        var hidden = new BuiltIn<T>(new WithoutFastPath<T>(statistic.Estimator));
        BootstrapResult fast = Bootstrap.Run(data, statistic, resampler, Seeded(99)), plain = Bootstrap.Run(data, hidden, resampler, Seeded(99));
        string because = $"{statistic}, {resampler}";
        fast.Replicates.ShouldBeNear(plain.Replicates, 1e-11, because);
        if (statistic.HasStandardError)
        {
            static double[] Errors(BootstrapResult result) => [result.StandardError, result.Evidence.OwnError().Value, .. result.Evidence.ReplicateErrors()];
            Errors(fast).ShouldBeNear(Errors(plain), 1e-8, because);
        }

        if (data.Length > 2)
            Jackknife.Run(data, statistic, resampler).Values.ShouldBeNear(Jackknife.Run(data, hidden, resampler).Values, 1e-9, because);
    }

    private sealed class WithoutFastPath<T>(Estimator<T> inner) : Estimator<T>(inner.Name)
    {
        public override bool HasStandardError => inner.HasStandardError;

        public override bool TakesWeights => inner.TakesWeights;

        public override Evaluator<T> CreateEvaluator(Design design) => inner.CreateEvaluator(design);
    }
}
