#include "analysis/derive/mv-tag-table.h"

#include "model/data/mv-attribute.h"

#include <math.h>

static MvColumn *
take_means (const MvSparse *members, const MvColumn *column)
{
  g_autofree double *values = mv_column_dup_numbers (column);
  double *means = g_new (double, (gsize) members->n_rows + 1);

  for (guint tag = 0; tag < members->n_rows; tag++) {
    long double sum = 0;
    guint n = 0;

    for (gsize k = members->offsets[tag]; k < members->offsets[tag + 1]; k++) {
      if (!isnan (values[members->indices[k]])) {
        sum += values[members->indices[k]];
        n++;
      }
    }
    means[tag] = n > 0 ? (double) (sum / n) : NAN;
  }
  return mv_column_new_numeric (column->name,
                                column->kind == MV_KIND_DATE ? MV_KIND_DATE : MV_KIND_NUMBER,
                                column->role, members->n_rows, means);
}

static MvColumn *
gather_levels (const MvSparse *members, const MvColumn *column)
{
  g_autoptr (GArray) met = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree guint32 *counts = g_new0 (guint32, column->n_levels + 1);
  g_autofree guint32 *offsets = g_new0 (guint32, (gsize) members->n_rows + 1);
  g_autofree guint32 *commonest = g_new (guint32, (gsize) members->n_rows + 1);

  for (guint tag = 0; tag < members->n_rows; tag++) {
    guint most = 0;

    for (gsize k = members->offsets[tag]; k < members->offsets[tag + 1]; k++) {
      guint n_codes;
      const guint32 *codes = mv_column_get_codes (column, members->indices[k], &n_codes);

      for (guint i = 0; i < n_codes; i++)
        if (counts[codes[i]]++ == 0)
          g_array_append_val (met, codes[i]);
    }
    offsets[tag + 1] = met->len;
    commonest[tag] = MV_NONE;
    for (guint k = offsets[tag]; k < met->len; k++) {
      guint32 level = g_array_index (met, guint32, k);

      if (counts[level] > most) {
        most = counts[level];
        commonest[tag] = level;
      }
      counts[level] = 0;
    }
  }
  if (column->kind == MV_KIND_TAGS)
    return mv_column_new_tags (column->name, column->role, members->n_rows,
                               g_strdupv (column->levels), g_steal_pointer (&offsets),
                               g_array_steal (met, NULL));
  return mv_column_new_coded (column->name, column->kind, column->role, members->n_rows,
                              g_strdupv (column->levels), g_steal_pointer (&commonest));
}

MvTable *
mv_tag_table_new (const MvSparse *members, const MvTable *source, const MvColumn *tags)
{
  MvTable *table = mv_table_new (members->n_rows);
  g_autofree char *name = mv_table_unique_name (source, "count");
  double *counts = g_new (double, (gsize) members->n_rows + 1);

  for (guint tag = 0; tag < members->n_rows; tag++)
    counts[tag] = mv_sparse_row_length (members, tag);

  g_autoptr (MvColumn) count =
      mv_column_new_numeric (name, MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, members->n_rows, counts);

  mv_table_put (table, count);
  for (MV_EACH_COLUMN (column, source)) {
    if (column == tags || column->role != MV_ROLE_ATTRIBUTE || column->kind == MV_KIND_TEXT)
      continue;

    g_autoptr (MvColumn) summary =
        (mv_column_is_numeric (column) ? take_means : gather_levels) (members, column);

    mv_table_put (table, summary);
  }
  return table;
}

void
mv_tag_table_add_counts (MvTable *table, const MvSparse *members, const MvColumn *column)
{
  for (guint level = 0; level < column->n_levels; level++) {
    g_autoptr (MvBitset) rows = mv_attribute_select ((MvAttribute){ column, level });
    g_autofree char *wanted = g_strdup_printf ("%s: %s", column->name, column->levels[level]);
    g_autofree char *name = mv_table_unique_name (table, wanted);
    double *counts = g_new0 (double, (gsize) members->n_rows + 1);

    for (guint tag = 0; tag < members->n_rows; tag++)
      for (gsize k = members->offsets[tag]; k < members->offsets[tag + 1]; k++)
        counts[tag] += mv_bitset_has (rows, members->indices[k]);

    g_autoptr (MvColumn) counted =
        mv_column_new_numeric (name, MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, members->n_rows, counts);

    mv_table_put (table, counted);
  }
}
