namespace BootstrapStats;

/// <summary>Reads the three kinds of column together, so that a row is dropped from all, and checks their roles.</summary>
internal static class InstrumentReader
{
    public static (LinearData Data, string[] Endogenous) Read<T>(
        IEnumerable<T> response, Predictors endogenous, Predictors instruments, Predictors controls,
        LinearModelOptions? options)
    {
        int count = Check.NotNull(endogenous).Count(), predictors = count + controls.Count();
        Check.That(count, count > 0, "at least 1; without any, use LinearModel.Fit", "The number of endogenous");
        RefuseShared(
            Check.NotNull(instruments), controls, nameof(instruments), "an instrument and a control",
            "A control is its own instrument already, so list it only in controls; or, if it has no effect of its own "
            + "on the response, only in instruments.");
        RefuseShared(
            instruments, endogenous, nameof(instruments), "an instrument and endogenous",
            "Remove it from instruments; or, if it is exogenous, list it only in controls.");
        RefuseShared(controls, endogenous, nameof(controls), "a control and endogenous", "List it in only one.");

        LinearData all = DesignReader.Read(response, endogenous.Concat(controls).Concat(instruments), options);
        int first = all.HasIntercept ? 1 : 0;
        int End(int terms) => first + all.Terms[..terms].Sum(term => term.Width);
        (string[] names, int k) = (all.Names[first..End(count)], End(predictors));
        if (all.Names.Length - k < names.Length)
        {
            throw new ArgumentException(
                Invariant($"instruments has {all.Names.Length - k} columns, but '{string.Join("', '", names)}' ")
                + Invariant($"cannot be estimated with fewer than {names.Length}. Add instruments, or move what is ")
                + "exogenous to controls.", nameof(instruments));
        }

        int[] exogenous = [.. Enumerable.Range(0, all.Names.Length).Where(j => j < first || j >= End(count))];
        if (all.Response.Length > exogenous.Length)
        {
            if (all.Keep(exogenous) is var outer && outer.Solve(out int aliased) is null)
                throw outer.Aliased(aliased, exogenous[aliased] < k ? nameof(controls) : nameof(instruments));
            LinearData inner = all.Keep([.. exogenous.Where(j => j < k), .. Enumerable.Range(first, names.Length)]);
            if (inner.Solve(out aliased) is null)
            {
                throw new ArgumentException(
                    $"The column '{inner.Names[aliased]}' is constant or a linear combination of the other predictors, "
                    + "so its coefficient cannot be estimated. Remove it.", nameof(endogenous));
            }
        }

        return (all with
        {
            Names = all.Names[..k],
            Columns = all.Columns[..k],
            Terms = all.Terms[..predictors],
            Instruments = all.Columns[k..],
        }, names);
    }

    private static void RefuseShared(Predictors first, Predictors second, string argument, string roles, string remedy)
    {
        if (first.Select(own => own.Name).Intersect(second.Select(own => own.Name)).FirstOrDefault() is { } name)
            throw new ArgumentException($"'{name}' is both {roles}. {remedy}", argument);
    }
}
