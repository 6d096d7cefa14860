"""Exact p-values from SciPy's permutation_test, in the order two-sided, less, greater."""
import numpy as np
from scipy import stats

x = np.array([1.2, 3.4, 0.7, 5.1, 2.2, 2.2, 4.0])
y = np.array([0.3, 1.2, 1.9, 2.6, 0.1, 3.3, 1.5])
print("permutation.x", *x)
print("permutation.y", *y)


def put(name, data, statistic, kind):
    print("permutation." + name, *(
        stats.permutation_test(data, statistic, permutation_type=kind, n_resamples=np.inf, alternative=alternative).pvalue
        for alternative in ("two-sided", "less", "greater")))


put("mean", (x, y[:5]), lambda a, b: a.mean() - b.mean(), "independent")
put("median", (x, y[:5]), lambda a, b: np.median(a) - np.median(b), "independent")
put("welch", (x, y[:5]), lambda a, b: stats.ttest_ind(a, b, equal_var=False).statistic, "independent")
put("paired", (x, y), lambda a, b: np.mean(a - b), "samples")
put("association", (y,), lambda b: stats.pearsonr(x, b).statistic, "pairings")
