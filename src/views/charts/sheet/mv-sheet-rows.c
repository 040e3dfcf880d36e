#include "views/charts/sheet/mv-sheet-rows.h"

#include "io/export/mv-csv-write.h"
#include "model/expr/mv-match.h"
#include "model/filter/mv-subnetwork.h"
#include "render/text/mv-wording.h"

#include <math.h>

/* Widths are judged from this many rows. */
#define SAMPLES 40
#define MAX_EMS 18
#define MAX_KEY_EMS 11

void
mv_sheet_rows_clear (MvSheetRows *self)
{
  g_clear_pointer (&self->snapshot, mv_snapshot_unref);
  g_clear_pointer (&self->table, mv_table_unref);
  g_clear_pointer (&self->sorted_by, mv_column_unref);
  g_clear_pointer (&self->starts, g_free);
  g_clear_pointer (&self->decimals, g_free);
  g_clear_pointer (&self->rows, g_free);
  g_clear_pointer (&self->sorted, g_free);
}

char *
mv_sheet_rows_dup_cell (const MvSheetRows *self, const MvStyle *style, guint column, guint row)
{
  const MvEdges *edges = self->snapshot->network->edges;

  if (self->of_edges && column < 2)
    return g_strdelimit (
        mv_style_dup_name (style, (column == 0 ? edges->source : edges->target)[row]), "\r\n\t",
        ' ');
  if (self->table->columns[column]->kind == MV_KIND_NUMBER)
    return mv_wording_aligned (mv_column_get_number (self->table->columns[column], row),
                               self->decimals[column]);
  return mv_wording_cell (self->table->columns[column], row);
}

static double
measure_column (const MvSheetRows *self, const MvStyle *style, MvPen *pen, guint c)
{
  const MvColumn *column = self->table->columns[c];
  gboolean is_key = c < mv_sheet_rows_count_keys (self);
  double em = style->theme.font_size, most = em * (is_key ? MAX_KEY_EMS : MAX_EMS);
  gsize n = column->kind == MV_KIND_BINARY ? 0 : MIN (column->n_rows, SAMPLES);
  g_autofree char *longest = g_strdup ("000");

  for (gsize k = 0; k < n; k++) {
    g_autofree char *text =
        mv_sheet_rows_dup_cell (self, style, c, (k + 1) * column->n_rows / n - 1);

    if (strlen (text) > strlen (longest)) {
      g_free (longest);
      longest = mv_wording_shorten (text, 3L * MAX_EMS);
    }
  }

  /* With room for the arrow of the order, for a key's dot, and for somewhat longer cells. */
  double title = mv_pen_measure (pen, column->name, MV_TEXT_SMALL | MV_TEXT_BOLD, most) + 1.3 * em;
  double cells = mv_pen_measure (pen, longest, MV_TEXT_PLAIN, most) + em * (is_key ? 1.6 : 0.8);

  return round (fmax (title, cells) + 16);
}

static void
update_columns (MvSheetRows *self, const MvStyle *style)
{
  const MvNetwork *network = style->snapshot->network;
  g_autoptr (MvSnapshot) old = self->snapshot;

  self->snapshot = mv_snapshot_ref (style->snapshot);
  if (old == self->snapshot)
    return;

  g_auto (MvPen) pen = mv_pen_make (NULL, &style->theme);
  g_autoptr (MvTable) all = mv_network_dup_table (network, self->of_edges);
  const MvColumn *label = self->of_edges ? NULL : mv_table_find_role (all, MV_ROLE_LABEL);

  g_autoptr (MvTable) former = self->table;

  self->table = mv_table_new (all->n_rows);
  for (guint c = 0; c < all->n_columns; c++) {
    mv_table_put (self->table, all->columns[c]);
    if (c == 0 && label != NULL)
      mv_table_put (self->table, label);
  }
  g_autofree double *before = self->starts;

  /* A filter leaves the widths alone, unless it had left nothing to judge them from. */
  self->starts = g_new0 (double, all->n_columns + 1);
  self->decimals = g_renew (MvDecimals, self->decimals, all->n_columns + 1);
  for (guint c = 0; c < all->n_columns; c++) {
    gboolean known = former != NULL && former->n_rows > 0 && c < former->n_columns &&
                     mv_column_get_whole (former->columns[c], NULL) ==
                         mv_column_get_whole (self->table->columns[c], NULL);

    if (!known && self->table->columns[c]->kind == MV_KIND_NUMBER)
      self->decimals[c] = mv_wording_choose_decimals (self->table->columns[c]);
    self->starts[c + 1] = self->starts[c] + (known ? before[c + 1] - before[c]
                                                   : measure_column (self, style, &pen, c));
  }
}

