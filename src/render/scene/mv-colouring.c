#include "render/scene/mv-colouring.h"

#include "model/util/mv-sort.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>
#include <pango/pango.h>

MvRange
mv_range_of (const MvColumn *column)
{
  double span = column->max - column->min, typical = column->mean - column->min;
  gboolean skewed = column->kind == MV_KIND_NUMBER && typical > 0 && typical < span / 10;

  return (MvRange){ column->min, column->max, skewed ? fmax (typical / 2, span / 1000) : 0 };
}

double
mv_range_place_of (MvRange range, double value)
{
  if (!(range.max > range.min))
    return 0.5;
  if (range.knee > 0)
    return log1p ((value - range.min) / range.knee) / log1p ((range.max - range.min) / range.knee);
  double way = (value - range.min) / (range.max - range.min),
         pivot = range.pivot > 0 ? range.pivot : 0.5;

  return way <= pivot ? way / pivot / 2 : 0.5 + (way - pivot) / (1 - pivot) / 2;
}

double
mv_range_value_at (MvRange range, double fraction)
{
  if (range.knee > 0 && fraction < 1)
    return range.min + range.knee * expm1 (fraction * log1p ((range.max - range.min) / range.knee));
  double pivot = range.pivot > 0 ? range.pivot : 0.5;
  double way = fraction <= 0.5 ? 2 * fraction * pivot : pivot + (2 * fraction - 1) * (1 - pivot);

  return fraction < 1 ? range.min + way * (range.max - range.min) : range.max;
}

static guint8
add_swatch (MvColouring *self, char *label, MvColour colour, MvShape shape, guint level)
{
  MvSwatch *swatch = &self->swatches[self->n_swatches];

  swatch->label = label;
  swatch->colour = colour;
  swatch->level = level;
  swatch->shape = shape;
  return self->n_swatches++;
}

static void
colour_by_number (MvColouring *self, const MvTheme *theme)
{
  const MvColumn *column = self->column;
  g_autofree double *values = mv_column_dup_numbers (column);
  double reach = fmax (column->max, -column->min);

  self->ramp = column->kind != MV_KIND_BINARY && column->n_missing < column->n_rows;
  if (!mv_theme_diverges (theme))
    self->range = mv_range_of (column);
  else if (column->min < 0 && column->max > 0)
    self->range = (MvRange){ -reach, reach };
  else
    self->range = (MvRange){ column->min, column->max,
                             .pivot = (column->mean - column->min) / (column->max - column->min) };
  if (column->kind == MV_KIND_BINARY) {
    add_swatch (self, g_strdup (_ ("Yes")), mv_theme_category (theme, theme->palette == 0 ? 5 : 0),
                MV_SHAPE_SQUARE, MV_NONE);
    add_swatch (self, g_strdup (_ ("No")), theme->muted, MV_SHAPE_DISC, MV_NONE);
  }
  for (guint i = 0; i < column->n_rows; i++) {
    if (isnan (values[i]))
      continue;
    if (self->ramp)
      self->colours[i] = mv_theme_ramp (theme, mv_range_place_of (self->range, values[i]));
    else
      self->swatch_of[i] = values[i] != 0 ? 0 : 1;
  }
}

static void
colour_by_level (MvColouring *self, const MvTheme *theme, const MvClustering *clustering)
{
  const MvColumn *column = self->column;
  g_autofree guint32 *levels = mv_order_new (column->n_levels);
  g_autofree guint8 *swatch_of_level = g_new (guint8, column->n_levels + 1);

  if (column->n_levels > MV_PALETTE_SIZE || column->kind == MV_KIND_TAGS)
    mv_sort_by_size (levels, column->n_levels, column->level_counts);
  for (guint place = 0; place < column->n_levels; place++) {
    if (place < MV_PALETTE_SIZE)
      add_swatch (self, mv_wording_level (column, levels[place], clustering),
                  mv_theme_category (theme, place), place, levels[place]);
    else if (place == MV_PALETTE_SIZE)
      add_swatch (self, g_strdup (_ ("Other")), theme->muted, MV_SHAPE_RING, MV_NONE);
    swatch_of_level[levels[place]] = MIN (place, MV_PALETTE_SIZE);
  }
  for (guint i = 0; i < column->n_rows; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, i, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      self->swatch_of[i] = MIN (self->swatch_of[i], swatch_of_level[codes[k]]);
  }
}

static double
brightness (MvColour colour)
{
  return (0.3 * (colour >> 16) + 0.59 * (colour >> 8 & 0xff) + 0.11 * (colour & 0xff)) / 255;
}

