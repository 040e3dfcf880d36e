/* Values in words, for the screen. */
#pragma once
#include "model/data/mv-clustering.h"

/* A value of a numeric column: a number, or a date. A dash for NaN. */
char *mv_wording_value (const MvColumn *column, double value);

/* A mean over nodes: a percentage where it is a share. */
char *mv_wording_mean (const MvColumn *column, double mean);

/* A node's cell on one line; empty if it is missing. */
char *mv_wording_cell (const MvColumn *column, guint node);

/* How a number column is written so that its decimal points line up: with the decimals that its
 * values have, or if those never end, rounded to about five digits of the greatest. */
typedef struct {
  int count;
  gboolean rounds;
} MvDecimals;

/* From a sample of the values. One that those decimals would misstate or wipe out gets its own. */
MvDecimals mv_wording_choose_decimals (const MvColumn *column);
char *mv_wording_aligned (double value, MvDecimals decimals);

/* A level's text, with the cluster's name if it is a live cluster. `clustering` may be NULL. */
char *mv_wording_level (const MvColumn *column, guint level, const MvClustering *clustering);

/* A probability from its natural logarithm, so that tiny ones keep their exponent. */
char *mv_wording_probability (double log_p);

/* Orders names as people do: without regard to case, and with "w9" before "w10". */
int mv_wording_compare (const char *a, const char *b);

/* "`name`: 12 nodes" */
char *mv_wording_group (const char *name, guint n_nodes);

const char *mv_wording_yes_or_no (gboolean yes);

/* With so many decimals and a true minus. What rounds to zero has no sign, and NaN is a dash. */
char *mv_wording_fixed (double value, int decimals, gboolean with_plus);

/* The start of a text, or all of a short one. */
char *mv_wording_shorten (const char *text, glong n_characters);
