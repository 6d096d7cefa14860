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


def sample(size, share=1):
    return rng.lognormal(size=size) * (rng.random(size) < share)


def bootstrap(sizes, statistic, method, batches, resamples=B, share=1):
    data = [sample(size, share) for size in sizes]
    return best(lambda batch: stats.bootstrap(
        data, statistic, method=method, n_resamples=resamples, batch=batch, vectorized=True, random_state=rng), batches)


def million(statistic, resamples, share=1):
    """The time for each resample."""
    return bootstrap([1_000_000], statistic, "percentile", (1, 2, 8), resamples, share) / resamples


def numba_loop(size, resamples, share=1):
    """The time for each resample on two threads, with an inlined generator and without compilation."""
    import numba
    numba.set_num_threads(2)

    @numba.njit(parallel=True, fastmath=True)
    def means(x, seeds):
        result, u = np.empty(len(seeds)), np.uint64
        for b in numba.prange(len(seeds)):
            state, total = seeds[b], 0.0
            for _ in range(len(x)):
                state = state * u(6364136223846793005) + u(1442695040888963407)
                total += x[(state >> u(32)) * u(len(x)) >> u(32)]
            result[b] = total / len(x)
        return result

    data, seeds = sample(size, share), rng.integers(2**63, size=resamples, dtype=np.uint64)
    means(data[:9], seeds)
    return best(lambda _: np.percentile(means(data, seeds), [2.5, 97.5])) / resamples


def order_statistics():
    data = sample(1_000_000)
    return best(lambda _: np.percentile(np.sort(data)[rng.binomial(len(data), 0.99, B)], [2.5, 97.5]))


def difference(x, y, axis):
    return x.mean(axis=axis) - y.mean(axis=axis)


def permutation():
    data = rng.lognormal(size=(2, 5000))
    return best(lambda batch: stats.permutation_test(data, difference, n_resamples=B, batch=batch, vectorized=True, random_state=rng), BATCHES)


def regression(replicates, batches):
    x, y = np.c_[np.ones(1289), rng.lognormal(size=(1289, 5))], rng.lognormal(size=1289)
    return best(lambda batch: np.percentile(replicates(x, y, batch), [2.5, 97.5], axis=0), batches)


def roc_band(size=20_000, resamples=499):
    actual = np.arange(size) % 3 == 0
    actual = actual[np.argsort(-sample(size) * (1 + 2 * actual))]
    grid = np.linspace(0, 1, 101)

    def curve():
        counts = np.bincount(rng.integers(size, size=size), minlength=size)
        up = np.cumsum(counts * actual)
        across = np.cumsum(counts) - up
        return up[np.searchsorted(across, grid * across[-1], "right") - 1] / up[-1]

    return B / resamples * best(lambda _: [curve() for _ in range(resamples)])


def permutation_groups():
    groups = sample(2000).reshape(4, 500)
    return best(lambda batch: stats.permutation_test(
        groups, lambda *x, axis: sum(own.sum(axis=axis)**2 for own in x), n_resamples=B, batch=batch, vectorized=True,
        alternative="greater", random_state=rng), (100, 1000))


def pairs(x, y, _):
    coefficients = np.empty((B, x.shape[1]))
    for b in range(B):
        rows = rng.integers(len(y), size=len(y))
        drawn = x.take(rows, axis=0)
        coefficients[b] = np.linalg.solve(drawn.T @ drawn, drawn.T @ y.take(rows))
    return coefficients


def logistic(size=1289, resamples=999):
    """Newton's method from the full fit, until a step is so small that the next would be below 1e-10."""
    x = np.c_[np.ones(size), rng.normal(size=(size, 5))]
    y = (rng.random(size) * (1 + np.exp(-0.4 * x[:, 1:].sum(axis=1))) < 1).astype(float)

    def fit(x, y, coefficients):
        while True:
            p = 1 / (1 + np.exp(-(x @ coefficients)))
            step = np.linalg.solve((x.T * (p * (1 - p))) @ x, x.T @ (y - p))
            coefficients = coefficients + step
            if np.abs(step).max() < 1e-5:
                return coefficients

    def run(_):
        full = fit(x, y, np.zeros(6))
        draws = (rng.integers(size, size=size) for _ in range(resamples))
        return np.percentile([fit(x.take(rows, axis=0), y.take(rows), full) for rows in draws], [2.5, 97.5], axis=0)

    return best(run) * B / resamples


