/* The distinct values of a column, and what they look like. Large sets are judged by a sample. */
#pragma once
#include "io/tables/mv-cells.h"

typedef struct {
  guint n_distinct, n_values; /* without blanks */
  gboolean numbers;           /* throughout, but for missing values */
  gboolean fractions, dates;
  gboolean integers;
  gint64 min, max; /* of integers */
  char *prefix;    /* the same letters that stand before a number in every value, or NULL */

  /* Private. */
  const MvDictionary *texts;
  guint32 *counts;
  GArray *sample;
  GHashTable *shared;
} MvValueSet;

/* The cells and the texts must outlive the set, and stay as they are. */
MvValueSet *mv_value_set_new (const MvCells *cells, guint n_rows);
MvValueSet *mv_value_set_new_for_texts (const MvDictionary *texts);
void mv_value_set_free (MvValueSet *self);

gboolean mv_value_set_has (const MvValueSet *self, const char *text);

/* About how many values are in both, taking 7.0 for 7, and ANN for Ann if need be. The answer is
 * remembered, so neither set may be freed while the other is still asked. The second also matches
 * id7 with 7, if nothing else matches. */
double mv_value_set_count_shared (const MvValueSet *a, const MvValueSet *b);
double mv_value_set_count_similar (const MvValueSet *a, const MvValueSet *b);

/* Whether it holds every integer from 0 or 1 up to its largest. */
gboolean mv_value_set_counts_up (const MvValueSet *self);

/* Whether its integers could be seconds or milliseconds since 1970, between 1980 and 2040. */
gboolean mv_value_set_holds_timestamps (const MvValueSet *self);

/* New cells whose texts have `added` in place of `removed` at their start. */
MvCells *mv_cells_with_prefix (const MvCells *cells, guint n_rows, const char *removed,
                               const char *added);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvValueSet, mv_value_set_free)
