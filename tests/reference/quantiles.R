# quantreg's rq and summary.rq on Engel's food budgets and on CPS1985, whose wages have many ties.
source("common.R")
suppressMessages({ library(quantreg); library(AER) })
data(engel)
data(CPS1985)
put("engel.income", engel$income)
put("engel.food", engel$foodexp)
describe <- function(name, fit) {
  put(paste0(name, ".coefficients"), coef(fit))
  for (se in c("nid", "iid")) put(paste0(name, ".", se), suppressWarnings(summary(fit, se = se))$coefficients[, 2])
}
for (tau in c(0.1, 0.5, 0.9)) describe(paste0("rq.engel", 100 * tau), rq(foodexp ~ income, tau, engel))
describe("rq.weighted", rq(foodexp ~ income, 0.75, engel, weights = 1000 / income))
describe("rq.cps", rq(log(wage) ~ education + experience, 0.9, CPS1985))
put("rq.tied.loss", sapply(c(0.25, 0.5, 0.9), function(tau)
  suppressWarnings(rq(round(wage) ~ education + occupation, tau, CPS1985))$rho))
put("rq.engel.equalSlopes", suppressWarnings(anova(rq(foodexp ~ income, 0.1, engel), rq(foodexp ~ income, 0.9, engel)))$table$Tn)
set.seed(1)
put("rq.engel90.wild", apply(boot.rq(cbind(1, engel$income), engel$foodexp, 0.9, R = 9999, bsmethod = "wild")$B, 2, sd))
