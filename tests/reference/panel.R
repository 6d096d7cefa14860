# lm with dummies and sandwich on an unbalanced part of Grunfeld's panel.
source("common.R")
suppressMessages(library(AER))
data(Grunfeld)
d <- Grunfeld[seq_len(220) %% 7 != 0 & Grunfeld$year < 1947, ]
for (name in names(d)) put(paste0("grunfeld.", name), d[[name]])
errors <- function(v) sqrt(diag(v))[2:3]
describe <- function(name, fit) {
  put(paste0(name, ".coefficients"), coef(fit)[2:3])
  put(paste0(name, ".summary"), with(summary(fit), c(r.squared, adj.r.squared, sigma)))
  put(paste0(name, ".row7"), c(fitted(fit)[7], residuals(fit)[7], hatvalues(fit)[7]))
  put(paste0(name, ".classical"), errors(vcov(fit)))
  for (type in paste0("HC", 0:3)) put(paste0(name, ".", type), errors(vcovHC(fit, type)))
  put(paste0(name, ".CR1"), errors(vcovCL(fit, d$firm, type = "HC1")))
}
describe("panel", lm(invest ~ value + capital + firm + factor(year), d))
describe("weightedPanel", lm(invest ~ value + capital + firm + factor(year), d, weights = 1 / value))
