put <- function(name, values) cat(name, sprintf("%.17g", as.numeric(values)), "\n")
