# Holm's p-values; power by formula; Cochran's Q; ranks of R's USJudgeRatings under the normal law.
source("common.R")
put("decision.holm", p.adjust(c(0.04, 0.0002, 0.9, 0.011, 0.04, 0.3, 0.012, 1), "holm"))

put("decision.shareUnits", power.prop.test(p1 = 0.05, p2 = 0.055, power = 0.8)$n)
put("decision.sharePower", power.prop.test(n = 5000, p1 = 0.05, p2 = 0.04)$power)
wage <- read.csv("../../samples/data/cps1985.csv")$wage
put("decision.meanUnits", power.t.test(delta = log(1.02) * mean(wage), sd = sd(wage), power = 0.9)$n)

# Events of 4,000 in the control and the treatment, in three segments.
control <- c(400, 800, 200); treated <- c(440, 800, 270)
weight <- 1 / (1 / control + 1 / treated - 2 / 4000); effect <- log(treated / control)
put("decision.q", sum(weight * (effect - weighted.mean(effect, weight))^2))

# For each rating, the 95% point of the largest of its 11 standardized differences, with Hesterberg's allowance.
x <- as.matrix(USJudgeRatings); n <- nrow(x); m <- colMeans(x); v <- cov(x) * (n - 1) / n^2
set.seed(1); z <- MASS::mvrnorm(200000, 0 * m, v)
limits <- sapply(seq_along(m), function(j) {
  se <- sqrt(v[j, j] + diag(v)[-j] - 2 * v[j, -j])
  critical <- quantile(apply(abs(sweep(z[, -j] - z[, j], 2, se, "/")), 1, max), 0.95)
  critical <- sqrt(n / (n - 1)) * qt(pnorm(critical), n - 1)
  c(1 + sum((m[-j] - m[j]) / se > critical), length(m) - sum((m[j] - m[-j]) / se > critical))
})
put("decision.judges", t(x))
put("decision.rank", rank(-m)); put("decision.rankLower", limits[1, ]); put("decision.rankUpper", limits[2, ])
