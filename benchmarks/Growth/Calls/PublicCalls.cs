#nullable enable
using System.Collections.Concurrent;
using System.Reflection;

namespace BootstrapStats.Benchmarks.Calls;

/// <summary>The library's public calls, found by reflection, with doubles for their rows, labels and models.</summary>
internal static class PublicCalls
{
    private static readonly Assembly Library = typeof(Bootstrap).Assembly;
    private static readonly ConcurrentDictionary<Type, MethodInfo[]> Members = [];

    /// <summary>What only stores, compares or lists, or belongs to a caller's own subclass.</summary>
    private static readonly string[] Plumbing =
    [
        "Equals", "GetHashCode", "GetType", "Deconstruct", "<Clone>$", "GetEnumerator", "FromBytes", "Merge", "Accumulator",
        "StreamAsync", "RunAsync", "Create", "get_Default",
    ];

    /// <summary>Every static method and property.</summary>
    public static MethodInfo[] Static { get; } =
    [
        .. Library.GetExportedTypes().Where(type => !type.IsGenericTypeDefinition)
            .SelectMany(type => Callable(type, BindingFlags.Static | BindingFlags.DeclaredOnly)),
    ];

    /// <summary>Those that do work on data, as against making a statistic, a resampler or another choice.</summary>
    public static MethodInfo[] Entries { get; } =
    [
        .. Static.Where(method => method.GetParameters().Any(own => own.ParameterType == typeof(BootstrapOptions))
            || method.Name is "Fit" or "FromReplicates" or "Optimal"
            || method.DeclaringType == typeof(Tally) || method.DeclaringType == typeof(Experiment)),
    ];

    public static bool IsOurs(Type type) => type.Assembly == Library && !type.IsEnum;

    /// <summary>Whether it is of a type that the library documents, and was thrown by the library on purpose.</summary>
    public static bool IsRefusal(Exception exception) =>
        exception is ArgumentException or InvalidOperationException or NotSupportedException
        && exception.TargetSite?.DeclaringType?.Assembly == Library
        && !exception.Message.StartsWith("Specified method", StringComparison.Ordinal);

    public static MethodInfo[] Making(Type type) =>
        [.. Static.Where(method => type.IsAssignableFrom(method.ReturnType))];

    /// <summary>The methods and properties of a result.</summary>
    public static MethodInfo[] Of(Type type) => Members.GetOrAdd(type, _ =>
    [
        .. Callable(type, BindingFlags.Instance).Where(method =>
            !(type.Name == typeof(ResultList<>).Name && method.DeclaringType == type && !method.IsSpecialName)),
    ]);

    /// <summary>A result of the library's, or the first of a plain list of them; else null.</summary>
    public static object? AsResult(object? value) => value is null || IsOurs(value.GetType()) ? value
        : (value as IEnumerable<Reportable>)?.FirstOrDefault();

    public static string NameOf(MethodInfo method) =>
        $"{method.DeclaringType!.Name.Split('`')[0]}.{method.Name.Replace("get_", "", StringComparison.Ordinal)}";

    private static IEnumerable<MethodInfo> Callable(Type type, BindingFlags flags) =>
        from method in type.GetMethods(BindingFlags.Public | flags)
        where IsOurs(method.DeclaringType!) && !Plumbing.Contains(method.Name)
            && (!method.IsSpecialName || method.Name.StartsWith("get_", StringComparison.Ordinal))
            && !method.GetParameters().Any(own => own.ParameterType.IsByRefLike
                || own.ParameterType.Namespace == "MathNet.Numerics.LinearAlgebra")
        orderby method.Name, method.ToString()!.Length, method.ToString()
        select method.IsGenericMethod ? method.MakeGenericMethod([.. method.GetGenericArguments().Select(Bind)]) : method;

    private static Type Bind(Type parameter) => parameter.Name switch
    {
        "TCount" or "TKey" => typeof(long),
        "TResult" => typeof(BootstrapResult),
        _ => typeof(double),
    };
}
