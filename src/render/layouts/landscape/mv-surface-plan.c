#include "render/layouts/landscape/mv-surface-plan.h"

#include "model/util/mv-error.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>

#define FEW_COLUMNS 40
#define MOST_LEVELS 7

/* clang-format off */
const MvChoice mv_surface_styles[] = {
  { "filled", N_ ("Filled") }, { "wire", N_ ("Wireframe") }, { "contours", N_ ("Contour lines") }, { NULL },
};

const MvChoice mv_surface_colours[] = {
  { "auto", N_ ("Automatic") }, { "red", N_ ("Red") }, { "blue", N_ ("Blue") }, { "green", N_ ("Green") },
  { "purple", N_ ("Purple") }, { "amber", N_ ("Amber") }, { "pink", N_ ("Pink") }, { "sky", N_ ("Sky blue") },
  { "grey", N_ ("Grey") }, { NULL },
};
/* clang-format on */

static MvColour
colour_of_hue (const MvTheme *theme, guint hue)
{
  /* The Okabe–Ito palette in another order, whichever the nodes have. */
  static const guint places[] = { 5, 5, 0, 2, 6, 1, 3, 4 };
  MvTheme plain = *theme;

  plain.palette = 0;
  return hue < G_N_ELEMENTS (places) ? mv_theme_category (&plain, places[hue]) : theme->edge;
}

static gboolean
is_number (const MvColumn *column)
{
  return column->kind == MV_KIND_NUMBER || column->kind == MV_KIND_BINARY;
}

static gboolean
has_levels (const MvColumn *column)
{
  return column != NULL && (column->kind == MV_KIND_CATEGORY || column->kind == MV_KIND_TAGS);
}

MvAttribute
mv_surface_plan_find (const MvNetwork *network, const char *label)
{
  const MvColumn *column = mv_table_find (network->nodes, label);

  if (column != NULL && is_number (column))
    return (MvAttribute){ column, MV_NONE };
  for (const char *sign = strchr (label, '='); sign != NULL; sign = strchr (sign + 1, '=')) {
    gboolean spaced = sign > label && sign[-1] == ' ' && sign[1] == ' ';
    g_autofree char *name = g_strndup (label, sign - label - spaced);

    column = mv_table_find (network->nodes, name);

    guint level = has_levels (column) ? mv_column_find_level (column, sign + 1 + spaced) : MV_NONE;

    if (level != MV_NONE)
      return (MvAttribute){ column, level };
  }
  return (MvAttribute){ NULL, MV_NONE };
}

GStrv
mv_surface_plan_list (const MvNetwork *network)
{
  static const MvKind order[] = { MV_KIND_NUMBER, MV_KIND_CATEGORY, MV_KIND_BINARY, MV_KIND_TAGS };
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (guint k = 0; k < G_N_ELEMENTS (order); k++)
    for (MV_EACH_COLUMN (column, network->nodes)) {
      if (column->kind == order[k] && is_number (column))
        g_strv_builder_add (builder, column->name);
      for (guint level = 0;
           column->kind == order[k] && has_levels (column) && level < column->n_levels; level++) {
        g_autofree char *label = mv_attribute_dup_label ((MvAttribute){ column, level });

        g_strv_builder_add (builder, label);
      }
    }
  return g_strv_builder_end (builder);
}

static guint
find_word (const MvChoice *choices, const char *const *words, guint place, guint otherwise)
{
  for (guint i = 0;
       words != NULL && place < g_strv_length ((char **) words) && choices[i].id != NULL; i++)
    if (g_str_equal (choices[i].id, words[place]))
      return i;
  return otherwise;
}

/* The sum of values that are all about the same, such as years, would only count the nodes. */
static gboolean
is_worth_summing (const MvColumn *column)
{
  return column->kind == MV_KIND_NUMBER && column->role == MV_ROLE_ATTRIBUTE &&
         column->max - column->min > MAX (column->min / 10, 0);
}

static void
choose (MvSurfacePlan *self, const MvStyle *style)
{
  const MvTable *active = style->snapshot->active;
  const MvColouring *fill = &style->fill;
  gboolean of_data = fill->column != NULL && fill->column->role != MV_ROLE_CLUSTER;

  for (guint c = 0; c < active->n_columns && self->n_surfaces < 2 &&
                    (active->n_columns <= FEW_COLUMNS || !of_data);
       c++)
    if (is_worth_summing (active->columns[c]))
      self->attributes[self->n_surfaces++] = (MvAttribute){ active->columns[c], MV_NONE };
  if (self->n_surfaces > 0)
    return;
  for (guint s = 0;
       s < fill->n_swatches && self->n_surfaces < MOST_LEVELS && has_levels (fill->column); s++)
    if (fill->swatches[s].level != MV_NONE)
      self->attributes[self->n_surfaces++] = (MvAttribute){ fill->column, fill->swatches[s].level };
  if (self->n_surfaces == 0)
    self->attributes[self->n_surfaces++] =
        (MvAttribute){ style->snapshot->measures->columns[0], MV_NONE };
}

