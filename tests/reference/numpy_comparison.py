"""SPA, the Reality Check, StepM and the model confidence set, step by step as published, with stationary blocks of 8."""
import numpy as np

N, B, LENGTH = 400, 100_000, 8
rng = np.random.default_rng(1)


def series(state, spread, mean):
    values, level = [], 0
    for _ in range(N):
        state = state * 48271 % 2147483647
        level = 0.4 * level + state / 2147483647 - 0.5
        values.append(level)
    return mean + spread * (np.array(values) - np.mean(values))


def resample():
    time = np.arange(N)
    began = np.maximum.accumulate(np.where(rng.random(N) < 1 / LENGTH, time, 0))
    return (rng.integers(N, size=N)[began] + time - began) % N


shapes = [(1, 0.94), (2, 0.91), (1, 0.99), (1, 1.02), (1, 1.04), (4, 1.3), (1, 1)]
losses = np.column_stack([series(1000003 * (j + 1), *shape) for j, shape in enumerate(shapes)])
means = losses.mean(0)
shifts = np.array([losses[resample()].mean(0) for _ in range(B)]) - means

gain, moved = means[-1] - means[:-1], shifts[:, -1:] - shifts[:, :-1]
t, z = gain / moved.std(0), moved / moved.std(0)
consistent = z + np.where(t < -np.sqrt(2 * np.log(np.log(N))), t, 0)
print("comparison.spa", *[(x.max(1) >= t.max()).mean() for x in (z + np.minimum(t, 0), consistent, z)],
      (moved.max(1) >= gain.max()).mean())

p, running = np.ones(6), 0
for j in np.argsort(-t):
    p[j] = running = max(running, (np.maximum(0, consistent[:, t <= t[j]].max(1)) >= t[j]).mean())
print("comparison.stepm", *p)

p, running, left = np.ones(7), 0, list(range(7))
while len(left) > 1:
    pairs = shifts[:, left, None] - shifts[:, None, left]
    errors = pairs.std(0) + np.eye(len(left))
    t = (means[left, None] - means[None, left]) / errors
    running = max(running, ((pairs / errors).max((1, 2)) >= t.max()).mean())
    p[left.pop(t.max(1).argmax())] = running
print("comparison.mcs", *p)
