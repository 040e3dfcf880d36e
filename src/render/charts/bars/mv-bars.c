#include "render/charts/bars/mv-bars.h"

#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvBar bar;
  double key;     /* rising */
  guint first;    /* of its column's contrasts */
  guint n_levels; /* that follow from there */
} Entry;

typedef struct {
  const MvBars *bars;
  MvBarOrder order;
  GHashTable *earlier; /* of the steady rows: column name -> row + 1; or NULL */
  const MvBars *steady;
} Sorting;

double
mv_bar_place_of (const MvBar *bar, double value)
{
  const MvColumn *column = bar->attribute.column;

  if (bar->counted || !mv_column_is_numeric (column) || column->kind == MV_KIND_BINARY ||
      isnan (value))
    return value;
  return column->max > column->min ? (value - column->min) / (column->max - column->min) : 0;
}

static double
value_of_node (MvAttribute attribute, guint node)
{
  guint n_codes;

  if (attribute.level == MV_NONE)
    return mv_column_get_number (attribute.column, node);

  const guint32 *codes = mv_column_get_codes (attribute.column, node, &n_codes);

  for (guint k = 0; k < n_codes; k++)
    if (codes[k] == attribute.level)
      return 1;
  return n_codes > 0 ? 0 : NAN;
}

static Entry
make_entry (const MvBars *self, guint index, MvBarOrder order)
{
  const MvContrast *contrast = &self->comparison->contrasts[index];
  MvBar bar = { MV_BAR_LEVEL, contrast->attribute, NAN, contrast->all };

  bar.counted = self->ring != NULL;
  if (bar.counted)
    bar.all =
        (double) mv_ring_count_links (self->ring, bar.attribute) / MAX (self->ring->n_nodes, 1);
  else if (self->node != MV_NONE)
    bar.value = value_of_node (contrast->attribute, self->node);
  else if (self->comparison->n_selected > 0)
    bar.value = contrast->selected;

  double all = mv_bar_place_of (&bar, bar.all), value = mv_bar_place_of (&bar, bar.value);
  double key = order == MV_BAR_ORDER_VALUE ? -value : -fabs (value - all);

  /* An attribute that a node has ranks above one that it lacks. */
  if (self->node != MV_NONE && bar.value == 0 && contrast->attribute.column->kind != MV_KIND_NUMBER)
    key = key / 1000;
  if (isnan (key))
    key = isnan (all) ? 2 : 1 - all;
  return (Entry){ bar, key, index, 1 };
}

static int
by_key (gconstpointer a, gconstpointer b)
{
  double x = ((const Entry *) a)->key, y = ((const Entry *) b)->key;

  return (x > y) - (x < y);
}

static int
by_name (gconstpointer a, gconstpointer b)
{
  return mv_wording_compare (((const Entry *) a)->bar.attribute.column->name,
                             ((const Entry *) b)->bar.attribute.column->name);
}

static guint
steady_row (const Sorting *sorting, const MvColumn *column)
{
  if (sorting->earlier == NULL)
    return MV_NONE;
  return GPOINTER_TO_UINT (g_hash_table_lookup (sorting->earlier, column->name)) - 1;
}

static GArray *
list_columns (const Sorting *sorting)
{
  const MvComparison *comparison = sorting->bars->comparison;
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  for (guint first = 0, end; first < comparison->n_contrasts; first = end) {
    const MvColumn *column = comparison->contrasts[first].attribute.column;
    guint row = steady_row (sorting, column);
    guint level = row != MV_NONE ? mv_bars_get (sorting->steady, row)->attribute.level : MV_NONE;
    Entry best = make_entry (sorting->bars, first, sorting->order);

    for (end = first + 1;
         end < comparison->n_contrasts && comparison->contrasts[end].attribute.column == column;
         end++) {
      Entry entry = make_entry (sorting->bars, end, sorting->order);
      gboolean better = entry.key < best.key - 1e-12 ||
                        (entry.key < best.key + 1e-12 && entry.bar.value > best.bar.value);

      if (level != MV_NONE ? entry.bar.attribute.level == level : better)
        best = entry;
    }
    best.bar.type = MV_BAR_COLUMN;
    best.first = first;
    best.n_levels = end - first;
    if (sorting->earlier != NULL)
      best.key = row;
    g_array_append_val (entries, best);
  }
  if (sorting->earlier != NULL || sorting->order <= MV_BAR_ORDER_VALUE)
    g_array_sort (entries, by_key);
  else if (sorting->order == MV_BAR_ORDER_NAME)
    g_array_sort (entries, by_name);
  return entries;
}