def wild(x, y, batch):
    """Signs from unpacked random bits, which is several times quicker than choice or integers."""
    loadings = np.linalg.pinv(x)
    estimate = loadings @ y
    table = np.ascontiguousarray((loadings * (y - x @ estimate)).T)
    sums = [np.unpackbits(rng.integers(256, size=(min(batch, B - done), (len(y) + 7) // 8), dtype=np.uint8), axis=1, count=len(y)).astype(float) @ table
            for done in range(0, B, batch)]
    return estimate + 2 * np.concatenate(sums) - table.sum(axis=0)


def auc_counts():
    actual = np.arange(20_000) % 3 == 0
    score = rng.lognormal(size=len(actual)) * np.where(actual, 4, 1)

    def run(_):
        ranked = actual[np.argsort(score)]
        positives, negatives = np.flatnonzero(ranked), np.flatnonzero(~ranked)
        below = np.searchsorted(negatives, positives)
        areas, running = np.empty(B), np.zeros(len(negatives) + 1, int)
        for b in range(B):
            counts = np.bincount(rng.integers(len(ranked), size=len(ranked)), minlength=len(ranked))
            np.cumsum(counts[:len(negatives)], out=running[1:])
            areas[b] = counts[len(negatives):] @ running.take(below) / (running[-1] * (len(ranked) - running[-1]))
        return np.percentile(areas, [2.5, 97.5])

    return best(run)


def spa_counts(n=2500, models=100, length=20):
    """Hansen's consistent p-value, from a product of counts and gains for each stationary resample."""
    gains, steps = sample(n)[:, None] - sample((n, models)), np.arange(n)

    def run(_):
        means = np.empty((B, models))
        for b in range(B):
            began = np.maximum.accumulate(np.where(rng.random(n) < 1 / length, steps, 0))
            means[b] = np.bincount((rng.integers(n, size=n)[began] + steps - began) % n, minlength=n) @ gains / n
        errors = means.std(0)
        t = gains.mean(0) / errors
        return ((means / errors - np.where(t < -np.sqrt(2 * np.log(np.log(n))), 0, t)).max(1) >= t.max()).mean()

    return best(run)


def experiment(resamples=19):
    """Three lifts from one resample of each arm."""
    def metrics(x, axis):
        return np.array([(x > 5).mean(axis=axis), (x * (x > 5)).mean(axis=axis), np.quantile(x, 0.9, axis=axis)])

    def lifts(first, second, axis):
        return metrics(first, axis) / metrics(second, axis) - 1

    return B * bootstrap([500_000, 500_000], lifts, "percentile", (1, 2), resamples) / resamples


def skewness(x, axis):
    """Quicker than stats.skew."""
    centred = x - x.mean(axis=axis, keepdims=True)
    squares = centred * centred
    return np.einsum("...i,...i", squares, centred) / x.shape[axis] / squares.mean(axis=axis)**1.5


def gini(x, axis):
    n = x.shape[axis]
    return np.sort(x, axis=axis) @ (2.0 * np.arange(1, n + 1) - n - 1) / (n * x.sum(axis=axis))


def kurtosis(x, axis):
    squares = (x - x.mean(axis=axis, keepdims=True))**2
    return np.einsum("...i,...i", squares, squares) / x.shape[axis] / squares.mean(axis=axis)**2 - 3


def winsorized(x, axis):
    ordered, cut = np.sort(x, axis=axis), x.shape[axis] // 20
    return (ordered[..., cut:-cut].sum(axis=axis) + cut * (ordered[..., cut] + ordered[..., -cut - 1])) / x.shape[axis]


def tail(x, axis):
    cut = x.shape[axis] // 20
    return np.partition(x, -cut, axis=axis)[..., -cut:].mean(axis=axis)


def kappa():
    def of_cells(cells, axis):
        neither, second, first, both = ((cells == cell).mean(axis=axis) for cell in range(4))
        return 2 * (both * neither - first * second) / ((both + first) * (first + neither) + (both + second) * (second + neither))

    x = sample(10_000)
    cells = (2 * (x > 1) + (x * sample(10_000) > 1)).astype(np.uint8)
    return best(lambda batch: stats.bootstrap([cells], of_cells, n_resamples=B, batch=batch, vectorized=True, random_state=rng), BATCHES)


def counts_times_columns(arms, rows, metrics, resamples=999):
    """Studentized limits for the mean of every column of each arm, from counts times the columns and their squares."""
    data = [sample((rows, metrics)) for _ in range(arms)]

    def limits(x, batch):
        columns, counts, sums = np.c_[x, x * x], np.empty((batch, rows)), []
        for done in range(0, resamples, batch):
            size = min(batch, resamples - done)
            for b in range(size):
                counts[b] = np.bincount(rng.integers(rows, size=rows), minlength=rows)
            sums.append(counts[:size] @ columns / rows)
        means, squares = np.hsplit(np.concatenate(sums), 2)
        return np.percentile((means - x.mean(0)) / np.sqrt(squares - means**2), [2.5, 97.5], axis=0)

    return best(lambda batch: [limits(x, batch) for x in data], (16, 64, 250))


BATCHES = (4, 10, 30, 100, 300)
WORKLOADS = {
    "mean_bca_10000": lambda: bootstrap([10_000], np.mean, "BCa", BATCHES),
    "mean_bca_25": lambda: bootstrap([25], np.mean, "BCa", (None, None, 500, 1000, 2500, 5000)),
    "mean_1000000": lambda: bootstrap([1_000_000], np.mean, "percentile", (1, 2, 8), resamples=199),
    "quantile_1000000": lambda: B * million(lambda x, axis: np.quantile(x, 0.99, axis=axis), 49),
    "order_statistics": order_statistics,
    "mean_zeros": lambda: B * million(np.mean, 199, share=0.05),
    "mean_distinct": lambda: 999 * million(np.mean, 199),
    "numba_10000": lambda: B * numba_loop(10_000, B),
    "numba_zeros": lambda: B * numba_loop(1_000_000, 199, share=0.05),
    "numba_distinct": lambda: 999 * numba_loop(1_000_000, 199),
    "deviation_10000": lambda: bootstrap([10_000], lambda x, axis: x.std(axis=axis, ddof=1), "BCa", BATCHES),
    "skewness_500": lambda: bootstrap([500], skewness, "BCa", (30, 100, 300, 1000)),
    "skewness_10000": lambda: bootstrap([10_000], skewness, "BCa", BATCHES),
    "gini_500": lambda: bootstrap([500], gini, "BCa", (30, 100, 300, 1000)),
    "gini_10000": lambda: bootstrap([10_000], gini, "BCa", BATCHES),
    "kurtosis_10000": lambda: bootstrap([10_000], kurtosis, "BCa", BATCHES),
    "geometric_10000": lambda: bootstrap([10_000], lambda x, axis: np.exp(np.log(x).mean(axis=axis)), "BCa", BATCHES),
    "variation_10000": lambda: bootstrap([10_000], lambda x, axis: x.std(axis=axis, ddof=1) / x.mean(axis=axis), "BCa", BATCHES),
    "winsorized_10000": lambda: bootstrap([10_000], winsorized, "BCa", BATCHES),
    "tail_10000": lambda: bootstrap([10_000], tail, "BCa", BATCHES),
    "iqr_10000": lambda: bootstrap([10_000], stats.iqr, "BCa", (30, 100)),
    "mad_10000": lambda: bootstrap([10_000], stats.median_abs_deviation, "BCa", (30, 100)),
    "kappa_10000": kappa,
    "fifty_means": lambda: counts_times_columns(1, 10_000, 50),
    "ten_metrics": lambda: counts_times_columns(2, 100_000, 10),
    "median_10000": lambda: bootstrap([10_000], np.median, "percentile", BATCHES),
    "difference_bca": lambda: bootstrap([5000, 5000], difference, "BCa", BATCHES),
    "permutation": permutation,
    "permutation_groups": permutation_groups,
    "roc_band": roc_band,
    "spa_counts": spa_counts,
    "auc_counts": auc_counts,
    "experiment": experiment,
    "logistic": logistic,
    "pairs": lambda: regression(pairs, (None,)),
    "wild": lambda: regression(wild, (30, 100, 300, 1000)),
}

print(WORKLOADS[sys.argv[1]]())
