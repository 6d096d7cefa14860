# pROC on its aSAH data, whose scores have ties; rank correlations of cars; Cohen's d.
source("common.R")
suppressMessages(library(pROC))
poor <- aSAH$outcome == "Poor"
put("asah.poor", poor)
put("asah.s100b", aSAH$s100b)
put("asah.wfns", aSAH$wfns)
curve <- function(score) roc(poor, as.numeric(score), direction = "<", quiet = TRUE)
a <- curve(aSAH$s100b)
b <- curve(aSAH$wfns)
put("proc.s100b", c(auc(a), sqrt(var(a))))
put("proc.wfns", c(auc(b), sqrt(var(b))))
put("proc.difference", c(auc(a) - auc(b), (auc(a) - auc(b)) / roc.test(a, b, method = "delong")$statistic))
put("ranks.speed", cars$speed)
put("ranks.distance", cars$dist)
put("ranks.correlations", sapply(c("spearman", "kendall"), function(m) cor(cars$speed, cars$dist, method = m)))
x <- aSAH$s100b[poor]
y <- aSAH$s100b[!poor]
put("cohen.d", t.test(x, y, var.equal = TRUE)$statistic * sqrt(1 / length(x) + 1 / length(y)))
