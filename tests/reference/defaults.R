# Public data on which a default interval is easily absurd, and what R makes of it.
source("common.R")
suppressMessages({ library(MASS); library(lme4) })

# The 15 law schools of Efron and Tibshirani (1993), table 3.1.
lsat <- c(576, 635, 558, 578, 666, 580, 555, 661, 651, 605, 653, 575, 545, 572, 594)
gpa <- c(3.39, 3.30, 2.81, 3.03, 3.44, 3.07, 3.00, 3.43, 3.36, 3.13, 3.12, 2.74, 2.76, 2.88, 2.96)
put("law.lsat", lsat)
put("law.gpa", gpa)
put("law.correlations", c(cor(lsat, gpa), cor(lsat[-1], gpa[-1])))

put("dyestuff.yield", Dyestuff$Yield)
put("dyestuff.variances", as.data.frame(VarCorr(lmer(Yield ~ 1 + (1 | Batch), Dyestuff)))$vcov)

put("mcycle.times", mcycle$times)
put("mcycle.accel", mcycle$accel)

put("birthwt.low", birthwt$low)
put("birthwt.lwt", birthwt$lwt)
put("birthwt.smoke", birthwt$smoke)
put("birthwt.ht", birthwt$ht)
put("birthwt.ui", birthwt$ui)
