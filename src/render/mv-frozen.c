#include "render/mv-frozen.h"

#include "analysis/clusters/mv-clusters.h"
#include "layout/mv-layouts.h"

#include <glib/gi18n.h>

const MvChoice mv_background_choices[] = {
  { "light", N_ ("Light") }, { "dark", N_ ("Dark") }, { "clear", N_ ("Transparent") }, { NULL }
};

MvTheme
mv_frozen_make_theme (guint background, const char *font, double font_size)
{
  MvTheme theme = mv_theme_make (background == 1, FALSE, font, font_size);

  theme.clear = background == 2;
  return theme;
}

MvFrozen *
mv_frozen_new (MvSession *session, MvResults *results)
{
  MvFrozen *self = g_new0 (MvFrozen, 1);

  self->session = mv_session_copy (session);
  self->results =
      results ? mv_results_copy (results, self->session) : mv_results_new (self->session, NULL);
  return self;
}

void
mv_frozen_free (MvFrozen *self)
{
  g_object_unref (self->results);
  g_object_unref (self->session);
  g_free (self);
}

/* The clusters are the one column that an option may name before it exists. A list may name one of
 * its levels, as in "cluster = 2". */
static gboolean
names_clusters (MvOptions *group, const MvOptionSpec *spec, const char *column)
{
  if (spec->type == MV_OPTION_NODE_COLUMN)
    return g_strcmp0 (mv_options_get_string (group, spec->name), column) == 0;

  const char *const *names =
      spec->type == MV_OPTION_NAMES ? mv_options_get_names (group, spec->name) : NULL;

  for (; names != NULL && *names != NULL; names++)
    if (g_str_has_prefix (*names, column))
      return TRUE;
  return FALSE;
}

static gboolean
uses_clusters (MvSession *session)
{
  const GPtrArray *groups = mv_session_get_groups (session);
  g_autofree char *column = mv_snapshot_dup_cluster_name (mv_session_get_snapshot (session));

  for (guint g = 0; g < groups->len; g++)
    for (guint i = 0; i < mv_options_count (groups->pdata[g]); i++)
      if (names_clusters (groups->pdata[g], mv_options_get_spec (groups->pdata[g], i), column))
        return TRUE;
  /* Grouped edges fall back on them. */
  return g_str_equal (mv_options_get_string (mv_session_get_group (session, MV_EDGES), "style"),
                      "grouped");
}

gboolean
mv_frozen_settle (MvFrozen *self, gboolean layout, GError **error)
{
  if (uses_clusters (self->session))
    mv_clusters_settle (self->session, self->progress);
  if (layout)
    mv_layouts_settle_with (self->session, NULL, self->progress);
  return mv_progress_check (self->progress, error);
}

static void
draw (gpointer data, cairo_t *cr, double width, double height)
{
  const MvFrozen *self = data;

  self->view->draw (self, cr, width, height);
}

GBytes *
mv_frozen_render (MvFrozen *self, const MvViewKind *view, const MvTheme *theme, MvPage page,
                  const char *path, GError **error)
{
  if (!mv_picture_check_path (path, error) || !mv_frozen_settle (self, FALSE, error))
    return NULL;
  for (const MvResultKind *const *kind = view->needs; *kind != NULL; kind++)
    if (mv_results_compute (self->results, *kind, self->progress, error) == NULL)
      return NULL;
  if (!mv_frozen_settle (self, view->needs_layout && view->needs_layout (self->session), error))
    return NULL;

  g_autoptr (MvStyle) style = mv_style_new (self->session, theme);
  MvFrozen drawn = { self->session, self->results, style, view, self->progress };

  return mv_picture_render (path, page, draw, &drawn, self->progress, error);
}

gboolean
mv_frozen_export_network (MvFrozen *self, MvNetworkFormat format, MvPortion portion,
                          const char *path, GError **error)
{
  MvTheme theme = mv_frozen_make_theme (0, "", 0);
  g_autoptr (MvStyle) style =
      format == MV_FORMAT_GEXF ? mv_style_new (self->session, &theme) : NULL;
  MvGexfLook look =
      style ? (MvGexfLook){ style->label_column, style->fill.colours, style->sizes, theme.muted }
            : (MvGexfLook){ NULL };

  return mv_progress_check (self->progress, error) &&
         mv_network_export (self->session, MV_OPTIONS (mv_layouts_get_shown (self->session)), &look,
                            format, portion, path, error);
}
