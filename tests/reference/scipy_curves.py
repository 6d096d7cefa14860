"""SciPy's fits of y = a log(t - c), with c ever nearer the edge at 1. It fits log(1 - c), which has no edge."""
import numpy as np
from scipy.optimize import least_squares

t = np.arange(1.0, 9)
for name, gap in ("inside", 0.2), ("near", 1e-5), ("nearer", 1e-7):
    y = 2 * np.log(t - 1 + gap) + 0.05 * (-1) ** (t - 1)
    fit = least_squares(
        lambda b: b[0] * np.log(t - 1 + np.exp(b[1])) - y, [1.0, -1.0], jac="cs", xtol=1e-15, ftol=1e-15, gtol=1e-15)
    a, distance = fit.x[0], t - 1 + np.exp(fit.x[1])
    slopes = np.column_stack([np.log(distance), -a / distance])
    variance = np.sum(fit.fun ** 2) / (len(t) - 2)
    print(f"log.{name}.y", *y)
    print(f"log.{name}.coefficients", a, 1 - distance[0])
    print(f"log.{name}.classical", *np.sqrt(variance * np.sum(np.linalg.pinv(slopes) ** 2, axis=1)))
