/* The rows of a column that compare in some way with a value that the user typed. */
#pragma once
#include "model/data/mv-column.h"

/* A comparison is the set of outcomes that pass it. */
typedef enum {
  MV_MATCH_LESS = 1,
  MV_MATCH_EQUAL = 2,
  MV_MATCH_GREATER = 4,
  MV_MATCH_UNEQUAL = MV_MATCH_LESS | MV_MATCH_GREATER,
  MV_MATCH_CONTAINS = 8, /* part of a text, whatever its case and accents */
} MvMatch;

/* Missing values never match. A tags cell matches if any tag does, and is unequal if none is equal.
 * A date such as 2020 or 2020-03 stands for that whole period. Fails with MV_ERROR_USAGE if the
 * value does not suit the column, or is no level of a category. Levels that a filter hides count.
 */
MvBitset *mv_match_rows (const MvColumn *column, MvMatch match, const char *value, GError **error);

/* The rows that have a value, other than 0. */
MvBitset *mv_match_present (const MvColumn *column);

/* A text without case and accents, for comparing. */
char *mv_match_fold (const char *text);

/* Sets MV_ERROR_USAGE, saying that `text` is no value for this numeric column. */
void mv_match_refuse (const MvColumn *column, const char *text, GError **error);
