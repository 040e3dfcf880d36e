# Usage: kohonen.R NODES.csv ROWS COLUMNS EPOCHS MODE. Prints the seconds and the distortion.
library(kohonen)
arguments <- commandArgs(trailingOnly = TRUE)
nodes <- read.csv(arguments[1])
x <- as.matrix(nodes[grep("^w[0-9]+$", names(nodes))]) * 1.0
grid <- somgrid(as.integer(arguments[2]), as.integer(arguments[3]), "hexagonal", toroidal = TRUE)
set.seed(1)
time <- system.time(map <- som(x, grid, rlen = as.integer(arguments[4]), mode = arguments[5]))
distortion <- mean(rowSums((x - getCodes(map)[map$unit.classif, ])^2))
cat(time[["elapsed"]], distortion, "\n")
