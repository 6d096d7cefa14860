"""Fixed replicates with SciPy's intervals for them."""
import numpy as np
from scipy import stats


def put(name, values):
    print(name, *(repr(float(value)) for value in np.atleast_1d(values)))


x = np.random.default_rng(1).lognormal(size=15)
put("scipy.estimate", np.std(x))
put("scipy.jackknife", [np.std(np.delete(x, i)) for i in range(len(x))])
for method in ("percentile", "basic", "BCa"):
    for level in (0.8, 0.95):
        result = stats.bootstrap((x,), np.std, n_resamples=300, method=method, confidence_level=level, random_state=2)
        put(f"scipy.{method}.{level}", result.confidence_interval)
put("scipy.replicates", result.bootstrap_distribution)
put("scipy.error", result.standard_error)
