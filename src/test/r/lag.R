# Times glm on the lag model's design, for a file of date, deaths and temperature. Prints: median ms, deviance.
library(splines)

days <- read.csv(commandArgs(TRUE)[1])
n <- nrow(days)
curves <- bs(days$temperature, degree = 2, knots = quantile(days$temperature, c(0.1, 0.75, 0.9)))
shapes <- ns(0:21, knots = exp(1:3 * (1 + log(21)) / 4 - 1), intercept = TRUE)
cross <- do.call(cbind, lapply(1:5, function(j) embed(curves[, j], 22) %*% shapes))
kept <- 22:n
season <- ns(1:n, df = round(8 * n / 365.25))[kept, ]
weekday <- factor(kept %% 7)
deaths <- days$deaths[kept]

seconds <- replicate(8, system.time(
  fit <<- glm(deaths ~ cross + weekday + season, family = quasipoisson)
)[["elapsed"]])
# The first run loads code.
cat(sprintf("%.1f %.6f\n", 1000 * median(seconds[-1]), deviance(fit)))
