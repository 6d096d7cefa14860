"""The arch rows of docs/guides/migrating.md, on the Nile's flow."""
import numpy as np
from arch import bootstrap as ab


def put(name, values):
    print("arch.row." + name, *(repr(float(value)) for value in np.ravel(values)))


def moments(values):
    return values.mean(), values.std(ddof=1)


nile = np.loadtxt("../../samples/data/nile.csv", delimiter=",", skiprows=1)[:, 1]
x, y, reps = nile[:50], nile[50:], 19999
iid = ab.IIDBootstrap(x, seed=1)
put("apply", moments(iid.apply(np.mean, reps)))
put("bootstrap", moments(np.array([data[0].mean() for data, _ in iid.bootstrap(reps)])))
put("var", iid.var(np.mean, reps))
put("cov", iid.cov(lambda v: np.array([v.mean(), v.std(ddof=1)]), reps))
for method in ("basic", "percentile", "norm", "bc", "bca"):
    put(method, iid.conf_int(np.mean, reps, method) - x.mean())
put("studentized", iid.conf_int(
    np.mean, reps, "studentized", std_err_func=lambda _, v: v.std(ddof=1) / np.sqrt(len(v))) - x.mean())
put("samples", moments(ab.IndependentSamplesBootstrap(x, y, seed=1).apply(lambda a, b: a.mean() - b.mean(), reps)))
put("stationary", moments(ab.StationaryBootstrap(10, nile, seed=1).apply(np.mean, reps)))
put("circular", moments(ab.CircularBlockBootstrap(10, nile, seed=1).apply(np.mean, reps)))
put("moving", moments(ab.MovingBlockBootstrap(10, nile, seed=1).apply(np.mean, reps)))
put("optimal_block_length", ab.optimal_block_length(nile).values)
