namespace BootstrapStats;

/// <summary>One of the numbers that a function returns.</summary>
internal sealed class ComponentEstimator<T>(Estimator<T> vector, int component) : Estimator<T>(vector.Name)
{
    public override bool TakesWeights => vector.TakesWeights;

    public override Evaluator<T> CreateEvaluator(Scheme scheme) => new Picker(vector.CreateEvaluator(scheme), component);

    private sealed class Picker(Evaluator<T> vector, int component) : ScalarEvaluator<T>
    {
        protected override double Value(T[] data, Draw draw) => vector.Values(data, draw)[component];
    }
}
