"""The sample's BenchmarkDotNet reports: each benchmark's launches, change and bounds, by Student's t on the log scale."""
import json
import numpy as np
from scipy import stats


def launches(side):
    with open(f"../../samples/data/benchmarks/{side}/Shop.Orders-report-full-compressed.json", encoding="utf-8-sig") as file:
        benchmarks = sorted(json.load(file)["Benchmarks"], key=lambda own: own["FullName"])
    return np.log([[np.mean([m["Nanoseconds"] / m["Operations"] for m in own["Measurements"]
                             if (m["IterationMode"], m["IterationStage"], m["LaunchIndex"]) == ("Workload", "Result", launch)])
                    for launch in range(1, 11)] for own in benchmarks])


before, after = launches("main"), launches("branch")
change = after.mean(axis=1) - before.mean(axis=1)
error = np.sqrt((after.var(axis=1) + before.var(axis=1)) / 10)
beyond = np.expm1(change) > 0.03
reach = stats.t.isf(0.05 / np.where(beyond, 2 * beyond.sum(), len(change)), 9) * error
for name, values in [("baseline", np.exp(before.mean(axis=1)) / 1e9), ("change", np.expm1(change)),
                     ("lower", np.expm1(change - reach)), ("upper", np.expm1(change + reach)),
                     ("mean", [np.expm1(change.mean())])]:
    print(f"gate.{name}", *(f"{value:.17g}" for value in values))
