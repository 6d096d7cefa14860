source("common.R")
library(sandwich)
errors <- function(v) sqrt(diag(v))
describe <- function(name, formula, family, y, x, z, w = NULL, offset = NULL) {
  d <- data.frame(y, x, z, w = if (is.null(w)) 1 else w, o = if (is.null(offset)) 0 else offset)
  fit <- glm(formula, family, d, weights = w, offset = o, control = glm.control(1e-15, 200))
  # R takes its weights from the step before the last, so it is started again from its own answer.
  for (again in 1:20) fit <- glm(formula, family, d, weights = w, offset = o, start = coef(fit))
  name <- paste0("glm.", name, ".")
  for (column in names(d)) put(paste0(name, column), d[[column]])
  put(paste0(name, "coefficients"), coef(fit))
  put(paste0(name, "classical"), errors(vcov(fit)))
  for (type in paste0("HC", 0:3)) put(paste0(name, type), errors(vcovHC(fit, type)))
  put(paste0(name, "CR1"), errors(vcovCL(fit, seq_along(y) %% 7, type = "HC1")))
  put(paste0(name, "row7"), c(fitted(fit)[7], sum(residuals(fit, "pearson")^2) / fit$df.residual))
  at <- function(level) weighted.mean(predict(fit, transform(d, z = level), type = "response"), d$w)
  slope <- weighted.mean(fit$family$mu.eta(predict(fit)), d$w) * coef(fit)["x"]
  put(paste0(name, "effects"), c(slope, sapply(sort(unique(z))[-1], at) - at(min(z))))
  effects <- function(b) {
    fit$coefficients <- b
    index <- function(rows) predict(fit, rows)
    at <- function(level) weighted.mean(family$linkinv(index(transform(d, z = level))), d$w)
    c(weighted.mean(family$mu.eta(index(d)), d$w) * b["x"], sapply(sort(unique(z))[-1], at) - at(min(z)))
  }
  b <- coef(fit)
  gradient <- apply(diag(1e-6, length(b)), 1, function(h) (effects(b + h) - effects(b - h)) / 2e-6)
  put(paste0(name, "effectErrors"), errors(gradient %*% vcovHC(fit, "HC1") %*% t(gradient)))
}
f <- y ~ x + factor(z)
with(infert, describe("logistic", f, binomial(), case, age, spontaneous))
with(esoph, describe("probit", f, binomial("probit"), ncases / (ncases + ncontrols), as.integer(agegp),
                     as.integer(alcgp), w = ncases + ncontrols))
with(boot::breslow, describe("Poisson", f, poisson(), y, as.integer(age), smoke, offset = log(n)))
with(mtcars, describe("gamma", f, Gamma("log"), mpg, wt, cyl, w = gear, offset = log(drat)))
