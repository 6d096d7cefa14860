# CUPED as lm(y ~ arm + x) on CPS1985, cut into three arms by row number; Benjamini and Hochberg; a sample ratio test.
source("common.R")
d <- read.csv("../../samples/data/cps1985.csv")
d$user <- (seq_len(nrow(d)) - 1) %/% 2
d$arm <- factor(d$user %% 3)
d$x <- d$education - mean(d$education)
fit <- lm(wage ~ arm + x, d)
b <- coef(fit)
put("experiment.values", c(b[1], b[1] + b[2], b[1] + b[3]))

# The sandwich's scores by unit, centred within each arm since arms are resampled apart.
scores <- sandwich::estfun(fit) %*% sandwich::bread(fit) / nrow(d)
error <- function(score, unit) sqrt(sum(sapply(split(seq_len(nrow(d)), d$arm), function(rows) {
  totals <- tapply(score[rows], unit[rows], sum)
  length(totals) * var(totals)
})))
baseline <- scores[, 1] + b[4] * d$x / nrow(d)
lift <- scores[, 2] / b[1] - b[2] / b[1]^2 * baseline
put("experiment.errors", c(error(scores[, 2], seq_len(nrow(d))), error(lift, seq_len(nrow(d)))))
put("experiment.clusterErrors", c(error(scores[, 2], d$user), error(lift, d$user)))

p <- c(0.04, 0.0002, 0.9, 0.011, 0.04, 0.3, 0.012, 1)
put("experiment.p", p)
put("experiment.bh", p.adjust(p, "BH"))
put("experiment.split", chisq.test(c(89, 89, 89), p = c(0.5, 0.25, 0.25))$p.value)
