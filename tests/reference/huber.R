# Huber regression of the wages of CPS1985, with sandwich errors. The clusters are ages.
source("common.R")
suppressMessages({ library(MASS); library(sandwich) })
d <- read.csv("../../samples/data/cps1985.csv")
fit <- rlm(wage ~ education + experience, d, acc = 1e-14, maxit = 500)
age <- d$education + d$experience + 6
errors <- function(v) sqrt(diag(v))
put("huber.coefficients", coef(fit))
put("huber.HC0", errors(sandwich(fit)))
put("huber.HC1", errors(sandwich(fit, adjust = TRUE)))
put("huber.CR1", errors(vcovCL(fit, age, type = "HC1")))
