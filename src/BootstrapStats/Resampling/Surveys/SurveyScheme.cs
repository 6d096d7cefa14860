namespace BootstrapStats;

/// <summary>Factors for the weights of a survey's rows.</summary>
internal abstract class SurveyScheme(string name, SamplingUnits seen) : Scheme(name, seen)
{
    public sealed override ResampleForm Form => ResampleForm.Weights;

    public sealed override SchemeBasis Basis => SchemeBasis.Survey;

    public sealed override string NestingRefusal =>
        "A survey's replicates cannot be resampled or studentized. Use the default interval or test.";
}
