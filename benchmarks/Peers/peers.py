"""Prints the best time, in milliseconds, of the SciPy or NumPy workload named on the command line."""
import sys
import time

import numpy as np
from scipy import stats

B = 9999
rng = np.random.default_rng(1)


def once(call):
    start = time.perf_counter()
    call()
    return 1000 * (time.perf_counter() - start)


def best(call, batches=(None,)):
    """Tries each batch size, then repeats the quickest."""
    first, batch = min(((once(lambda: call(batch)), batch) for batch in batches), key=lambda pair: pair[0])
    repeats = int(min(200, max(2, 1500 / first)))
    return min(first, *(once(lambda: call(batch)) for _ in range(repeats)))


def bootstrap(sizes, statistic, method, batches, resamples=B):
    data = [rng.lognormal(size=size) for size in sizes]
    return best(lambda batch: stats.bootstrap(
        data, statistic, method=method, n_resamples=resamples, batch=batch, vectorized=True, random_state=rng), batches)


def difference(x, y, axis):
    return x.mean(axis=axis) - y.mean(axis=axis)


def permutation():
    data = rng.lognormal(size=(2, 5000))
    return best(lambda batch: stats.permutation_test(data, difference, n_resamples=B, batch=batch, vectorized=True, random_state=rng), BATCHES)


BATCHES = (4, 10, 30, 100, 300)
WORKLOADS = {
    "mean_bca_10000": lambda: bootstrap([10_000], np.mean, "BCa", BATCHES),
    "mean_bca_25": lambda: bootstrap([25], np.mean, "BCa", (None, None, 500, 1000, 2500, 5000)),
    "mean_1000000": lambda: bootstrap([1_000_000], np.mean, "percentile", (1, 2, 8), resamples=199),
    "median_10000": lambda: bootstrap([10_000], np.median, "percentile", BATCHES),
    "difference_bca": lambda: bootstrap([5000, 5000], difference, "BCa", BATCHES),
    "permutation": permutation,
}

print(WORKLOADS[sys.argv[1]]())
