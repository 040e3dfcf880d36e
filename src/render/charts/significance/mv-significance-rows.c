#include "render/charts/significance/mv-significance-rows.h"

#include "layout/mv-biplot.h"
#include "layout/mv-layouts.h"
#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
  const char *title, *help;
} descriptions[MV_N_FIELDS] = {
  [MV_FIELD_P] = { N_ ("p"), N_ ("How often chance alone would give such a difference, by "
                                 "Fisher’s exact test or the Mann–Whitney U test") },
  [MV_FIELD_ATTRIBUTE] = { N_ ("Attribute"),
                           N_ ("Click a row to colour the nodes by it. In the pursuit layout, the "
                               "first click shows its axis.") },
  [MV_FIELD_EFFECT] = { N_ ("Effect"), N_ ("From −1 to 1: the difference of the shares, or "
                                           "Cliff’s delta for numbers") },
  [MV_FIELD_SELECTED] = { N_ ("Selected"), N_ ("The mean or share among the selected nodes") },
  /* Translators: the nodes that are not selected */
  [MV_FIELD_REST] = { N_ ("Rest"), N_ ("The mean or share among the nodes that are not selected") },
  [MV_FIELD_Q] = { N_ ("q"), N_ ("p, corrected for testing all rows at once "
                                 "(Benjamini–Hochberg). Rows above 0.05 are faint.") },
  [MV_FIELD_COUNT] = { N_ ("Non-zero"), N_ ("How many selected nodes have a value other than 0") },
  [MV_FIELD_X] = { N_ ("x weight"), N_ ("Its weight from left to right, in the pursuit layout or "
                                        "else in the scatterplot") },
  [MV_FIELD_Y] = { N_ ("y weight"), N_ ("Its weight from bottom to top, in the pursuit layout or "
                                        "else in the scatterplot") },
  [MV_FIELD_LENGTH] = { N_ ("Influence"), N_ ("How much it shapes the pursuit layout, or else the "
                                              "scatterplot: the sum of its two squared weights") },
};

static double
length_of (const MvSignificanceRow *row)
{
  return row->x * row->x + row->y * row->y;
}

/* Rising keys put first what a reader looks for first. */
static double
key_of (const MvSignificanceRows *self, const MvSignificanceRow *row)
{
  const MvContrast *f = row->contrast;
  const double keys[MV_N_FIELDS] = {
    [MV_FIELD_P] = f->log_p,
    [MV_FIELD_EFFECT] = -f->effect,
    [MV_FIELD_SELECTED] = -f->selected,
    [MV_FIELD_REST] = self->tested ? -f->rest : -f->all,
    [MV_FIELD_Q] = f->log_p,
    [MV_FIELD_COUNT] = -(double) f->n_nonzero,
    [MV_FIELD_X] = -row->x,
    [MV_FIELD_Y] = -row->y,
    [MV_FIELD_LENGTH] = -length_of (row),
  };

  return keys[self->order];
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvSignificanceRows *self = data;
  int sign = self->reversed ? -1 : 1;

  if (self->order == MV_FIELD_ATTRIBUTE)
    return sign *
           mv_wording_compare (((const MvSignificanceRow *) a)->contrast->attribute.column->name,
                               ((const MvSignificanceRow *) b)->contrast->attribute.column->name);

  /* The clusters come from the attributes, and would only repeat them. */
  int later =
      (((const MvSignificanceRow *) a)->contrast->attribute.column->role == MV_ROLE_CLUSTER) -
      (((const MvSignificanceRow *) b)->contrast->attribute.column->role == MV_ROLE_CLUSTER);

  if (later != 0)
    return later;

  double x = key_of (self, a), y = key_of (self, b);

  if (isnan (x) || isnan (y))
    return (isnan (x) != 0) - (isnan (y) != 0);
  return sign * ((x > y) - (x < y));
}

static void
set_weights (MvSignificanceRows *self, guint row, double x, double y)
{
  self->rows[row].x = x;
  self->rows[row].y = y;
  self->longest = fmax (self->longest, length_of (&self->rows[row]));
  self->projected = TRUE;
}

