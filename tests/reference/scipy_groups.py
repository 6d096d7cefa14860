"""Exact tests of three groups with ties, from SciPy's permutation_test: the statistic and its p-value."""
import numpy as np
from scipy import stats

groups = ([0.1, 0.3, 0.2], [0.3, 0.7], [0.4, 0.6, 0.2])
rows = np.array([[1.2, 1.9, 2.2], [3.4, 3.4, 4.1], [0.7, 0.3, 1.5], [2.0, 2.6, 2.2]])


def put(name, data, statistic, kind):
    test = stats.permutation_test(data, statistic, permutation_type=kind, n_resamples=np.inf, alternative="greater")
    print("groups." + name, test.statistic, test.pvalue)


def two_way(*columns):
    x = np.array(columns) - np.mean(columns, axis=0)
    means = x.mean(axis=1, keepdims=True)
    return round((4 * (means**2).sum() / 2) / (((x - means)**2).sum() / 6), 10)


put("exact", groups, lambda *x: round(stats.f_oneway(*x).statistic, 10), "independent")
put("range", groups, lambda *x: round(np.ptp([np.median(own) for own in x]), 10), "independent")
put("blocks", tuple(rows.T), two_way, "samples")
