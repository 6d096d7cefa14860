# ivreg and sandwich on the demand for cigarettes, and what is built on them by the textbook formulas.
source("common.R")
suppressMessages(library(AER))
data(CigarettesSW)
d <- with(CigarettesSW, data.frame(
  y = log(packs), price = log(price / cpi), income = log(income / population / cpi), sales = (taxs - tax) / cpi,
  excise = tax / cpi, late = as.numeric(year == "1995"), state = as.numeric(state), w = sqrt(population)))
for (name in names(d)) put(paste0("iv.", name), d[[name]])
errors <- function(v) sqrt(diag(v))
describe <- function(name, fit, types = 0:3) {
  put(paste0(name, ".coefficients"), coef(fit))
  put(paste0(name, ".classical"), errors(vcov(fit)))
  for (type in paste0("HC", types)) put(paste0(name, ".", type), errors(vcovHC(fit, type)))
  put(paste0(name, ".CR1"), errors(vcovCL(fit, d$state, type = "HC1")))
}
one <- ivreg(y ~ price + income | income + sales + excise, data = d)
describe("iv.one", one)
describe("iv.two", ivreg(y ~ price + income | sales + excise + late, data = d))
# AER's leverages leave the weights out, so its weighted HC2 and HC3 are no reference.
describe("iv.weighted", ivreg(y ~ price + income | income + sales + excise, data = d, weights = w), 0:1)

covariances <- list(
  classical = vcov, HC1 = function(fit) vcovHC(fit, "HC1"), CR1 = function(fit) vcovCL(fit, d$state, type = "HC1"))
wald <- function(fit, columns, covariance) {
  b <- coef(fit)[columns]
  drop(b %*% solve(covariance(fit)[columns, columns], b))
}
f_of <- function(v, covariance) wald(lm(v ~ income + sales + excise, d), 3:4, covariance) / 2
for (type in names(covariances)) {
  put(paste0("iv.F.", type), f_of(d$price, covariances[[type]]))
  excess <- function(b) f_of(d$y - b * d$price, covariances[[type]]) - qf(0.95, 2, if (type == "CR1") 47 else 92)
  put(paste0("iv.AR.", type), sapply(c(-5, 5), function(far) uniroot(excess, sort(c(far, coef(one)[2])), tol = 1e-12)$root))
}
put("iv.F.diagnostic", summary(one, diagnostics = TRUE)$diagnostics[1, 3])
conditional <- function(own, other) {
  rest <- residuals(ivreg(own ~ other | sales + excise + late, data = d))
  wald(lm(rest ~ sales + excise + late, d), 2:4, covariances$HC1) / 2
}
put("iv.F.conditional", c(conditional(d$price, d$income), conditional(d$income, d$price)))

# The wild restricted efficient bootstrap of price = -1, over all the signs of 7 clusters.
g <- d$state %% 7 + 1
t_of <- function(response, x) {
  fit <- ivreg(response ~ x + income | income + sales + excise, data = d)
  (coef(fit)[2] + 1) / errors(vcovCL(fit, g, type = "HC1"))[2]
}
u <- residuals(lm(y + price ~ income, d))
first <- drop(cbind(1, d$income, d$sales, d$excise) %*% coef(lm(price ~ income + sales + excise + u, d))[1:4])
put("iv.wre.observed", t_of(d$y, d$price))
put("iv.wre.statistics", sort(apply(expand.grid(rep(list(c(-1, 1)), 7)), 1, function(signs) {
  x <- first + signs[g] * (d$price - first) * sqrt(93 / 92)
  t_of(d$y + d$price - u - x + signs[g] * u, x)
})))
