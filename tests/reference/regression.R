# lm, sandwich and nls on real data.
source("common.R")
suppressMessages(library(AER))
data(CPS1985)
d <- CPS1985
put("cps.wage", d$wage)
put("cps.education", d$education)
put("cps.experience", d$experience)
put("cps.occupation", d$occupation)
errors <- function(v) sqrt(diag(v))
describe <- function(name, fit) {
  put(paste0(name, ".coefficients"), coef(fit))
  put(paste0(name, ".summary"), with(summary(fit), c(r.squared, adj.r.squared, sigma)))
  put(paste0(name, ".row7"), c(fitted(fit)[7], residuals(fit)[7], hatvalues(fit)[7]))
  put(paste0(name, ".classical"), errors(vcov(fit)))
  for (type in paste0("HC", 0:3)) put(paste0(name, ".", type), errors(vcovHC(fit, type)))
  put(paste0(name, ".CR1"), errors(vcovCL(fit, d$occupation, type = "HC1")))
}
ols <- lm(log(wage) ~ education + experience, d)
describe("ols", ols)
describe("origin", lm(log(wage) ~ education + experience - 1, d))
describe("wls", lm(log(wage) ~ education + experience, d, weights = 1 / (1 + experience)))
put("ols.wald", linearHypothesis(ols, c("education = 0.09", "experience = 0.01"), vcov. = vcovHC(ols, "HC1"), test = "Chisq")$Chisq[2])
put("ols.ratio", unlist(deltaMethod(ols, "education / experience", vcov. = vcovHC(ols, "HC1"))[1:2]))
point <- data.frame(education = 16, experience = 10)
put("ols.confidence", predict(ols, point, interval = "confidence"))
put("ols.prediction", predict(ols, point, interval = "prediction"))

# The units of NIST's version of Longley's data, whose certified coefficients the tests hold.
nist <- round(t(t(as.matrix(longley)) * c(1, 1000, 10, 10, 1000, 1, 1000)), 1)
for (j in 1:7) put(paste0("longley.", j), nist[, j])

treated <- subset(Puromycin, state == "treated")
curve <- nls(rate ~ top * conc / (half + conc), treated, c(top = 200, half = 0.1), nls.control(tol = 1e-8))
put("puromycin.rate", treated$rate)
put("puromycin.conc", treated$conc)
put("puromycin.coefficients", coef(curve))
put("puromycin.classical", errors(vcov(curve)))
put("puromycin.HC0", errors(sandwich(curve)))
