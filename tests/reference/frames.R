# lm with text columns as factors. The coefficients of each are in the order of their sorted levels.
source("common.R")
d <- read.csv("../../samples/data/cps1985.csv")
put("frames.coefficients", coef(lm(wage ~ education + occupation + gender, d)))