/* `first_rows` holds each column's first row, plus 1. */
static void
weigh (MvSignificanceRows *self, GHashTable *first_rows, MvAttribute attribute, double x, double y)
{
  guint first = GPOINTER_TO_UINT (g_hash_table_lookup (first_rows, attribute.column));

  if (first > 0)
    set_weights (self, first - 1 + (attribute.level != MV_NONE ? attribute.level : 0), x, y);
}

static void
add_link (MvSignificanceRows *self, const MvBiplotAxis *axis, const MvBitset *selection)
{
  const MvSnapshot *snapshot = self->style->snapshot;
  const MvGraph *graph = snapshot->graph;
  MvContrast *contrast = &self->links[self->n_rows - self->comparison->n_contrasts];
  double degree = mv_graph_degree (graph, axis->node);
  guint count = 0;

  for (guint k = graph->offsets[axis->node]; k < graph->offsets[axis->node + 1]; k++)
    count += mv_bitset_has (selection, graph->neighbours[k]);

  double selected = (double) count / self->comparison->n_selected,
         rest = (degree - count) / self->comparison->n_rest;

  *contrast = (MvContrast){ { snapshot->network->ids, axis->node },
                            degree / graph->n_nodes,
                            selected,
                            rest,
                            count,
                            MV_TEST_NONE,
                            selected - rest,
                            NAN,
                            NAN,
                            NAN,
                            NAN,
                            NAN };
  self->rows[self->n_rows] = (MvSignificanceRow){ contrast, .node = axis->node };
  set_weights (self, self->n_rows++, axis->x, axis->y);
}

static void
attach_weights (MvSignificanceRows *self, MvSession *session, const MvBiplot *biplot,
                const MvEmbedding *embedding)
{
  g_autoptr (GHashTable) first_rows = g_hash_table_new (NULL, NULL);

  for (guint row = self->n_rows; row-- > 0;)
    g_hash_table_insert (first_rows, (gpointer) self->rows[row].contrast->attribute.column,
                         GUINT_TO_POINTER (row + 1));
  for (guint a = 0; biplot != NULL && a < biplot->n_axes; a++) {
    const MvBiplotAxis *axis = &biplot->axes[a];

    if (axis->node == MV_NONE)
      weigh (self, first_rows, axis->attribute, axis->x, axis->y);
    else
      add_link (self, axis, mv_session_get_selection (session));
  }
  for (guint i = 0; biplot == NULL && embedding != NULL && i < embedding->n_loadings; i++)
    weigh (self, first_rows, embedding->loadings[i].attribute, embedding->loadings[i].x,
           embedding->loadings[i].y);
}

MvSignificanceRows *
mv_significance_rows_new (MvSession *session, const MvStyle *style, const MvComparison *comparison,
                          const MvEmbedding *embedding)
{
  const MvBiplot *biplot = mv_layout_get_biplot (mv_layouts_get_shown (session));
  gsize n_axes = biplot ? biplot->n_axes : 0;
  MvSignificanceRows *self =
      g_malloc0 (sizeof *self + (comparison->n_contrasts + n_axes) * sizeof (MvSignificanceRow));
  MvOptions *panels = mv_session_get_group (session, MV_PANELS);
  MvField fields[MV_N_FIELDS];

  self->comparison = mv_comparison_ref (comparison);
  self->style = mv_style_ref (style);
  self->links = g_new (MvContrast, n_axes + 1);
  self->tested = comparison->n_selected > 0 && comparison->n_rest > 0;
  self->paired =
      mv_options_get_boxed (mv_session_get_group (session, MV_SELECTION), "against") != NULL;
  self->n_rows = comparison->n_contrasts;
  for (guint row = 0; row < self->n_rows; row++)
    self->rows[row] = (MvSignificanceRow){ &comparison->contrasts[row], NAN, NAN, MV_NONE };
  attach_weights (self, session, biplot, embedding);
  self->pursued = biplot != NULL && self->projected;
  self->order = self->tested && !self->pursued ? MV_FIELD_P
                : self->projected              ? MV_FIELD_LENGTH
                                               : MV_FIELD_ATTRIBUTE;
  for (guint i = mv_significance_rows_list_fields (self, fields); i-- > 0;)
    if (fields[i] + 1 == mv_options_get_choice (panels, "table-order")) {
      self->order = fields[i];
      self->reversed = mv_options_get_bool (panels, "table-reversed");
    }
  g_qsort_with_data (self->rows, (int) self->n_rows, sizeof (MvSignificanceRow), compare_rows,
                     self);
  return self;
}

