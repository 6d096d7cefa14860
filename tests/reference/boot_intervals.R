# Fixed replicates with boot.ci's intervals for them, and statistics of a small sample.
source("common.R")
library(boot)
set.seed(1)
x <- aircondit$hours
run <- boot(x, function(d, i) c(mean(d[i]), var(d[i]) / length(i)), R = 300)
jackknife <- sapply(seq_along(x), function(i) mean(x[-i]))
put("boot.data", x)
put("boot.replicates", run$t[, 1])
put("boot.errors", sqrt(run$t[, 2]))
put("boot.error", sqrt(run$t0[2]))
put("boot.jackknife", jackknife)
limits <- function(row) tail(as.numeric(row), 2)
for (level in c(0.8, 0.9, 0.95)) {
  L <- mean(jackknife) - jackknife
  plain <- suppressWarnings(boot.ci(run, level, L = L))
  logged <- suppressWarnings(boot.ci(run, level, L = L, h = log, hinv = exp, hdot = function(t) 1 / t))
  for (type in c("normal", "basic", "student", "percent", "bca")) {
    put(paste("boot", type, level, sep = "."), limits(plain[[type]]))
    put(paste("boot.log", type, level, sep = "."), limits(logged[[type]]))
  }
}

u <- bigcity$u
v <- bigcity$x
put("city.u", u)
put("city.x", v)
put("city.values", c(mean(u), sum(u), var(u), sd(u), median(u), quantile(u, 0.9), mean(u, trim = 0.2)))
put("city.paired", c(cor(u, v), sum(u) / sum(v), weighted.mean(u, v)))

# Standard errors from boot's numerical influence values, with the divisor n - 1.
n <- length(u)
delta <- function(f) sqrt(sum(empinf(data = bigcity, statistic = f, stype = "w", type = "inf", eps = 1e-6)^2) / n / (n - 1))
weighted_variance <- function(d, w) sum(w * (d$u - sum(w * d$u))^2) * n / (n - 1)
put("city.errors", c(delta(function(d, w) sum(w * d$u)), delta(weighted_variance), delta(function(d, w) sqrt(weighted_variance(d, w)))))
put("city.paired.errors", c(
  delta(function(d, w) corr(as.matrix(d), w)),
  delta(function(d, w) sum(w * d$u) / sum(w * d$x)),
  delta(function(d, w) sum(w * d$u * d$x) / sum(w * d$x))))
cut <- floor(0.2 * n)
put("city.trimmed.error", sd(pmin(pmax(u, sort(u)[cut + 1]), sort(u)[n - cut])) * sqrt(n) / (n - 2 * cut))
put("student.quantiles", c(qt(0.975, 1), qt(0.025, 2), qt(0.9, 7), qt(1e-9, 3), qt(0.975, 1e6), qt(0.6, 30)))
