"""The SciPy rows of docs/guides/migrating.md, on the Nile's flow."""
import numpy as np
from scipy import stats


def put(name, values):
    print("scipy.row." + name, *(repr(float(value)) for value in np.ravel(values)))


def difference(a, b, axis):
    return a.mean(axis) - b.mean(axis)


nile = np.loadtxt("../../samples/data/nile.csv", delimiter=",", skiprows=1)[:, 1]
x, y = nile[:50], nile[50:]
many = dict(n_resamples=49999, rng=1)
first = stats.bootstrap((x,), np.mean, **many)
put("bootstrap", np.array(first.confidence_interval) - x.mean())
for method in ("percentile", "basic"):
    again = stats.bootstrap((x,), np.mean, n_resamples=0, bootstrap_result=first, method=method, confidence_level=0.9)
    put(method, np.array(again.confidence_interval) - x.mean())
put("alternative", stats.bootstrap((x,), np.mean, alternative="less", **many).confidence_interval.high - x.mean())
put("extend", stats.bootstrap((x,), np.mean, n_resamples=9999, bootstrap_result=first, rng=2).standard_error)
put("samples", stats.bootstrap((x, y), difference, method="percentile", **many).standard_error)
put("paired", stats.bootstrap((x, y), lambda a, b, axis: a.sum(axis) / b.sum(axis), paired=True, **many).standard_error)
a, b = x[:7], x[7:14]
put("independent", stats.permutation_test((a, b), difference, alternative="greater").pvalue)
put("signs", stats.permutation_test((a, b), difference, permutation_type="samples", alternative="greater").pvalue)
put("pairings", stats.permutation_test(
    (a,), lambda v, axis: stats.pearsonr(v, b, axis=axis).statistic, permutation_type="pairings",
    alternative="greater").pvalue)

# A difference of medians is no function of the differences within pairs, and a correlation needs the pairs in order.
c, d = x[:9], y[:9]
put("swaps", [stats.permutation_test((c, d), f, permutation_type="samples").pvalue for f in (
    lambda u, v: np.median(u) - np.median(v), lambda u, v: stats.pearsonr(u, v).statistic)])
put("signs.median", stats.permutation_test((c, d), lambda u, v: np.median(u - v), permutation_type="samples").pvalue)
put("signs.one", stats.permutation_test((c - 1000,), np.mean, permutation_type="samples").pvalue)
put("swaps.three", stats.permutation_test(
    (x[:4], x[4:8], y[:4]), lambda u, v, w: u.mean() - max(v.mean(), w.mean()), permutation_type="samples").pvalue)
put("independent.three", stats.permutation_test(
    (x[:3], x[3:6], y[:3]), lambda u, v, w: u.mean() - max(v.mean(), w.mean())).pvalue)
put("samples.bca", stats.bootstrap((x, y), lambda u, v, axis: u.var(axis) / v.var(axis), **many).confidence_interval)
rng = np.random.default_rng(1)
put("monte_carlo_test", stats.monte_carlo_test(
    y, lambda size: rng.normal(840, 110, size), np.mean, alternative="greater", n_resamples=49999).pvalue)
