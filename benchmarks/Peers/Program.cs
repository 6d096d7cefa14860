using BootstrapStats.Benchmarks;

// With no arguments, every workload. Otherwise those whose names contain one of the arguments.
switch (args)
{
    case ["--time", string name]:
        Console.WriteLine(Timing.Best(Workloads.Named(name).Prepare()));
        break;
    case ["--floor", string name]:
        Console.WriteLine(Timing.Best(Workloads.Named(name).Floor!));
        break;
    case ["--first", string name]:
        Console.WriteLine(Timing.Once(Workloads.Named(name).Prepare()));
        break;
    case ["--memory", string name]:
        Console.WriteLine(Timing.PeakMegabytes(Workloads.Named(name).Prepare()));
        break;
    case ["--headline", .. string[] words]:
        HeadlineTable.Print(name => IsWanted(name, words));
        break;
    default:
        PeerTable.Print(Workloads.All.Where(workload => workload.IsListed && IsWanted(workload.Name, args)));
        break;
}

static bool IsWanted(string name, string[] words) => words.Length == 0 || words.Any(name.Contains);
