namespace BootstrapStats.Tests;

/// <summary>Runs a built-in statistic with its fast path hidden.</summary>
internal static class PlainPath
{
    public static void AssertAgrees<T>(T[] data, Statistic<T> statistic, DataResampler resampler = null)
    {
        var hidden = new BuiltIn<T>(new WithoutFastPath<T>(statistic.Estimator));
        BootstrapResult fast = Bootstrap.Run(data, statistic, resampler, Seeded(99)),
            plain = Bootstrap.Run(data, hidden, resampler, Seeded(99));
        string because = $"{statistic}, {resampler}";
        fast.Replicates.ShouldBeNear(plain.Replicates, 1e-11, because);
        if (statistic.HasStandardError)
        {
            static double[] Errors(BootstrapResult result) =>
                [result.StandardError, result.Distribution.OwnError().Value, .. result.Distribution.ReplicateErrors()];
            Errors(fast).ShouldBeNear(Errors(plain), 1e-8, because);
        }

        if (data.Length > 2)
        {
            Jackknife.Run(data, statistic, resampler)
                .Values.ShouldBeNear(Jackknife.Run(data, hidden, resampler).Values, 1e-9, because);
        }
    }

    private sealed class WithoutFastPath<T>(Estimator<T> inner) : Estimator<T>(inner.Name)
    {
        public override bool HasStandardError => inner.HasStandardError;

        public override bool TakesWeights => inner.TakesWeights;

        public override bool IsSmooth => inner.IsSmooth;

        public override bool IsTotal => inner.IsTotal;

        public override Estimator<T> On(Dataset<T> data) => new WithoutFastPath<T>(inner.On(data));

        public override Evaluator<T> CreateEvaluator(Scheme design) => inner.CreateEvaluator(design);
    }
}
