using System.Diagnostics;
using System.Globalization;

namespace BootstrapStats.Benchmarks;

/// <summary>Each measurement is made in a process of its own, which prints one number.</summary>
internal static class Child
{
    public static double Self(string mode, string workload, string? disabled = null) =>
        Run(Environment.ProcessPath!, [mode, workload], disabled, Workloads.Named(workload).HeapLimit);

    public static double Python(string workload) =>
        Run(Environment.GetEnvironmentVariable("PYTHON")
            ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3"), [Beside("peers.py"), workload]);

    /// <summary>RSCRIPT can name another installation, such as one that has fixest.</summary>
    public static double R(string workload) =>
        Run(Environment.GetEnvironmentVariable("RSCRIPT") ?? "Rscript", [Beside("peers.R"), workload]);

    private static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);

    /// <summary>NaN if the program is not installed or fails; it says why on standard error.</summary>
    private static double Run(string program, string[] arguments, string? disabled = null, long? heapLimit = null)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        if (disabled is not null)
            start.Environment[disabled] = "0";
        if (heapLimit is not null)
            start.Environment["DOTNET_GCHeapHardLimit"] = $"{heapLimit:X}";
        try
        {
            using Process process = Process.Start(start)!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? double.Parse(output, CultureInfo.InvariantCulture) : double.NaN;
        }
        catch (System.ComponentModel.Win32Exception exception)
        {
            Console.Error.WriteLine($"{program}: {exception.Message}");
            return double.NaN;
        }
    }
}
