#!/bin/sh
# Makes the awkward BenchmarkDotNet reports in ../BootstrapStats.AddOns.Tests/Reports, by real runs.
set -eu
target=$(cd "$(dirname "$0")/../BootstrapStats.AddOns.Tests" && pwd)/Reports
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cat > Awkward.csproj <<'END'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="BenchmarkDotNet" Version="0.15.8" /></ItemGroup>
</Project>
END
cat > Program.cs <<'END'
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters.Json;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;

Environment.SetEnvironmentVariable("LAUNCHES", Path.GetFullPath("launches"));
Job job = Job.Dry.WithLaunchCount(4);
IConfig config = DefaultConfig.Instance.AddJob(job).AddExporter(JsonExporter.FullCompressed);
BenchmarkRunner.Run<Failures>(config.AddExporter(JsonExporter.BriefCompressed));
BenchmarkRunner.Run<Jobs>(config.AddJob(job.WithGcServer(true)).AddExporter(JsonExporter.Full));

public class Failures
{
    [Benchmark]
    public int Throws() => throw new InvalidOperationException();

    [Benchmark]
    public void CrashesInThirdLaunch()
    {
        string path = Environment.GetEnvironmentVariable("LAUNCHES");
        File.AppendAllLines(path, [$"{Environment.ProcessId}"]);
        if (File.ReadLines(path).Distinct().Count() > 2)
            throw new InvalidOperationException();
    }
}

public class Jobs
{
    [Benchmark(Description = "Upper: case")]
    [Arguments("a|b <i> [x]")]
    public string Upper(string text) => text.ToUpperInvariant();
}
END
dotnet run -c Release > log
mkdir -p "$target"
cp BenchmarkDotNet.Artifacts/results/*.json "$target"
