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


def regression(replicates, batches):
    x, y = np.c_[np.ones(1289), rng.lognormal(size=(1289, 5))], rng.lognormal(size=1289)
    return best(lambda batch: np.percentile(replicates(x, y, batch), [2.5, 97.5], axis=0), batches)


def pairs(x, y, _):
    coefficients = np.empty((B, x.shape[1]))
    for b in range(B):
        rows = rng.integers(len(y), size=len(y))
        drawn = x.take(rows, axis=0)
        coefficients[b] = np.linalg.solve(drawn.T @ drawn, drawn.T @ y.take(rows))
    return coefficients


def wild(x, y, batch):
    """Signs from unpacked random bits, which is several times quicker than choice or integers."""
    loadings = np.linalg.pinv(x)
    estimate = loadings @ y
    table = np.ascontiguousarray((loadings * (y - x @ estimate)).T)
    sums = [np.unpackbits(rng.integers(256, size=(min(batch, B - done), (len(y) + 7) // 8), dtype=np.uint8), axis=1, count=len(y)).astype(float) @ table
            for done in range(0, B, batch)]
    return estimate + 2 * np.concatenate(sums) - table.sum(axis=0)


BATCHES = (4, 10, 30, 100, 300)
WORKLOADS = {
    "mean_bca_10000": lambda: bootstrap([10_000], np.mean, "BCa", BATCHES),
    "mean_bca_25": lambda: bootstrap([25], np.mean, "BCa", (None, None, 500, 1000, 2500, 5000)),
    "mean_1000000": lambda: bootstrap([1_000_000], np.mean, "percentile", (1, 2, 8), resamples=199),
    "median_10000": lambda: bootstrap([10_000], np.median, "percentile", BATCHES),
    "difference_bca": lambda: bootstrap([5000, 5000], difference, "BCa", BATCHES),
    "permutation": permutation,
    "pairs": lambda: regression(pairs, (None,)),
    "wild": lambda: regression(wild, (30, 100, 300, 1000)),
}

print(WORKLOADS[sys.argv[1]]())
