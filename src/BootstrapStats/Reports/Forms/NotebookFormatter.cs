namespace BootstrapStats;

/// <summary>
/// .NET Interactive knows this attribute and the members below by their names, so a notebook shows a result's HTML with
/// no reference from us to it.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TypeFormatterSourceAttribute(Type formatterSourceType) : Attribute
{
    public Type FormatterSourceType => formatterSourceType;

    public string[] PreferredMimeTypes { get; } = ["text/html"];
}

internal abstract class NotebookFormatter<T>(Func<T, string> toHtml)
{
    public string MimeType { get; } = "text/html";

    public IEnumerable<object> CreateTypeFormatters() => [this];

    public bool Format(object instance, TextWriter writer)
    {
        if (instance is T result)
            writer.Write(toHtml(result));
        return instance is T;
    }
}
