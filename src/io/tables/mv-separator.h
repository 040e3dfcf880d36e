/* Guesses what separates the fields of delimited text. */
#pragma once
#include "io/tables/mv-csv.h"

/* Tries each usual separator on the first records from `start`, and returns the best. `self` is
 * left somewhere among them. */
char mv_separator_guess (MvCsv *self, const char *start);
