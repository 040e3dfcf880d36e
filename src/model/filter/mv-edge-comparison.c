#include "model/filter/mv-edge-comparison.h"

#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_OFFERED 100

static gboolean
is_of_years (const MvColumn *column)
{
  return column->kind == MV_KIND_DATE ||
         (column->kind == MV_KIND_NUMBER && column->min >= 1000 && column->max <= 2500 &&
          column->min == floor (column->min) && column->max == floor (column->max));
}

static gboolean
can_split (const MvColumn *column)
{
  return column != NULL && (column->kind == MV_KIND_CATEGORY
                                ? column->n_levels > 1
                                : mv_column_is_numeric (column) && column->max > column->min);
}

GStrv
mv_edge_comparison_list_columns (const MvNetwork *network)
{
  const MvTable *edges = network->edges->table;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (MV_EACH_COLUMN (column, edges))
    if (can_split (column))
      g_strv_builder_add (builder, column->name);
  for (MV_EACH_COLUMN (column, network->nodes))
    if (can_split (column) && column->kind != MV_KIND_BINARY && column->role == MV_ROLE_ATTRIBUTE &&
        mv_table_find (edges, column->name) == NULL)
      g_strv_builder_add (builder, column->name);
  return g_strv_builder_end (builder);
}

static const MvColumn *
find_column (const MvNetwork *network, const char *name)
{
  const MvColumn *column = mv_table_find (network->edges->table, name);

  column = column ? column : mv_table_find (network->nodes, name);
  return column && (column->kind == MV_KIND_CATEGORY || mv_column_is_numeric (column)) ? column
                                                                                       : NULL;
}

static const MvColumn *
choose_column (const MvNetwork *network)
{
  const MvColumn *best = mv_table_find_role (network->edges->table, MV_ROLE_RELATION);

  if (can_split (best))
    return best;

  g_auto (GStrv) names = mv_edge_comparison_list_columns (network);

  for (guint i = 0; names[i] != NULL; i++)
    if (is_of_years (find_column (network, names[i])))
      return find_column (network, names[i]);
  return find_column (network, names[0]);
}

/* The edges' values, in rising order. */
static GArray *
sort_values (const MvEdgeComparison *self, const MvNetwork *network)
{
  g_autofree double *values = mv_column_dup_numbers (self->column);
  GArray *sorted = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint e = 0; e < network->edges->n_edges; e++)
    if (!isnan (values[self->of_nodes ? network->edges->source[e] : e]))
      g_array_append_val (sorted, values[self->of_nodes ? network->edges->source[e] : e]);
  g_array_sort (sorted, mv_compare_numbers);
  return sorted;
}

static char *
write_range (const MvColumn *column, double low, double high)
{
  GString *text = g_string_new (NULL);

  mv_column_append_value (column, low, text);
  if (high > low)
    mv_column_append_value (column, high, g_string_append (text, ".."));
  return g_string_free (text, FALSE);
}

/* Equal values stay on one side. */
static char *
write_half (const MvColumn *column, const GArray *sorted, guint side)
{
  const double *values = (const double *) (gconstpointer) sorted->data;
  guint n = sorted->len, cut = MAX (n / 2, 1);

  if (n < 2)
    return write_range (column, n > 0 ? values[0] : 0, -INFINITY);
  while (cut < n && values[cut] == values[cut - 1] && values[cut] < values[n - 1])
    cut++;
  while (cut > 1 && values[cut] == values[cut - 1])
    cut--;
  return side == 0 ? write_range (column, values[0], values[cut - 1])
                   : write_range (column, values[cut], values[n - 1]);
}

GStrv
mv_edge_comparison_list_texts (const MvEdgeComparison *self, const MvNetwork *network)
{
  if (self->column == NULL)
    return g_new0 (char *, 1);
  if (self->column->kind == MV_KIND_CATEGORY)
    return g_strdupv (self->column->levels);

  g_autoptr (GArray) sorted = sort_values (self, network);
  GPtrArray *texts = g_ptr_array_new_with_free_func (g_free);

  for (guint side = 0; side < 2; side++)
    g_ptr_array_add (texts, write_half (self->column, sorted, side));
  for (guint i = 0; i < sorted->len && texts->len <= MOST_OFFERED; i++)
    if (i == 0 || g_array_index (sorted, double, i) > g_array_index (sorted, double, i - 1))
      g_ptr_array_add (texts,
                       write_range (self->column, g_array_index (sorted, double, i), -INFINITY));
  if (texts->len > MOST_OFFERED)
    g_ptr_array_set_size (texts, 2);
  g_ptr_array_add (texts, NULL);
  return (GStrv) g_ptr_array_free (texts, FALSE);
}

