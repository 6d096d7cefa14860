"""The nearest doubles to some logarithms, cube roots and powers, from 60 digits of decimal arithmetic."""
import random
from decimal import Decimal, getcontext

getcontext().prec = 60
random.seed(1)
xs = [random.lognormvariate(0, 4) for _ in range(60)] + [1, 1 + 2**-40, 1 - 2**-30, 27, 1000, 3375, 1e15, 1e-310, 1e308]
functions = {
    "x": lambda x: x,
    "log": Decimal.ln,
    "log10": Decimal.log10,
    "cbrt": lambda x: (x.ln() / 3).exp(),
    "pow": lambda x: x ** Decimal(-0.2),
}
for name, function in functions.items():
    print("elementary." + name, *(repr(float(function(Decimal(x)))) for x in xs))
