#nullable enable
using System.Reflection;

namespace BootstrapStats.Benchmarks.Calls;

/// <summary>
/// Makes the arguments of any public call from a design. One of the library's own types comes from one of its factories.
/// A new kind of parameter throws <see cref="NotImplementedException"/> until it is added here.
/// </summary>
/// <param name="design">The data.</param>
/// <param name="preferred">Factories to use wherever they fit.</param>
internal sealed partial class Arguments(Design design, params MethodInfo[] preferred)
{
    private static readonly string[] Usual = ["get_Mean", "get_Correlation", "Quantiles", "get_Logistic", "Fit", "Of"];

    private readonly List<object?> made = [];

    /// <summary>The calls so far, for a report.</summary>
    public List<string> Trail { get; } = [];

    public object? Call(MethodInfo method, object? target = null) => Prepare(method, target)();

    /// <summary>Makes the arguments, and leaves only the call itself.</summary>
    public Func<object?> Prepare(MethodInfo method, object? target = null)
    {
        // Backwards, so that the rows can be made to suit the statistic.
        object?[] values = [.. Enumerable.Reverse(method.GetParameters()).Select(Make).Reverse()];
        Trail.Add(PublicCalls.NameOf(method));
        return () => method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, values, null);
    }

    private object? Make(ParameterInfo parameter)
    {
        (Type type, string name) = (parameter.ParameterType, parameter.Name!);
        type = Nullable.GetUnderlyingType(type) ?? type;
        bool isPreferred = preferred.Any(factory => type.IsAssignableFrom(factory.ReturnType));
        if (type == typeof(BootstrapOptions))
            return design.Options;
        if (type == typeof(LinearModelOptions))
            return ModelOptions(parameter.Member.DeclaringType == typeof(LinearModel));
        if (name == "samples" && type == typeof(int))
            return 4;
        bool mustDefault = name is "names" or "name" or "format" or "formatProvider" or "accuracy" or "standardErrors"
            or "range" or "resamplers" or "extras" or "options" or "withOutcome";
        if (name == "subsets")
            return 2;
        bool mayDefault =
            parameter.Member.Name != nameof(Resampler.Survey) || design.Pick(name == "populationSizes", true, false);
        if (parameter.HasDefaultValue && !isPreferred && (mustDefault || (mayDefault && design.Any(true, false, false))))
            return Type.Missing;
        if (type.IsEnum)
            return design.Any([.. Enum.GetValues(type).Cast<object>()]);
        return Array.Find(Candidates(name, parameter.Member), make => make.Method.ReturnType.IsAssignableTo(type)) is { } own
            ? own.Method.Invoke(own.Target, BindingFlags.DoNotWrapExceptions, null, null, null)
            : FromFactory(parameter, type);
    }

    private object? FromFactory(ParameterInfo parameter, Type type)
    {
        MethodInfo[] factories = PublicCalls.IsOurs(type) ? PublicCalls.Making(type) : [];
        if (factories.Length == 0)
            throw new NotImplementedException($"Give {nameof(Arguments)} a value for {parameter} of {parameter.Member}.");
        MethodInfo usual = preferred.Intersect(factories).FirstOrDefault() ?? factories.MinBy(factory =>
            factory.Name == "get_Iid" || (factory.DeclaringType == typeof(LinearModel)) ? -1L
                : (uint)Array.IndexOf(Usual, factory.Name))!;
        made.Add(Call(design.Any([usual, .. factories])));
        if (made[^1] is SurveyResampler survey && design.Any(false, true))
            made[^1] = Subgroup(survey);
        return made[^1];
    }

    /// <summary>The data stays whole, and the design gets as many rows again that are no members.</summary>
    private DataResampler Subgroup(SurveyResampler survey)
    {
        double[] Twice(string name) => [.. design.Labels(name), .. design.Labels(name + " of others")];
        return design.Pick(survey, Resampler.Survey(Twice("strata"), Twice("clusters"))) is var whole && whole == survey
            ? survey.Subgroup(Enumerable.Repeat(true, design.Rows))
            : whole.Subgroup(Enumerable.Range(0, 2 * design.Rows).Select(row => row < design.Rows));
    }

    private LinearModelOptions ModelOptions(bool canAbsorb) => new()
    {
        Intercept = design.Pick(true, true, false),
        Weights = design.Pick(false, false, true) ? design.Weights("weights") : null,
        Absorb = canAbsorb && design.Any(false, true)
            ? [.. design.Pick<string[]>(["firm"], ["firm", "year"]).Select(name => Factor.Of(name, design.Labels(name)))]
            : null,
        CancellationToken = design.CancellationToken,
    };
}