MvEdgeComparison
mv_edge_comparison_read (MvOptions *group, const MvNetwork *network)
{
  const char *name = mv_options_get_string (group, "compare-by");
  MvEdgeComparison self = { mv_options_get_choice (group, "compare") };

  if (self.mode != MV_COMPARE_OFF)
    self.column = name ? find_column (network, name) : choose_column (network);
  if (self.column == NULL)
    return (MvEdgeComparison){ MV_COMPARE_OFF };
  self.of_nodes = self.column != mv_table_find (network->edges->table, self.column->name);
  self.texts[0] = g_strdup (mv_options_get_string (group, "first"));
  self.texts[1] = g_strdup (mv_options_get_string (group, "second"));
  if (self.texts[0] != NULL && self.texts[1] != NULL)
    return self;

  g_auto (GStrv) texts = mv_edge_comparison_list_texts (&self, network);

  for (guint side = 0; side < 2; side++) {
    guint place =
        texts[0] != NULL && texts[1] != NULL && g_strcmp0 (texts[0], self.texts[1 - side]) == 0;

    if (self.texts[side] == NULL)
      self.texts[side] = g_strdup (texts[place] ? texts[place] : "");
  }
  return self;
}

void
mv_edge_comparison_clear (MvEdgeComparison *self)
{
  g_clear_pointer (&self->texts[0], g_free);
  g_clear_pointer (&self->texts[1], g_free);
}

/* A date that ends a range takes in all of its day, and a bare year all of that year. */
static gboolean
parse_end (const MvColumn *column, const char *text, gboolean last, double *value)
{
  *value = last ? INFINITY : -INFINITY;
  if (text[strspn (text, " ")] == '\0')
    return TRUE;
  if (column->kind != MV_KIND_DATE)
    return mv_parse_number (text, MV_NUMBER_PLAIN, value);

  g_autofree char *in_year = g_strconcat (text, last ? "-12-31" : "-01-01", NULL);

  if (!mv_parse_date (text, TRUE, value) && !mv_parse_date (in_year, TRUE, value))
    return FALSE;
  *value += last && strchr (text, ':') == NULL ? MV_DAY - 1e-3 : 0;
  return TRUE;
}

static gboolean
parse_range (const MvColumn *column, const char *text, double range[2])
{
  const char *dots = strstr (text, "..");
  g_autofree char *low =
      g_strstrip (g_strndup (text, dots ? (gsize) (dots - text) : strlen (text)));
  g_autofree char *high = g_strstrip (g_strdup (dots ? dots + 2 : text));

  return *text != '\0' && parse_end (column, low, FALSE, &range[0]) &&
         parse_end (column, high, TRUE, &range[1]) && range[0] <= range[1];
}

MvBitset *
mv_edge_comparison_select (const MvEdgeComparison *self, const MvNetwork *network, guint side)
{
  const MvColumn *column = self->column;
  MvBitset *edges = mv_bitset_new (network->edges->n_edges);
  gboolean numeric = mv_column_is_numeric (column);
  guint level = numeric ? MV_NONE : mv_column_find_level (column, self->texts[side]);
  double range[2] = { 0 };

  if (numeric ? !parse_range (column, self->texts[side], range) : level == MV_NONE)
    return edges;

  g_autofree double *values = numeric ? mv_column_dup_numbers (column) : NULL;

  for (guint e = 0; e < edges->size; e++) {
    guint row = self->of_nodes ? network->edges->source[e] : e;

    if (numeric ? values[row] >= range[0] && values[row] <= range[1] : column->codes[row] == level)
      mv_bitset_add (edges, e);
  }
  return edges;
}

char *
mv_edge_comparison_dup_label (const MvEdgeComparison *self, guint side)
{
  if (self->column->kind == MV_KIND_CATEGORY && !self->of_nodes)
    return g_strdup (self->texts[side]);

  GString *label = g_string_new (self->texts[side]);

  if (mv_column_is_numeric (self->column))
    g_string_replace (label, "..", self->column->kind == MV_KIND_DATE ? " – " : "–", 1);
  return g_string_free (g_string_prepend (g_string_prepend_c (label, ' '), self->column->name),
                        FALSE);
}

gboolean
mv_edge_comparison_check (MvOptions *group, const MvNetwork *network, GError **error)
{
  g_auto (MvEdgeComparison) self = mv_edge_comparison_read (group, network);
  const char *name = mv_options_get_string (group, "compare-by");
  double range[2];

  if (self.mode == mv_options_get_choice (group, "compare") && self.column == NULL)
    return TRUE;
  if (self.column == NULL) {
    g_auto (GStrv) names = mv_edge_comparison_list_columns (network);

    if (name == NULL)
      mv_usage_error (error, _ ("A comparison needs relations, or a column of dates or numbers."));
    else
      mv_usage_error (error, _ ("There is no category, number or date “%s” to compare by."), name);
    mv_suggest_in_error (error, name ? mv_suggest_name (name, (const char *const *) names) : NULL);
    return FALSE;
  }
  for (guint side = 0; side < 2; side++) {
    const char *text = self.texts[side];
    const MvColumn *whole = mv_column_get_whole (self.column, NULL);

    if (self.column->kind == MV_KIND_CATEGORY && mv_column_find_level (whole, text) == MV_NONE)
      return mv_suggest_error (error, mv_suggest_name (text, (const char *const *) whole->levels),
                               _ ("“%s” has no level “%s” to compare."), self.column->name, text);
    if (self.column->kind != MV_KIND_CATEGORY && !parse_range (self.column, text, range))
      return mv_usage_error (error,
                             _ ("“%s” is no value or range of “%s”. Write a range as LOW..HIGH."),
                             text, self.column->name);
  }
  return TRUE;
}
