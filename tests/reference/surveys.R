# survey's estimates and standard errors on California schools (apistrat, apiclus1).
source("common.R")
suppressMessages(library(survey))
data(api)
set.seed(1)
describe <- function(name, data, design) {
  for (column in c("api00", "api99", "enroll", "ell", "pw", "fpc", "stype", "dnum")) put(paste0(name, ".", column), data[[column]])
  both <- function(what, fit) put(paste0(name, ".", what), c(coef(fit), SE(fit)))
  both("mean", svymean(~api00, design))
  both("total", svytotal(~enroll, design))
  both("ratio", svyratio(~api00, ~api99, design))
  both("high", svytotal(~enroll, subset(design, stype == "H")))
  put(paste0(name, ".freedom"), c(degf(design), degf(subset(design, stype == "H"))))
  put(paste0(name, ".quartiles"), coef(svyquantile(~api00, design, c(0.25, 0.5, 0.75), qrule = "math")))
}
strat <- svydesign(~1, strata = ~stype, weights = ~pw, fpc = ~fpc, data = apistrat)
describe("apistrat", apistrat, strat)
describe("apiclus", apiclus1, svydesign(~dnum, weights = ~pw, fpc = ~fpc, data = apiclus1))
fit <- svyglm(api00 ~ ell, strat)
put("apistrat.linear", c(coef(fit), SE(fit)))

# The rescaled bootstrap, which in R has no finite population correction.
plain <- svydesign(~dnum, weights = ~pw, data = apiclus1)
put("apiclus.subbootstrap", SE(svymean(~api00, as.svrepdesign(plain, "subbootstrap", replicates = 1000))))

# Given replicate weights: the jackknife, whose weights the tests rebuild.
jack <- as.svrepdesign(plain, "JK1")
fit <- svyglm(api00 ~ ell, jack)
put("apiclus.jk.mean", c(SE(svymean(~api00, jack)), confint(svymean(~api00, jack), df = degf(jack))))
put("apiclus.jk.total", SE(svytotal(~enroll, jack)))
put("apiclus.jk.linear", c(coef(fit), SE(fit)))
distance <- coef(fit) - c(700, -3.5)
wald <- drop(distance %*% solve(vcov(fit), distance))
put("apiclus.jk.wald", c(wald, pf(wald * 13 / (14 * 2), 2, 13, lower.tail = FALSE)))
fit <- svyglm(api00 ~ I(stype == "H"), jack)
put("apiclus.jk.gap", c(coef(fit)[2], SE(fit)[2]))
fit <- svyglm(I(api00 > 650) ~ ell, jack, family = quasibinomial, control = list(epsilon = 1e-13))
put("apiclus.jk.logistic", c(coef(fit), SE(fit)))

# A stratum of one district.
options(survey.lonely.psu = "adjust")
put("apiclus.lonely", SE(svymean(~api00, svydesign(~dnum, strata = ~I(dnum == 637), weights = ~pw, data = apiclus1))))
