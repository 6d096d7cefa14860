// dotnet build -c Release, and then: dotnet fsi samples/Scripts/analysis.fsx
// Outside this repository, write #r "nuget: BootstrapStats" in place of the next two lines.
#r "nuget: MathNet.Numerics, 5.0.0"
#r "../../src/BootstrapStats/bin/Release/net10.0/BootstrapStats.dll"

open BootstrapStats

// Hours between failures of an aircraft's air conditioning: Proschan (1963), as `aircondit` in R's boot package.
let hours = [ 3.0; 5; 7; 18; 43; 85; 91; 98; 100; 130; 230; 487 ]
let options = BootstrapOptions(Seed = 42L)

printfn "%O" (Bootstrap.Run(hours, Statistic.Mean, options = options))

let geometricMean (x: float[]) = x |> Array.averageBy log |> exp
printfn "%O" (Bootstrap.Run(hours, (fun x -> geometricMean x), options = options).Interval(IntervalMethod.BCa))

// A function may return several numbers, and pairs may be ordinary tuples.
printfn "%O" (Bootstrap.Run(hours, (fun x -> [| Array.average x; geometricMean x |]), options = options))
printfn "%O" (Bootstrap.Run(List.pairwise hours, Statistic.Correlation, options = options).Interval())