static int
compare_texts (gconstpointer a, gconstpointer b, gpointer data)
{
  char *const *texts = data;

  return mv_wording_compare (texts[*(const guint32 *) a], texts[*(const guint32 *) b]);
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *keys = data;
  double x = keys[*(const guint32 *) a], y = keys[*(const guint32 *) b];

  return (x > y) - (x < y);
}

static guint32 *
sort (guint n, GCompareDataFunc compare, gpointer data)
{
  guint32 *order = g_new0 (guint32, (gsize) n + 1);

  for (guint i = 0; i < n; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) n, sizeof *order, compare, data);
  return order;
}

/* Texts go by their alphabetical rank, and tags by that of the first. */
static double *
dup_keys (const MvColumn *column)
{
  if (mv_column_is_numeric (column))
    return mv_column_dup_numbers (column);

  g_auto (GStrv) folded = g_new0 (char *, (gsize) column->n_levels + 1);
  g_autofree guint32 *ranks = g_new0 (guint32, (gsize) column->n_levels + 1);
  double *keys = g_new0 (double, (gsize) column->n_rows + 1);

  for (guint level = 0; level < column->n_levels; level++)
    folded[level] = mv_match_fold (column->levels[level]);

  g_autofree guint32 *order = sort (column->n_levels, compare_texts, folded);

  for (guint rank = 0; rank < column->n_levels; rank++)
    ranks[order[rank]] = rank;
  for (guint i = 0; i < column->n_rows; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, i, &n_codes);

    keys[i] = n_codes > 0 ? ranks[codes[0]] : (double) NAN;
  }
  return keys;
}

/* An edge's ends go by the names that they are shown with. */
static double *
dup_end_keys (const MvStyle *style, const guint32 *ends, guint n_edges)
{
  g_autofree double *of_nodes =
      dup_keys (style->label_column ? style->label_column : style->snapshot->network->ids);
  double *keys = g_new0 (double, (gsize) n_edges + 1);

  for (guint e = 0; e < n_edges; e++)
    keys[e] = of_nodes[ends[e]];
  return keys;
}

static void
update_order (MvSheetRows *self, const MvStyle *style, const MvColumn *column, gboolean descending)
{
  if (column == self->sorted_by && descending == self->descending)
    return;
  g_clear_pointer (&self->sorted_by, mv_column_unref);
  g_clear_pointer (&self->sorted, g_free);
  self->descending = descending;
  if (column == NULL)
    return;

  const MvEdges *edges = self->snapshot->network->edges;
  gboolean by_source = column == self->table->columns[0];
  g_autofree double *keys =
      self->of_edges && (by_source || column == self->table->columns[1])
          ? dup_end_keys (style, by_source ? edges->source : edges->target, edges->n_edges)
          : dup_keys (column);

  for (guint i = 0; i < column->n_rows; i++)
    keys[i] = isnan (keys[i]) ? INFINITY : descending ? -keys[i] : keys[i];
  self->sorted_by = mv_column_ref (column);
  self->sorted = sort (column->n_rows, compare_keys, keys);
}

void
mv_sheet_rows_update (MvSheetRows *self, const MvStyle *style, MvOptions *group,
                      const MvBitset *listed)
{
  update_columns (self, style);
  update_order (self, style, mv_table_find (self->table, mv_options_get_string (group, "sort-by")),
                mv_options_get_bool (group, "descending"));
  self->rows = g_renew (guint32, self->rows, (gsize) listed->size + 1);
  self->n_rows = 0;
  for (guint i = 0; i < listed->size; i++) {
    guint row = self->sorted ? self->sorted[i] : i;

    if (mv_bitset_has (listed, row))
      self->rows[self->n_rows++] = row;
  }
}

char *
mv_sheet_rows_dup_text (const MvSheetRows *self, const MvBitset *chosen)
{
  const MvTable *table = self->table;
  g_autoptr (GString) scratch = g_string_new (NULL);
  GString *out = g_string_new (NULL);

  for (guint c = 0; c < table->n_columns; c++) {
    mv_csv_append_text (out, table->columns[c]->name, MV_CSV_CLIPBOARD);
    g_string_append_c (out, c + 1 < table->n_columns ? '\t' : '\n');
  }
  for (guint i = 0; i < self->n_rows; i++)
    for (guint c = 0; c < table->n_columns && mv_bitset_has (chosen, self->rows[i]); c++) {
      mv_csv_append_cell (out, table->columns[c], self->rows[i], MV_CSV_CLIPBOARD, scratch);
      g_string_append_c (out, c + 1 < table->n_columns ? '\t' : '\n');
    }
  return g_string_free (out, FALSE);
}