static gboolean
is_taken (const MvSurfacePlan *self, MvColour colour)
{
  for (guint s = 0; s < self->n_surfaces; s++)
    if (self->colours[s] == colour)
      return TRUE;
  return FALSE;
}

/* A level takes the colour of its nodes, and anything else the first that is free. */
static void
paint (MvSurfacePlan *self, const MvStyle *style)
{
  for (guint s = 0; s < self->n_surfaces; s++) {
    const MvSwatch *swatch = mv_colouring_find_level (&style->fill, self->attributes[s].column,
                                                      self->attributes[s].level);

    self->colours[s] = self->hues[s] > 0 ? colour_of_hue (&style->theme, self->hues[s])
                       : swatch != NULL  ? swatch->colour
                                         : 0;
  }
  for (guint s = 0; s < self->n_surfaces; s++)
    for (guint hue = 1; self->colours[s] == 0; hue++)
      if (hue == MV_N_SURFACE_COLOURS || !is_taken (self, colour_of_hue (&style->theme, hue)))
        self->colours[s] = colour_of_hue (&style->theme, hue);
}

MvSurfacePlan
mv_surface_plan_read (MvOptions *group, const MvStyle *style)
{
  const char *const *names = mv_options_get_names (group, "surfaces");
  guint places[MV_MAX_SURFACES] = { 0 };
  MvSurfacePlan self = { 0 };

  if (names == NULL)
    choose (&self, style);
  for (guint i = 0; names != NULL && names[i] != NULL && self.n_surfaces < MV_MAX_SURFACES; i++) {
    self.attributes[self.n_surfaces] = mv_surface_plan_find (style->snapshot->network, names[i]);
    places[self.n_surfaces] = i;
    self.n_surfaces += self.attributes[self.n_surfaces].column != NULL;
  }
  for (guint s = 0; s < self.n_surfaces; s++) {
    /* Levels of one column rise in different places, but numbers may hide each other. */
    guint usual = s == 0 || (self.attributes[s].level != MV_NONE &&
                             self.attributes[s].column == self.attributes[0].column)
                      ? MV_SURFACE_FILLED
                      : MIN (s, MV_SURFACE_CONTOURS);

    self.styles[s] = find_word (mv_surface_styles, mv_options_get_names (group, "surface-styles"),
                                names ? places[s] : s, usual);
    self.hues[s] = find_word (mv_surface_colours, mv_options_get_names (group, "surface-colours"),
                              names ? places[s] : s, 0);
  }
  paint (&self, style);
  return self;
}

void
mv_surface_plan_write (const MvSurfacePlan *self, MvOptions *group)
{
  g_auto (GStrv) names = g_new0 (char *, MV_MAX_SURFACES + 1);
  const char *styles[MV_MAX_SURFACES + 1] = { 0 }, *hues[MV_MAX_SURFACES + 1] = { 0 };

  for (guint s = 0; s < self->n_surfaces; s++) {
    names[s] = mv_attribute_dup_label (self->attributes[s]);
    styles[s] = mv_surface_styles[self->styles[s]].id;
    hues[s] = mv_surface_colours[self->hues[s]].id;
  }
  mv_session_begin (mv_options_get_session (group), _ ("Surfaces"), FALSE);
  g_object_set (group, "surfaces", names, "surface-styles", styles, "surface-colours", hues, NULL);
  mv_session_end (mv_options_get_session (group));
}

static gboolean
check_words (MvOptions *group, const char *option, const MvChoice *choices, GError **error)
{
  const char *const *words = mv_options_get_names (group, option);
  g_autoptr (GString) allowed = g_string_new (choices[0].id);

  for (guint i = 1; choices[i].id != NULL; i++)
    g_string_append_printf (allowed, ", %s", choices[i].id);
  for (guint i = 0; words != NULL && words[i] != NULL; i++)
    if (find_word (choices, words, i, MV_NONE) == MV_NONE)
      return mv_usage_error (error, _ ("“%s” takes one of %s, not “%s”"), option, allowed->str,
                             words[i]);
  return TRUE;
}

gboolean
mv_surface_plan_check (MvSession *session, GError **error)
{
  MvOptions *group = mv_session_get_group (session, MV_SURFACES);
  const MvNetwork *network = mv_session_get_snapshot (session)->network;
  const char *const *names = mv_options_get_names (group, "surfaces");

  for (guint i = 0; names != NULL && names[i] != NULL; i++) {
    if (i == MV_MAX_SURFACES)
      return mv_usage_error (error, _ ("“%s” takes at most %d names"), "surfaces", MV_MAX_SURFACES);
    if (mv_surface_plan_find (network, names[i]).column != NULL)
      continue;

    g_auto (GStrv) known = mv_surface_plan_list (network);

    return mv_suggest_error (error, mv_suggest_name (names[i], (const char *const *) known),
                             _ ("“surfaces”: “%s” is neither a number column nor “COLUMN = LEVEL”"),
                             names[i]);
  }
  return check_words (group, "surface-styles", mv_surface_styles, error) &&
         check_words (group, "surface-colours", mv_surface_colours, error);
}
