namespace BootstrapStats;

/// <summary>
/// Argument checks. Each is written so that NaN fails it, and each message says what to pass instead.
/// </summary>
internal static class Check
{
    public static double Level(double level, [CallerArgumentExpression(nameof(level))] string name = "")
    {
        if (level > 0 && level < 1)
            return level;
        string remedy = level > 1 && level < 100
            ? Invariant($"For {level}%, pass {level / 100:0.############}.")
            : "For 95%, pass 0.95.";
        throw new ArgumentOutOfRangeException(
            name, Invariant($"{name} is {level}, but it must be strictly between 0 and 1. {remedy}"));
    }

    public static T That<T>(
        T value, bool isValid, string requirement, [CallerArgumentExpression(nameof(value))] string name = "") =>
        isValid
            ? value
            : throw new ArgumentOutOfRangeException(
                name, Invariant($"{name} is {value}, but it must be {requirement}."));

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value, double.IsFinite(value), "a finite number", name);

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : That(value, false, "one of " + string.Join(", ", Enum.GetNames<T>()), name);

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "") where T : class =>
        value ?? throw new ArgumentNullException(name);

    public static string Name(string name, [CallerArgumentExpression(nameof(name))] string argument = "")
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name, argument);
        return name;
    }

    public static void SameLength(int length, string name, int expected, string otherName)
    {
        if (length != expected)
        {
            throw new ArgumentException(
                Invariant($"{name} has {length} values but {otherName} has {expected}. Give one for each."), name);
        }
    }

    public static void Same<T>(T value, T expected, string what, string argument)
    {
        if (!EqualityComparer<T>.Default.Equals(value, expected))
        {
            throw new ArgumentException(
                Invariant($"{what} is {value}, but it must be {expected}, as here. Make all the parts alike."),
                argument);
        }
    }

    public static double[] AllFinite(
        IEnumerable<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        double[] copy = NotNull(values, name).ToArray();
        int at = Elementwise.IndexOfNonFinite(copy);
        return at < 0
            ? copy
            : throw new ArgumentException(
                Invariant($"{name}[{at}] is {copy[at]}, but every value must be finite. Remove or replace it."), name);
    }

    public static double[] NoneNegative(
        IEnumerable<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        double[] copy = AllFinite(values, name);
        int at = Array.FindIndex(copy, value => value < 0);
        return at < 0
            ? copy
            : throw new ArgumentException(
                Invariant($"{name}[{at}] is {copy[at]}, but none may be negative. Use 0 to leave a row out."), name);
    }
}
