// dotnet run samples/Scripts/regress.cs samples/data/cps1985.csv wage education experience gender
// Outside this repository, write "#:package BootstrapStats.DataFrames@1.2.0" and
// "#:package BootstrapStats.Plotting@1.2.0" in place of the next two lines.
#:project ../../src/BootstrapStats.DataFrames
#:project ../../src/BootstrapStats.Plotting
#:property PublishAot=false

using BootstrapStats;

string plot = "coefficients.png";
if (args is [.. var rest, "--plot", var target])
    (args, plot) = (rest, target);
if (args is not [var path, var response, _, ..])
{
    Console.Error.WriteLine("Usage: regress.cs <file.csv> <response> <predictor>... [--plot <file.png>]");
    return 2;
}

try
{
    var model = CsvFile.Read(path).FitLinearModel(response, args[2..]);
    var result = Bootstrap.Run(model, options: new() { Seed = 42 });
    Console.WriteLine(result);
    result.ForestPlot().SavePng(plot, 720, Math.Max(400, 120 + 20 * result.Names.Length));
    Console.WriteLine($"Saved {plot}");
    return 0;
}
catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
