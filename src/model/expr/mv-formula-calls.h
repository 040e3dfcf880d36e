/* The values, operators and functions of formulas. Only mv-formula.c uses them. */
#pragma once
#include "model/data/mv-column.h"

/* A value for each row: texts for the kind MV_KIND_TEXT, and otherwise numbers. */
typedef struct {
  MvKind kind; /* a number, a binary, a date (in days) or text */
  guint n_rows;
  double *numbers; /* NaN is missing */
  char **texts;    /* NULL is missing */
} MvTerm;

/* All zeros, or all missing for text. */
MvTerm *mv_term_new (MvKind kind, guint n_rows);
void mv_term_free (MvTerm *self);

/* Row i takes row picks[i]; `picks` may be NULL for the rows as they are. */
MvTerm *mv_term_from_column (const MvColumn *column, const guint32 *picks, guint n_rows);
MvColumn *mv_term_to_column (const MvTerm *self, const char *name);

/* `name` is an operator or a function. Fails with MV_ERROR_USAGE if there is no such, or the
 * arguments do not suit it. */
MvTerm *mv_term_call (const char *name, MvTerm *const *arguments, guint n_arguments,
                      GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTerm, mv_term_free)
