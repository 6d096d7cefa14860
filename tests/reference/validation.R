# A plain loop for optimism, out-of-bag, .632 and .632+ error, pROC's curve, and the F statistics of anova.
source("common.R")
suppressMessages(library(pROC))
put("cars.speed", cars$speed)
put("cars.dist", cars$dist)
set.seed(1)
n <- nrow(cars)
resamples <- replicate(20, sample.int(n, n, replace = TRUE))
put("validation.resamples", resamples - 1)
fit <- function(d) lm(dist ~ speed + I(speed^2) + I(speed^3), d)
loss <- function(m, d) mean((d$dist - predict(m, d))^2)
apparent <- loss(fit(cars), cars)
each <- apply(resamples, 2, function(i) {
  m <- fit(cars[i, ])
  c(loss(m, cars) - loss(m, cars[i, ]), loss(m, cars[-i, ]))
})
out <- mean(each[2, ])
gamma <- mean(outer(cars$dist, fitted(fit(cars)), "-")^2)
rate <- (out - apparent) / (gamma - apparent)
weight <- 0.632 / (1 - 0.368 * rate)
put("validation.cubic", c(apparent, apparent + mean(each[1, ]), out, 0.368 * apparent + 0.632 * out, gamma,
  (1 - weight) * apparent + weight * out))

data(aSAH)
put("roc.poor", aSAH$outcome == "Poor")
for (marker in c("s100b", "wfns")) {
  score <- as.numeric(aSAH[[marker]])
  put(paste0("roc.", marker), rank(score))
  curve <- roc(aSAH$outcome, score, levels = c("Good", "Poor"), direction = "<")
  put(paste0("roc.", marker, ".rates"), coords(curve, (20:0) / 20, input = "specificity", ret = "sensitivity")[[1]])
}

put("groups.breaks", warpbreaks$breaks)
put("groups.f", c(anova(lm(breaks ~ tension, warpbreaks))$F[1], anova(lm(breaks ~ wool + tension, warpbreaks))$F[2]))
