namespace BootstrapStats;

/// <summary>Writes the values that belong to a source, such as a column's or a replicate's number.</summary>
internal delegate void ValueWriter<in T>(T source, Span<double> values);
