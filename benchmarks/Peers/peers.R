# Prints the best time, in milliseconds, of the R workload named on the command line.
suppressMessages(library(boot))
set.seed(1)
B <- 9999

# Tries one core and two, then repeats the quicker while that is cheap.
best <- function(call, cores = 1:2) {
  once <- function(count) 1000 * system.time(call(count))[["elapsed"]]
  times <- sapply(cores, once)
  repeats <- min(20, floor(3000 / min(times)))
  min(times, unlist(replicate(repeats, once(cores[which.min(times)]))))
}

run_boot <- function(data, statistic, cores) boot(data, statistic, R = B, parallel = "multicore", ncpus = cores)

mean_bca <- function(n) {
  x <- rlnorm(n)
  best(function(cores) boot.ci(run_boot(x, function(d, i) sum(d[i]) / n, cores), type = "bca", L = x - mean(x)))
}

cat(switch(commandArgs(TRUE)[1],
  mean_bca_10000 = mean_bca(10000),
  mean_bca_25 = mean_bca(25),
  median_10000 = {
    x <- rlnorm(10000)
    best(function(cores) boot.ci(run_boot(x, function(d, i) median(d[i]), cores), type = "perc"))
  }
))
