#include "render/scene/mv-style.h"

#include "model/util/mv-shared.h"
#include "model/util/mv-sort.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define SMALLEST 0.75
#define LARGEST 2.6

/* Numbers size by value, tags by how many there are, and a category by its level's place. */
static double
magnitude (const MvColumn *column, guint node)
{
  guint n_codes;

  if (mv_column_is_numeric (column))
    return mv_column_get_number (column, node);

  const guint32 *codes = mv_column_get_codes (column, node, &n_codes);

  if (column->kind == MV_KIND_TAGS)
    return MIN (n_codes, 10);
  return n_codes > 0 ? codes[0] : (double) NAN;
}

double
mv_style_size_of (const MvStyle *self, double value)
{
  const MvColumn *column = mv_column_is_numeric (self->size_column)
                               ? mv_column_get_whole (self->size_column, NULL)
                               : self->size_column;
  double min = 0, max = column->kind == MV_KIND_TAGS ? 10 : column->n_levels - 1.0;
  double largest = LARGEST;

  if (mv_column_is_numeric (column)) {
    min = column->min;
    max = column->max;
  }
  if (!(max > min))
    return 1;
  if (isnan (value))
    return SMALLEST * 0.8;
  /* A few hubs may be large, but many large nodes would cover each other. */
  if (mv_column_is_numeric (column))
    largest = CLAMP (sqrt (0.8 * (max - min) / (column->mean - min)), 1.7, LARGEST + 0.6);
  return sqrt (SMALLEST * SMALLEST +
               (largest * largest - SMALLEST * SMALLEST) * (value - min) / (max - min));
}

/* By size, and then by degree. The bits of a positive float sort as it does. */
static void
sort_largest_first (MvStyle *self, guint n)
{
  g_autofree guint64 *keys = g_new0 (guint64, n + 1);

  for (guint i = 0; i < n; i++) {
    guint32 size;

    memcpy (&size, &self->sizes[i], sizeof size);
    keys[i] = ~((guint64) size << 32 | mv_graph_degree (self->snapshot->graph, i));
  }
  mv_sort_by_keys (keys, self->order, n);
}

static const MvColumn *
chosen_column (const MvStyle *self, MvOptions *appearance, const char *option)
{
  const char *name = mv_options_get_string (appearance, option);

  return name ? mv_network_find_column (self->snapshot->network, name) : NULL;
}

/* A ramp tells its values by lightness, and needs a shape only for those that are missing. */
static const MvColumn *
choose_shapes (const MvStyle *self, MvOptions *appearance)
{
  const MvColumn *column = chosen_column (self, appearance, "shape");

  if (column != NULL && (column->kind == MV_KIND_BINARY || !mv_column_is_numeric (column)))
    return column;
  return mv_colouring_wants_patterns (&self->fill, appearance, &self->theme) ? self->fill.column
                                                                             : NULL;
}

MvStyle *
mv_style_new (MvSession *session, const MvTheme *theme)
{
  MvStyle *self = g_atomic_rc_box_new0 (MvStyle);
  MvOptions *appearance = mv_session_get_group (session, MV_APPEARANCE);
  guint n = mv_session_get_data (session)->n_nodes;

  self->theme = *theme;
  self->snapshot = mv_snapshot_ref (mv_session_get_snapshot (session));
  self->theme.palette = mv_options_get_choice (appearance, "palette");
  self->theme.ramp = mv_options_get_choice (appearance, "ramp");
  self->weight_column =
      mv_table_find (self->snapshot->network->edges->table,
                     mv_options_get_string (mv_session_get_group (session, MV_DATA), "weight"));
  self->stars = mv_options_get_bool (appearance, "stars");
  self->size_column = self->stars ? NULL : chosen_column (self, appearance, "size");
  self->label_column = chosen_column (self, appearance, "label");
  self->node_scale = mv_options_get_real (appearance, "node-scale");
  self->edge_opacity = mv_options_get_real (appearance, "edge-opacity");
  self->label_density = mv_options_get_real (appearance, "label-density");
  self->legend = mv_options_get_bool (appearance, "legend");
  self->label_degree = mv_options_get_int (appearance, "label-degree");
  self->label_sized = mv_options_get_bool (appearance, "label-sized");
  self->sizes = g_new (float, n);
  self->order = g_new (guint32, n);
  mv_colouring_init (&self->fill, chosen_column (self, appearance, "colour"), n, &self->theme,
                     mv_session_get_clustering (session));
  mv_edge_style_init (&self->edges, session, &self->theme, self->fill.column);

  const MvColumn *shaped = choose_shapes (self, appearance);

  if (shaped != NULL)
    mv_colouring_init (&self->shape, shaped, n, &self->theme, mv_session_get_clustering (session));
  for (guint i = 0; i < n; i++) {
    self->sizes[i] =
        self->size_column ? (float) mv_style_size_of (self, magnitude (self->size_column, i)) : 1;
    self->order[i] = i;
  }
  sort_largest_first (self, n);
  return self;
}

static void
style_clear (MvStyle *self)
{
  mv_colouring_clear (&self->fill);
  mv_colouring_clear (&self->shape);
  mv_edge_style_clear (&self->edges);
  g_free (self->sizes);
  g_free (self->order);
  mv_snapshot_unref (self->snapshot);
}

MV_DEFINE_SHARED (MvStyle, mv_style, style_clear)

char *
mv_style_dup_name (const MvStyle *self, guint node)
{
  const MvColumn *column = self->label_column;

  if (column == NULL || mv_bitset_has (column->missing, node))
    return g_strdup (mv_network_get_id (self->snapshot->network, node));
  return mv_wording_cell (column, node);
}

void
mv_style_draw_swatch (const MvStyle *self, const MvPen *pen, const MvSwatch *swatch, MvPixel at,
                      double radius)
{
  mv_marks_shape (&(MvMarks){ pen }, at.x, at.y, radius, mv_style_shape_of_swatch (self, swatch),
                  swatch->colour, 1);
}

char *
mv_style_dup_axis_name (const MvStyle *style, MvAttribute attribute, guint node)
{
  if (node == MV_NONE)
    return mv_attribute_dup_label (attribute);

  g_autofree char *name = mv_style_dup_name (style, node);

  /* Translators: the name of an attribute: being linked to the node %s */
  return g_strdup_printf (_ ("link to %s"), name);
}
