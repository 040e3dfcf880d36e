#include "render/layouts/sphere/mv-shading.h"

#include "layout/sphere/mv-dome.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-suggest.h"
#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>

#define MOST_LISTED_LEVELS 2000

MvShading *
mv_shading_new_borders (const MvSom *som, const MvTheme *theme)
{
  /* From blue to orange as in the paper, but faint enough to draw a network on, and ever farther
   * from the background in lightness. */
  static const MvColour stops[2][4] = { { 0xe4f1fd, 0xe6edde, 0xf4e0b4, 0xefc08c },
                                        { 0x1a2a40, 0x24393f, 0x484429, 0x734a22 } };
  const MvColour *colours = stops[theme->dark ? 1 : 0];
  MvShading *self = g_new0 (MvShading, 1);
  guint k = som->n_neurons;
  g_autofree double *sorted = g_memdup2 (som->borders, k * sizeof (double));

  self->title = g_strdup (_ ("Neighbouring places"));
  self->values = g_memdup2 (som->borders, k * sizeof (double));
  /* A few stray neurons must not use up the ramp. */
  qsort (sorted, k, sizeof (double), mv_compare_numbers);
  self->low = sorted[k / 30];
  self->high = sorted[k - 1 - k / 30];
  for (guint i = 0; i < 256; i++)
    self->ramp[i] =
        mv_colour_mix (colours[3 * i / 256], colours[3 * i / 256 + 1], 3 * i % 256 / 256.0);
  return self;
}

static guint
count_planes (const MvColumn *column)
{
  return mv_column_is_numeric (column) ? 1 : column->kind == MV_KIND_TEXT ? 0 : column->n_levels;
}

static MvAttribute
plane_of (const MvColumn *column, guint place)
{
  return (MvAttribute){ column, mv_column_is_numeric (column) ? MV_NONE : place };
}

static MvAttribute
find_attribute (const MvTable *nodes, const char *label)
{
  for (MV_EACH_COLUMN (column, nodes)) {
    for (guint k = 0; g_str_has_prefix (label, column->name) && k < count_planes (column); k++) {
      g_autofree char *own = mv_attribute_dup_label (plane_of (column, k));

      if (g_str_equal (own, label))
        return plane_of (column, k);
    }
  }
  return (MvAttribute){ NULL };
}

/* A neuron with no values blends those round it, as an empty one does in training. */
static void
average (const MvSom *som, MvAttribute attribute, double *values)
{
  const MvDome *dome = mv_dome_get (som->frequency);
  gboolean numeric = attribute.level == MV_NONE;
  g_autofree double *numbers = numeric ? mv_column_dup_numbers (attribute.column) : NULL;
  g_autoptr (MvBitset) having = numeric ? NULL : mv_attribute_select (attribute);
  g_autofree double *counts = g_new0 (double, som->n_neurons);

  for (guint i = 0; i < som->n_nodes; i++) {
    guint j = som->homes[i];

    if (!mv_bitset_has (attribute.column->missing, i)) {
      counts[j]++;
      values[j] +=
          (numeric ? numbers[i] : mv_bitset_has (having, i)) / counts[j] - values[j] / counts[j];
    }
  }
  for (guint j = 0; j < som->n_neurons; j++) {
    double total = 0;

    for (guint k = 0; counts[j] == 0 && k < som->n_neurons; k++) {
      if (counts[k] == 0)
        continue;

      double away = mv_vector_angle (dome->points[j], dome->points[k]) / (0.6 * dome->spacing);
      double weight = counts[k] * exp (-away * away / 2) + 1e-300;

      total += weight;
      values[j] += weight / total * values[k] - weight / total * values[j];
    }
  }
}

MvShading *
mv_shading_new_component (const MvSom *som, const MvTable *nodes, const char *label,
                          const MvTheme *theme, double strength)
{
  MvAttribute attribute = find_attribute (nodes, label);
  const MvColumn *column = attribute.column;
  gsize k = som->n_neurons, f = 0;

  if (column == NULL || column->n_missing == column->n_rows)
    return NULL;

  MvShading *self = g_new0 (MvShading, 1);
  gboolean numeric = attribute.level == MV_NONE;

  *self = (MvShading){ g_strdup (label),   column,   !numeric || column->kind == MV_KIND_BINARY,
                       g_new0 (double, k), INFINITY, -INFINITY };
  while (f < som->n_features && !g_str_equal (som->names[f], label))
    f++;
  if (f == som->n_features)
    average (som, attribute, self->values);
  for (gsize j = 0; j < k; j++) {
    if (f < som->n_features) {
      double share = som->planes[f * k + j];

      self->values[j] = numeric ? column->min * (1 - share) + column->max * share : share;
    }
    self->low = fmin (self->low, self->values[j]);
    self->high = fmax (self->high, self->values[j]);
  }
  /* The low end sinks toward the background, so that the high places stand out. */
  for (guint i = 0; i < 256; i++)
    self->ramp[i] =
        mv_colour_mix (theme->background, mv_theme_ramp (theme, i / 255.0),
                       strength * (mv_theme_diverges (theme) ? 1 : fmin (0.25 + i / 170.0, 1)));
  return self;
}