static void
append_levels (MvBars *self, const Sorting *sorting, const Entry *column)
{
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (Entry));
  guint row = steady_row (sorting, column->bar.attribute.column);

  for (guint k = 0; k < column->n_levels; k++) {
    Entry entry = make_entry (self, column->first + k, sorting->order);

    g_array_append_val (levels, entry);
  }
  if (row != MV_NONE)
    while (++row < sorting->steady->rows->len) {
      const MvBar *bar = mv_bars_get (sorting->steady, row);

      if (bar->type != MV_BAR_LEVEL)
        break;
      if (bar->attribute.level < levels->len)
        g_array_index (levels, Entry, bar->attribute.level).key = row - (double) G_MAXUINT;
    }
  /* A few levels keep their own order, which may have a meaning. */
  if (sorting->order <= MV_BAR_ORDER_VALUE && levels->len > MV_PALETTE_SIZE)
    g_array_sort (levels, by_key);
  for (guint k = 0; k < levels->len; k++)
    g_array_append_val (self->rows, g_array_index (levels, Entry, k).bar);
}

MvBars *
mv_bars_new (MvSession *session, const MvStyle *style, const MvComparison *comparison, guint node,
             const MvBars *steady)
{
  MvBars *self = g_new0 (MvBars, 1);
  MvOptions *panels = mv_session_get_group (session, MV_PANELS);
  const char *const *opened = mv_options_get_names (panels, "opened");
  g_autoptr (GHashTable) earlier = steady ? g_hash_table_new (g_str_hash, g_str_equal) : NULL;
  Sorting sorting = { self, mv_options_get_choice (panels, "bar-order"), earlier, steady };

  *self = (MvBars){ mv_comparison_ref (comparison),
                    mv_style_ref (style),
                    mv_bitset_ref (mv_session_get_selection (session)),
                    node,
                    g_array_new (FALSE, FALSE, sizeof (MvBar)),
                    1e-9 };
  if (mv_options_get_bool (panels, "bar-links") && node == MV_NONE)
    self->ring = mv_ring_ref (mv_ring_of (session));
  for (guint row = 0; steady != NULL && row < steady->rows->len; row++)
    if (mv_bars_get (steady, row)->type == MV_BAR_COLUMN)
      g_hash_table_insert (earlier, mv_bars_get (steady, row)->attribute.column->name,
                           GUINT_TO_POINTER (row + 1));

  g_autoptr (GArray) entries = list_columns (&sorting);

  for (MV_EACH (const Entry, entry, entries)) {
    MvBar bar = entry->bar;

    bar.opened = opened != NULL && g_strv_contains (opened, bar.attribute.column->name);
    g_array_append_val (self->rows, bar);
    if (bar.opened && !mv_column_is_numeric (bar.attribute.column))
      append_levels (self, &sorting, entry);
    else if (bar.opened)
      for (bar.type = MV_BAR_HISTOGRAM; bar.part < MV_BARS_HISTOGRAM_ROWS; bar.part++)
        g_array_append_val (self->rows, bar);
  }
  for (guint row = 0; row < self->rows->len; row++) {
    const MvBar *bar = mv_bars_get (self, row);

    self->length = fmax (self->length,
                         fmax (mv_bar_place_of (bar, bar->value), mv_bar_place_of (bar, bar->all)));
  }
  return self;
}

void
mv_bars_free (MvBars *self)
{
  g_array_unref (self->rows);
  g_clear_pointer (&self->ring, mv_ring_unref);
  mv_comparison_unref (self->comparison);
  mv_style_unref (self->style);
  mv_bitset_unref (self->selection);
  g_free (self);
}

char *
mv_bars_describe (const MvBars *self, guint row)
{
  const MvBar *bar = mv_bars_get (self, row);
  g_autofree char *name = mv_attribute_dup_label (bar->attribute);
  g_autofree char *value = mv_wording_mean (bar->attribute.column, bar->value);
  g_autofree char *all = mv_wording_mean (bar->attribute.column, bar->all);

  if (bar->counted) {
    guint n = mv_ring_count_links (self->ring, bar->attribute);
    g_autofree char *count = mv_text_count (n);

    return mv_text_phrase (ngettext ("%s links to %s node", "%s links to %s nodes", n), name,
                           count);
  }
  if (isnan (bar->value) || self->node != MV_NONE)
    return mv_text_phrase (_ ("%s: %s over all nodes"), name, all);
  return mv_text_phrase (_ ("%s: %s in the selection, %s over all nodes"), name, value, all);
}
