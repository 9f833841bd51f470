# Times gnm on Danish males aged 20-85 in 1974-2011, and prints: model, median ms, lowest deviance.
suppressMessages(library(gnm))

cells <- read.csv("data/examples/denmark.csv")
cells <- cells[cells$sex == "male" & cells$age %in% 20:85 & cells$year <= 2011, ]
climate <- read.csv("data/examples/world-climate.csv")
age <- as.numeric(cells$age)
cells$x <- factor(age)
cells$t <- factor(cells$year)
cells$cohort <- factor(cells$year - age)
cells$falling <- mean(20:85) - age
cells$young <- pmax(cells$falling, 0)
cells$heat <- climate$temperature_anomaly[match(cells$year, climate$year)]
ct <- sapply(split(cells, cells$x), function(at) cor(at$deaths / at$exposure, at$heat))
cells$fourth <- (pmax(58 - age, 0) + ct[as.character(age)] * pmax(age - 58, 0))^2

models <- list(
  "lee-carter" = deaths ~ Mult(x, t),
  "plat" = deaths ~ t + t:falling + t:young + cohort,
  "seklecka" = deaths ~ t + t:falling + t:young + t:fourth + cohort,
  "renshaw-haberman" = deaths ~ Mult(x, t) + cohort
)

set.seed(1)
for (name in names(models)) {
  runs <- sapply(1:8, function(run) {
    seconds <- system.time(fit <- suppressWarnings(gnm(
      models[[name]],
      eliminate = x, offset = log(exposure), family = poisson, data = cells, verbose = FALSE
    )))[["elapsed"]]
    if (isTRUE(fit$converged)) c(1000 * seconds, deviance(fit)) else c(NA, NA)
  })
  # The first run loads code, and one that does not converge is not held against gnm.
  cat(sprintf("%s %.1f %.6f\n", name, median(runs[1, -1], na.rm = TRUE), min(runs[2, ], na.rm = TRUE)))
}

# gnm is much slower on R's reference BLAS, so a ratio means little without this line.
cat(sprintf(
  "# %s, gnm %s, BLAS %s, OPENBLAS_CORETYPE=%s\n", R.version.string, packageDescription("gnm")$Version,
  extSoftVersion()[["BLAS"]], Sys.getenv("OPENBLAS_CORETYPE")
))
