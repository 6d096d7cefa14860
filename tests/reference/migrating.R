# The R rows of docs/guides/migrating.md, and the names that boot exports.
source("common.R")
library(boot)
set.seed(1)
pdf(NULL)
for (name in sort(getNamespaceExports("boot"), method = "radix")) put(paste0("export.", name), NULL)
row <- function(name, values) put(paste0("r.", name), values)
moments <- function(b) c(mean(b$t[, 1]), sd(b$t[, 1]))
R <- 19999
u <- bigcity$u
n <- length(u)
average <- function(d, i) mean(d[i])

b <- boot(u, function(d, i) c(mean(d[i]), var(d[i]) / n), R)
row("boot", moments(b))
row("strata", moments(boot(u, average, R, strata = 1 + (u > 100))))
row("weights", moments(boot(u, average, R, weights = 1:n)))
row("stype", moments(boot(u, function(d, f) sum(d * f) / sum(f), R, stype = "f")))
row("parametric", moments(boot(u, mean, R, "parametric", ran.gen = function(d, m) rexp(n, 1 / m), mle = mean(u))))
row("balanced", moments(boot(u, average, R, "balanced")))
row("permutation", sd(boot(bigcity, function(d, i) cor(d$u, d$x[i]), R, "permutation")$t))
counts <- freq.array(boot.array(b, indices = TRUE))
stopifnot(all(counts == boot.array(b)))
row("boot.array", c(mean(counts), mean(counts == 0)))
limits <- function(ci) tail(as.numeric(ci), 2)
ci <- boot.ci(b, L = u - mean(u))
for (type in c("normal", "basic", "percent", "student", "bca")) row(type, limits(ci[[type]]))
row("h", limits(boot.ci(b, type = "basic", h = log, hinv = exp)$basic))
row("norm.ci", limits(norm.ci(b)))
row("abc.ci", limits(abc.ci(u, function(d, w) sum(d * w))))
row("corr", corr(as.matrix(bigcity)))
# It only plots, so the same means are worked out from its counts.
jack.after.boot(b, useJ = TRUE)
row("jack.after.boot", apply(counts == 0, 2, function(absent) mean(b$t[, 1]) - mean(b$t[absent, 1])) / sd(b$t[, 1]))

nile <- as.numeric(Nile)
row("fixed", moments(tsboot(nile, mean, 4999, 10, "fixed")))
row("endcorr", moments(tsboot(nile, mean, 4999, 10, "fixed", endcorr = FALSE)))
row("geom", moments(tsboot(nile, mean, 4999, 10, "geom")))
first <- lm(nile[-1] ~ nile[-100])
errors <- residuals(first) * sqrt(99 / 97)
simulate <- function(d, m, args) tail(filter(coef(first)[1] + sample(errors, 200, TRUE), coef(first)[2], "r"), m)
row("model", moments(tsboot(nile, mean, 4999, sim = "model", ran.gen = simulate)))

row("cv.glm", cv.glm(bigcity, glm(x ~ u, data = bigcity))$delta[2])
row("vcovBS", sqrt(sandwich::vcovBS(lm(x ~ u, bigcity), cluster = (0:(n - 1)) %% 16, R = 9999, type = "wild")[2, 2]))
bands <- envelope(boot(bigcity, function(d, i) mean(d$x[i]) + c(-2, -1, 0, 1) * mean(d$u[i]) + 300, 4999))
row("envelope.point", c(bands$point[2, ], bands$point[1, ]))
row("envelope.overall", c(bands$overall[2, ], bands$overall[1, ]))

ratio <- function(d, i) sum(d[i, 2]) / sum(d[i, 1])
cities <- as.matrix(bigcity)
b <- boot(cities, ratio, R)
L <- empinf(data = cities, statistic = ratio, type = "jack", stype = "i")
L <- L - mean(L)
row("empinf", L)
row("var.linear", var.linear(L))
row("k3.linear", k3.linear(L))
row("linear.approx", sd(linear.approx(b, L)))
row("exp.tilt", exp.tilt(L, theta = 1.35, t0 = b$t0)$p)
row("control", control(b, L, distn = smooth.spline(-3:3, -3:3))$bias)
paired <- boot(cities, ratio, 2 * R + 2, "antithetic", L = L)
row("antithetic", mean(paired$t <= 1.25))
tilted <- boot(cities, ratio, R, weights = exp.tilt(L, theta = 1.37, t0 = b$t0)$p)
row("imp.prob", mean(imp.weights(tilted) * (tilted$t >= 1.38)))
low <- boot(cities, ratio, R, weights = exp.tilt(L, theta = 1.14, t0 = b$t0)$p)
row("imp.prob.lower", imp.prob(low, t0 = 1.15)$raw)
row("imp.quantile", imp.quantile(low, 0.001)$raw - b$t0)
# boot.array does not replay the resamples of this tilt.boot, so the weights come from counts that the statistic returns.
both <- tilt.boot(cities, function(d, i) c(ratio(d, i), tabulate(i, n)), rep(4999, 3), L = L, alpha = c(0.01, 0.99))
w <- 1 / rowMeans(exp(both$t[, -1] %*% t(log(n * both$weights))))
# Above the median, imp.quantile's raw estimate puts the weights out of order, so the replicates are negated instead.
lowest <- function(t) imp.quantile(alpha = 0.01, t = t, w = w)$raw
row("tilt.boot", c(lowest(both$t[, 1]), -lowest(-both$t[, 1])) - b$t0)
row("imp.moments", imp.moments(both, w = w)$rat[2])
hours <- aircondit$hours
# Near the mean the result is sensitive to where saddle's optimiser stops, so it starts from the root.
root <- function(value) uniroot(function(z) weighted.mean(hours, exp(z * hours / 12)) - value, c(-2, 1), tol = 1e-14)$root
row("saddle", sapply(c(25, 50, 100, 200, 280), function(value) saddle(hours / 12, value, init = root(value))$spa[2]))
row("saddle.distn", saddle.distn(hours / 12, t = seq(25, 250, length = 20), alpha = c(0.01, 0.5, 0.99))$quantiles[, 2])

# Curves that the tests can make too, with ties in the last column.
curves <- cbind(outer(1:999, 1:5, function(b, j) sin(b * b) + j * sin(b * j)^3), round(300 * sin(1:999 * 7)^5))
row("envelope.ranks", envelope(mat = curves)$overall[2:1, ])
# A biased statistic, on which a normal interval that leaves out the bias would differ.
row("normal.biased", limits(boot.ci(boot(hours, function(d, i) max(d[i]), R), type = "norm")$normal))
