# abc.ci, and the moments of a sample for the shape diagnostics.
source("common.R")
library(boot)
put("abc.mean", abc.ci(aircondit$hours, function(x, w) sum(x * w))[2:3])
put("abc.correlation", abc.ci(as.matrix(bigcity), corr, conf = 0.9)[2:3])
put("abc.ratio", abc.ci(bigcity, function(d, w) sum(d$u * w) / sum(d$x * w))[2:3])
u <- bigcity$u
put("shape", c(mean((u - mean(u))^3) / mean((u - mean(u))^2)^1.5, mean((u - mean(u))^4) / mean((u - mean(u))^2)^2 - 3,
  suppressWarnings(ks.test(u, "pnorm", mean(u), sd(u)))$statistic))
