/* What the columns of a raw table hold. Each fact is worked out when it is first asked for. */
#pragma once
#include "io/tables/mv-raw-table.h"
#include "io/tables/mv-value-set.h"

typedef struct {
  const MvRawTable *raw; /* must stay as it is */
  guint n_sampled;       /* the first rows, on which rows are compared */

  /* Private. */
  MvValueSet **values;
  guint32 **codes;
} MvTableProfile;

MvTableProfile *mv_table_profile_new (const MvRawTable *raw);
void mv_table_profile_free (MvTableProfile *self);

const MvValueSet *mv_table_profile_get_values (const MvTableProfile *self, guint column);

/* `row` is below `n_sampled`. */
const char *mv_table_profile_get_text (const MvTableProfile *self, guint column, guint row);

/* Whether every row has a value of its own. */
gboolean mv_table_profile_is_unique (const MvTableProfile *self, guint column);

/* Whether the column is the row names of R, or the index of pandas. */
gboolean mv_table_profile_is_row_names (const MvTableProfile *self, guint column);

/* Whether it holds numbers that never fall; and whether it holds times. */
gboolean mv_table_profile_rises (const MvTableProfile *self, guint column);
gboolean mv_table_profile_is_time (const MvTableProfile *self, guint column);

/* The greatest common divisor of the steps between a column's integers, or 0. */
guint64 mv_table_profile_get_step (const MvTableProfile *self, guint column);

/* In how many sampled rows two columns are equal. `by_chance` receives how many to expect of
 * unrelated columns. */
guint mv_table_profile_count_equal (const MvTableProfile *self, guint a, guint b,
                                    double *by_chance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTableProfile, mv_table_profile_free)
