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
    case ["--headline"]:
        HeadlineTable.Print();
        break;
    default:
        PeerTable.Print(
            Workloads.All.Where(workload =>
                workload.IsListed && (args.Length == 0 || args.Any(workload.Name.Contains))));
        break;
}
