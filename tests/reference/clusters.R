# Two-way, CR2 and CR3 standard errors from sandwich, on Grunfeld's firms with some years removed.
source("common.R")
suppressMessages(library(AER))
data(Grunfeld)
d <- Grunfeld[(seq_len(220) %% 7 != 0) & (Grunfeld$year - 1935 < 6 + 2 * as.integer(Grunfeld$firm)), ]
d$period <- d$year %/% 3
for (name in c("invest", "value", "capital", "firm", "year")) put(paste0("firms.", name), d[[name]])
describe <- function(name, fit) {
  slopes <- function(v) sqrt(tail(diag(v), 2))
  put(paste0(name, ".CR2"), slopes(vcovCL(fit, d$firm, type = "HC2")))
  put(paste0(name, ".CR3"), slopes(vcovCL(fit, d$firm, type = "HC3")))
  put(paste0(name, ".years"), slopes(vcovCL(fit, d[c("firm", "year")], type = "HC1")))
  put(paste0(name, ".periods"), slopes(vcovCL(fit, d[c("firm", "period")], type = "HC1")))
}
plain <- lm(invest ~ value + capital, d)
describe("firms.plain", plain)
put("firms.covariance", vcovCL(plain, d[c("firm", "year")], type = "HC1"))
describe("firms.dummies", lm(invest ~ factor(year) + value + capital, d))

# Weighted least squares is least squares on rows times the roots of their weights.
root <- sqrt(1 + seq_len(nrow(d)) %% 4)
describe("firms.weighted", lm(I(root * invest) ~ 0 + root + I(root * value) + I(root * capital), d))