void
mv_shading_free (MvShading *self)
{
  g_free (self->title);
  g_free (self->values);
  g_free (self);
}

char *
mv_shading_dup_text (const MvShading *self, double value)
{
  /* Weights have single precision, so what is nearly 0 was 0. */
  if (fabs (value) < 1e-6 * self->high - 1e-6 * self->low)
    value = 0;
  return self->column == NULL ? mv_text_number (value)
         : self->is_share     ? mv_text_percent (value)
                              : mv_wording_value (self->column, value);
}

void
mv_shading_draw_ramp (const MvShading *self, MvPen *pen, MvRect box)
{
  g_autofree char *low =
      self->column ? mv_shading_dup_text (self, self->low) : g_strdup (_ ("alike"));
  g_autofree char *high =
      self->column ? mv_shading_dup_text (self, self->high) : g_strdup (_ ("unlike"));
  double middle = box.y + box.height / 2, limit = box.width * 0.42;
  double left =
      box.x + 4 + mv_pen_text (pen, low, box.x, middle, pen->theme->dim, MV_TEXT_SMALL, limit);
  double right = box.x + box.width - 4 -
                 mv_pen_text (pen, high, box.x + box.width, middle, pen->theme->dim,
                              MV_TEXT_SMALL | MV_TEXT_RIGHT, limit);
  cairo_pattern_t *gradient = cairo_pattern_create_linear (left, 0, right, 0);

  for (gsize i = 0; i <= 15; i++)
    mv_gradient_add (gradient, (double) i / 15, self->ramp[17 * i], 1);
  mv_pen_box_path (pen, (MvRect){ left, middle - 4.5, fmax (right - left, 6), 9 }, 3);
  cairo_set_source (pen->cr, gradient);
  cairo_fill (pen->cr);
  cairo_pattern_destroy (gradient);
}

static void
draw_key (const MvKey *key, MvPen *pen, gboolean in_strip)
{
  mv_shading_draw_ramp (key->data, pen, key->box);
}

void
mv_shading_add_keys (const MvShading *self, GArray *keys)
{
  mv_keys_add (keys, MV_KEY_TITLE,
               self->column ? mv_text_phrase (_ ("Background: %s"), self->title)
                            : g_strdup (self->title));

  MvKey *key = mv_keys_add (keys, MV_KEY_DRAWN, NULL);

  key->n_lines = 1;
  key->draw = draw_key;
  key->data = self;
}

char **
mv_component_maps_list (const MvTable *nodes)
{
  GPtrArray *labels = g_ptr_array_new ();

  for (MV_EACH_COLUMN (column, nodes))
    for (guint k = 0; k < MIN (count_planes (column), MOST_LISTED_LEVELS); k++)
      g_ptr_array_add (labels, mv_attribute_dup_label (plane_of (column, k)));
  g_ptr_array_add (labels, NULL);
  return (char **) g_ptr_array_free (labels, FALSE);
}

static gboolean
check_plane (const char *option, const char *label, const MvTable *nodes, GError **error)
{
  if (label == NULL || *label == '\0' || find_attribute (nodes, label).column != NULL)
    return TRUE;

  g_auto (GStrv) known = mv_component_maps_list (nodes);

  return mv_suggest_error (error, mv_suggest_name (label, (const char *const *) known),
                           _ ("“%s”: “%s” is neither a number column nor “COLUMN = LEVEL”"), option,
                           label);
}

gboolean
mv_component_maps_check (MvSession *session, GError **error)
{
  MvOptions *sphere = mv_session_get_group (session, "sphere");
  const MvTable *nodes = mv_session_get_snapshot (session)->network->nodes;
  const char *const *labels = mv_options_get_names (sphere, "small-maps");

  for (; labels != NULL && *labels != NULL; labels++)
    if (!check_plane ("small-maps", *labels, nodes, error))
      return FALSE;
  return check_plane ("plane", mv_options_get_string (sphere, "plane"), nodes, error);
}

char **
mv_component_maps_suggest (const MvSom *som, guint n)
{
  gsize k = som->n_neurons, p = som->n_features;
  g_autofree double *shares = g_new0 (double, k);
  g_autofree double *variances = g_new0 (double, p + 1);
  char **labels = g_new0 (char *, n + 1);

  for (guint i = 0; i < som->n_nodes; i++)
    shares[som->homes[i]] += 1.0 / som->n_nodes;
  for (gsize f = 0; f < p; f++) {
    double mean = 0;

    for (gsize j = 0; j < k; j++) {
      mean += shares[j] * som->planes[f * k + j];
      variances[f] += shares[j] * som->planes[f * k + j] * som->planes[f * k + j];
    }
    variances[f] -= mean * mean;
  }

  g_autofree double *sorted = g_memdup2 (variances, (p + 1) * sizeof (double));

  qsort (sorted, p, sizeof (double), mv_compare_numbers);
  for (gsize f = 0, taken = 0; f < p && taken < n; f++)
    if (p <= n || variances[f] >= sorted[p - n])
      labels[taken++] = g_strdup (som->names[f]);
  return labels;
}
