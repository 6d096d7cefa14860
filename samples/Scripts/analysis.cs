// dotnet run samples/Scripts/analysis.cs
// Outside this repository, write "#:package BootstrapStats@1.2.0" in place of the next line.
#:project ../../src/BootstrapStats

using BootstrapStats;

// Hours between failures of an aircraft's air conditioning: Proschan (1963), as `aircondit` in R's boot package.
double[] hours = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
Console.WriteLine(Bootstrap.Run(hours, Statistic.Median, options: new() { Seed = 42 }).ToMarkdown());
