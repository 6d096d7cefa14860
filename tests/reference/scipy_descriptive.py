"""Descriptive statistics of the wages of CPS1985, from SciPy and statsmodels, and their delta-method errors."""
import numpy as np
from scipy import stats
from statsmodels.stats.inter_rater import cohens_kappa

wage = np.loadtxt("../../samples/data/cps1985.csv", delimiter=",", skiprows=1, usecols=0)
n = len(wage)


def put(name, *values):
    print("descriptive." + name, *(repr(float(value)) for value in values))


def error(weighted):
    """The infinitesimal jackknife, by a complex step in each weight."""
    influences = np.array([weighted(np.ones(n) + 1e-30j * step).imag / 1e-30 for step in np.eye(n)])
    return np.sqrt(n * influences.var(ddof=1))


def mean(x, w):
    return w @ x / w.sum()


def moment(power, w):
    return mean((wage - mean(wage, w))**power, w)


def tail(share, side):
    """Rockafellar and Uryasev's form, whose minimum lies at a value of the data."""
    x = side * wage
    cut = min(x, key=lambda own: own + np.maximum(x - own, 0).mean() / share)
    terms = cut + np.maximum(x - cut, 0) / share
    return side * terms.mean(), stats.sem(terms)


gaps = np.abs(wage[:, None] - wage)
put("geometric", stats.gmean(wage), stats.gmean(wage) * stats.sem(np.log(wage)))
put("variation", stats.variation(wage, ddof=1), error(lambda w: np.sqrt(moment(2, w) * n / (n - 1)) / mean(wage, w)))
put("skewness", stats.skew(wage), error(lambda w: moment(3, w) / moment(2, w)**1.5))
put("kurtosis", stats.kurtosis(wage), error(lambda w: moment(4, w) / moment(2, w)**2))
put("gini", gaps.mean() / (2 * wage.mean()), error(lambda w: mean(mean(gaps, w), w) / (2 * mean(wage, w))))
put("winsorized", stats.mstats.winsorize(wage, (0.1, 0.1)).mean())
put("lowest", *tail(0.05, -1))
put("highest", *tail(0.1, 1))
put("iqr", stats.iqr(wage))
put("mad", stats.median_abs_deviation(wage))

# The vision of the right and left eyes of 7,477 women, in four grades (Stuart, 1953).
eyes = np.array([[1520, 266, 124, 66], [234, 1512, 432, 78], [117, 362, 1772, 205], [36, 82, 179, 492]])
kappa = cohens_kappa(eyes)
put("eyes", *eyes.ravel())
put("kappa", kappa.kappa, kappa.std_kappa)