/* Other programs draw an outline round a white node, or never have a dark background. */
static MvColour
keep_visible (MvColour colour, const MvTheme *theme)
{
  double ground = brightness (theme->background);
  double way = (brightness (colour) - ground) / (brightness (theme->text) - ground);

  return way < 0.3 ? mv_colour_mix (colour, theme->text, (0.2 - way / 1.5) / (1 - way)) : colour;
}

/* Where another program has stored colours, such as #ff8000 or red, each level is its own. */
static void
take_stored_colours (MvColouring *self, const MvTheme *theme)
{
  const MvColumn *column = self->column;
  g_autofree MvColour *stored = g_new0 (MvColour, column->n_levels + 1);
  PangoColor colour;
  guint16 alpha;

  for (guint level = 0; level < column->n_levels; level++) {
    if (!pango_color_parse_with_alpha (&colour, &alpha, column->levels[level]))
      return;
    stored[level] =
        keep_visible ((colour.red >> 8) << 16 | (colour.green >> 8) << 8 | colour.blue >> 8, theme);
  }
  for (guint s = 0; s < self->n_swatches; s++)
    if (self->swatches[s].level != MV_NONE)
      self->swatches[s].colour = stored[self->swatches[s].level];
  for (guint i = 0; i < column->n_rows; i++)
    if (column->codes[i] != MV_NONE)
      self->colours[i] = stored[column->codes[i]];
}

/* Keeps the shown rows of the whole column's colouring. Its swatches all stay, perhaps empty. */
static void
narrow (MvColouring *self, const MvColumn *part, const MvBitset *rows)
{
  guint n = 0;

  for (guint s = 0; s < self->n_swatches; s++) {
    MvSwatch *swatch = &self->swatches[s];

    swatch->count = 0;
    if (swatch->level != MV_NONE)
      swatch->level = mv_column_find_level (part, self->column->levels[swatch->level]);
  }
  MV_BITSET_FOREACH (i, rows) {
    if (self->swatch_of[i] != MV_NO_SWATCH)
      self->swatches[self->swatch_of[i]].count++;
    self->colours[n] = self->colours[i];
    self->swatch_of[n++] = self->swatch_of[i];
  }
  self->column = part;
}

void
mv_colouring_init (MvColouring *self, const MvColumn *column, guint n_rows, const MvTheme *theme,
                   const MvClustering *clustering)
{
  const MvBitset *rows = NULL;
  const MvColumn *whole = column ? mv_column_get_whole (column, &rows) : NULL;

  if (rows != NULL) {
    mv_colouring_init (self, whole, whole->n_rows, theme, clustering);
    narrow (self, column, rows);
    return;
  }
  *self = (MvColouring){ column, g_new (MvColour, n_rows), .swatch_of = g_new (guint8, n_rows) };
  for (guint i = 0; i < n_rows; i++) {
    self->colours[i] = mv_theme_category (theme, 0);
    self->swatch_of[i] = MV_NO_SWATCH;
  }
  if (column == NULL)
    return;
  if (mv_column_is_numeric (column))
    colour_by_number (self, theme);
  else
    colour_by_level (self, theme, clustering);
  if (column->n_missing > 0) {
    guint8 missing =
        add_swatch (self, g_strdup (_ ("Missing")),
                    mv_colour_mix (theme->muted, theme->background, 0.5), MV_SHAPE_HOOP, MV_NONE);

    MV_BITSET_FOREACH (i, column->missing)
      self->swatch_of[i] = missing;
  }
  for (guint i = 0; i < n_rows; i++)
    if (self->swatch_of[i] != MV_NO_SWATCH) {
      self->colours[i] = self->swatches[self->swatch_of[i]].colour;
      self->swatches[self->swatch_of[i]].count++;
    }
  if (column->role == MV_ROLE_VISUAL && column->kind == MV_KIND_CATEGORY)
    take_stored_colours (self, theme);
}

void
mv_colouring_clear (MvColouring *self)
{
  for (guint i = 0; i < self->n_swatches; i++)
    g_free (self->swatches[i].label);
  g_free (self->colours);
  g_free (self->swatch_of);
}

const MvSwatch *
mv_colouring_find_level (const MvColouring *self, const MvColumn *column, guint level)
{
  for (guint s = 0; column == self->column && level != MV_NONE && s < self->n_swatches; s++)
    if (self->swatches[s].level == level)
      return &self->swatches[s];
  return NULL;
}

gboolean
mv_colouring_wants_patterns (const MvColouring *self, MvOptions *appearance, const MvTheme *theme)
{
  return self->n_swatches > 0 &&
         (theme->high_contrast ||
          (mv_options_get_bool (appearance, "patterns") && self->column->role != MV_ROLE_VISUAL));
}
