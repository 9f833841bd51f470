# Times pyears on a file of lives against Denmark, by age, year and sex. Prints: median ms, expected deaths.
library(survival)

lives <- read.csv(commandArgs(TRUE)[1], colClasses = c(birth = "Date", entry = "Date", exit = "Date"))
cells <- read.csv("data/examples/denmark.csv")
cells$age <- as.integer(sub("+", "", cells$age, fixed = TRUE))
denmark <- with(cells, tapply(deaths / exposure / 365.25, list(age = age, sex = sex, year = year), sum))
years <- as.Date(paste0(dimnames(denmark)$year, "-01-01"))
attr(denmark, "type") <- c(2, 1, 3)
attr(denmark, "cutpoints") <- list(0:99 * 365.25, NULL, years)
class(denmark) <- "ratetable"

lives$days <- as.numeric(lives$exit - lives$entry)
lives$age <- as.numeric(lives$entry - lives$birth)
lives$band <- tcut(lives$age, seq(0, 130, 5) * 365.25)
lives$year <- tcut(as.numeric(lives$entry), as.numeric(as.Date(paste0(2003:2013, "-01-01"))))

seconds <- replicate(4, system.time(
  fit <<- pyears(Surv(days, died) ~ band + year + sex, lives,
                 ratetable = denmark, rmap = list(age = age, sex = sex, year = entry))
)[["elapsed"]])
# The first run loads code.
cat(sprintf("%.1f %.1f\n", 1000 * median(seconds[-1]), sum(fit$expected)))