void
mv_significance_rows_free (MvSignificanceRows *self)
{
  mv_comparison_unref (self->comparison);
  mv_style_unref (self->style);
  g_free (self->links);
  g_free (self);
}

MvBitset *
mv_significance_rows_select (const MvSignificanceRows *self, guint row)
{
  g_autoptr (MvBitset) nodes = mv_attribute_select (self->rows[row].contrast->attribute);

  return self->rows[row].node != MV_NONE
             ? mv_graph_neighbourhood (self->style->snapshot->graph, nodes)
             : g_steal_pointer (&nodes);
}

guint
mv_significance_rows_list_fields (const MvSignificanceRows *self, MvField fields[MV_N_FIELDS])
{
  static const MvField orders[2][MV_N_FIELDS] = {
    { MV_FIELD_ATTRIBUTE, MV_FIELD_EFFECT, MV_FIELD_SELECTED, MV_FIELD_REST, MV_FIELD_P, MV_FIELD_Q,
      MV_FIELD_COUNT, MV_FIELD_LENGTH, MV_FIELD_X, MV_FIELD_Y },
    { MV_FIELD_ATTRIBUTE, MV_FIELD_LENGTH, MV_FIELD_X, MV_FIELD_Y, MV_FIELD_COUNT,
      MV_FIELD_SELECTED, MV_FIELD_REST, MV_FIELD_EFFECT, MV_FIELD_P, MV_FIELD_Q },
  };
  const MvField *all = orders[self->pursued ? 1 : 0];
  guint n = 0;

  for (guint i = 0; i < MV_N_FIELDS; i++)
    if (all[i] == MV_FIELD_ATTRIBUTE || all[i] == MV_FIELD_REST ||
        (all[i] >= MV_FIELD_X ? self->projected : self->tested))
      fields[n++] = all[i];
  return n;
}

const char *
mv_significance_rows_get_title (const MvSignificanceRows *self, MvField field)
{
  if (field == MV_FIELD_REST && self->tested && self->paired)
    /* Translators: a column heading: the second of two compared groups */
    return _ ("Second");
  return field == MV_FIELD_REST && !self->tested ? _ ("All nodes") : _ (descriptions[field].title);
}

const char *
mv_field_get_help (MvField field)
{
  return _ (descriptions[field].help);
}

char *
mv_significance_rows_dup_cell (const MvSignificanceRows *self, guint row, MvField field)
{
  const MvSignificanceRow *r = &self->rows[row];
  const MvContrast *f = r->contrast;

  switch (field) {
  case MV_FIELD_ATTRIBUTE:
    return mv_style_dup_axis_name (self->style, f->attribute, r->node);
  case MV_FIELD_EFFECT:
    return mv_wording_fixed (f->effect, 2, TRUE);
  case MV_FIELD_SELECTED:
    return mv_wording_mean (f->attribute.column, f->selected);
  case MV_FIELD_REST:
    return mv_wording_mean (f->attribute.column, self->tested ? f->rest : f->all);
  case MV_FIELD_P:
    return mv_wording_probability (f->log_p);
  case MV_FIELD_Q:
    return mv_wording_probability (f->log_q);
  case MV_FIELD_COUNT:
    return mv_text_count (f->n_nonzero);
  case MV_FIELD_X:
    return mv_wording_fixed (r->x, 3, FALSE);
  case MV_FIELD_Y:
    return mv_wording_fixed (r->y, 3, FALSE);
  default:
    return mv_wording_fixed (length_of (r), 3, FALSE);
  }
}
