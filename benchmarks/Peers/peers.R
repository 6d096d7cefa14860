# Prints the best time, in milliseconds, of the R workload named on the command line.
if (commandArgs(TRUE)[1] != "fixest") suppressMessages(library(boot))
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

regression_data <- function(n) data.frame(y = rlnorm(n), matrix(rlnorm(5 * n), n))

vcov_bs <- function(n, type, replicates = B, cluster = NULL) {
  fit <- lm(y ~ ., regression_data(n))
  best(function(cores) sandwich::vcovBS(fit, cluster, R = replicates, type = type, cores = if (cores > 1) cores, qrjoint = type != "xy"))
}

ts_bootstrap <- function(type) {
  x <- rlnorm(10000)
  tsbootstrap <- suppressMessages(tseries::tsbootstrap)
  best(function(cores) quantile(tsbootstrap(x, B, mean, b = 20, type = type)$statistic, c(0.025, 0.975)), cores = 1)
}

ts_boot <- function(sim) {
  x <- rlnorm(10000)
  best(function(cores) tsboot(x, mean, 999, l = 20, sim = sim, endcorr = FALSE, parallel = "multicore", ncpus = cores)) * B / 999
}

cat(switch(commandArgs(TRUE)[1],
  tseries_stationary = ts_bootstrap("stationary"),
  tseries_moving = ts_bootstrap("block"),
  tsboot_stationary = ts_boot("geom"),
  tsboot_moving = ts_boot("fixed"),
  pairs = {
    d <- cbind(as.matrix(regression_data(1289)), 1)
    best(function(cores) apply(run_boot(d, function(d, i) .lm.fit(d[i, -1], d[i, 1])$coefficients, cores)$t, 2, quantile, c(0.025, 0.975)))
  },
  iv_pairs = {
    d <- cbind(1, matrix(rlnorm(8 * 1289), 1289))
    d[, 3] <- d[, 3] + d[, 4] + d[, 5]
    fit <- suppressMessages(AER::ivreg.fit)
    slope <- function(d, i) fit(d[i, c(1, 3, 6:9)], d[i, 2], d[i, c(1, 4:9)])$coefficients[2]
    best(function(cores) quantile(boot(d, slope, 999, parallel = "multicore", ncpus = cores)$t, c(0.025, 0.975))) * B / 999
  },
  vcov_pairs = vcov_bs(1289, "xy"),
  vcov_wild = vcov_bs(1289, "wild"),
  vcov_cluster = vcov_bs(28000, "wild", 999, 1:28000 %% 50) * 99999 / 999,
  vcov_cr2 = {
    d <- regression_data(10000)
    best(function(cores) sandwich::vcovCL(lm(y ~ ., d), 1:10000 %% 50, type = "HC2"), cores = 1)
  },
  fixest = {
    n <- 1e6
    d <- data.frame(y = rlnorm(n), x1 = rlnorm(n), x2 = rlnorm(n), store = sample(10000, n, TRUE), week = sample(20, n, TRUE))
    best(function(cores) fixest::feols(y ~ x1 + x2 | store + week, d, nthreads = cores))
  },
  mean_bca_10000 = mean_bca(10000),
  mean_bca_25 = mean_bca(25),
  censboot = {
    d <- data.frame(time = rlnorm(10000), event = as.numeric(1:10000 %% 3 > 0))
    at <- function(d) with(survival::survfit(survival::Surv(time, event) ~ 1, d, se.fit = FALSE), surv[findInterval(1, time)])
    at(d)
    best(function(cores) censboot(d, at, 199, parallel = "multicore", ncpus = cores)) * B / 199
  },
  subbootstrap = {
    suppressMessages(library(survey))
    row <- 0:9999
    d <- data.frame(y = rlnorm(10000), w = 1 + row %% 3, stratum = row %/% 200, cluster = row %/% 50)
    design <- svydesign(~cluster, strata = ~stratum, weights = ~w, data = d)
    best(function(cores) svymean(~y, as.svrepdesign(design, "subbootstrap", replicates = 199)), cores = 1) * B / 199
  },
  boot_rq = {
    # The quickest of boot.rq's methods that refit, with the replicates shared between the cores.
    x <- cbind(1, matrix(rlnorm(5 * 1289), 1289))
    y <- rlnorm(1289)
    start <- quantreg::rq.fit(x, y, 0.9)$coefficients
    best(function(cores) parallel::mclapply(seq_len(cores), mc.cores = cores, function(core)
      quantreg::boot.rq.pwxy(x, y, 0.9, coef = start, R = ceiling(B / cores))), cores = 2)
  },
  median_10000 = {
    x <- rlnorm(10000)
    best(function(cores) boot.ci(run_boot(x, function(d, i) median(d[i]), cores), type = "perc"))
  }
))
