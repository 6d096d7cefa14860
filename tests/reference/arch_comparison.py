"""arch's Reality Check and model confidence set, on the losses of numpy_comparison.py."""
import numpy as np
from arch.bootstrap import MCS, SPA

N, B, LENGTH = 400, 20_000, 8


def series(state, spread, mean):
    values, level = [], 0
    for _ in range(N):
        state = state * 48271 % 2147483647
        level = 0.4 * level + state / 2147483647 - 0.5
        values.append(level)
    return mean + spread * (np.array(values) - np.mean(values))


shapes = [(1, 0.94), (2, 0.91), (1, 0.99), (1, 1.02), (1, 1.04), (4, 1.3), (1, 1)]
losses = np.column_stack([series(1000003 * (j + 1), *shape) for j, shape in enumerate(shapes)])
benchmark, models = losses[:, -1], losses[:, :-1]

plain = SPA(benchmark, models, block_size=LENGTH, reps=B, seed=1)
plain.compute()
print("arch.reality", plain.pvalues["upper"])

# arch's statistic is not studentized, so Hansen's test is arch's on gains divided by their standard errors.
gains = (benchmark[:, None] - models) / np.sqrt(plain._loss_diff_var)
scaled = SPA(np.zeros(N), -gains, block_size=LENGTH, reps=B, seed=1)
scaled.compute()
print("arch.spa", *scaled.pvalues[["lower", "consistent", "upper"]])

kept = MCS(losses, size=0.1, reps=B, block_size=LENGTH, method="R", seed=1)
kept.compute()
print("arch.mcs", *kept.pvalues.sort_index()["Pvalue"])
