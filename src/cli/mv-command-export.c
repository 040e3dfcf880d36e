#include "analysis/mv-analysis.h"
#include "cli/mv-commands.h"
#include "io/mv-graphml-write.h"
#include "io/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/mv-parse.h"
#include "render/mv-figure.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define MIN_SIDE 16
#define MAX_SIDE 16384

static gboolean
ends_in (const char *path, const char *endings)
{
  const char *dot = strrchr (path, '.');

  return dot != NULL && mv_parse_is_one_of (dot + 1, endings);
}

static gboolean
parse_size (const char *text, guint64 *width, guint64 *height, GError **error)
{
  g_auto (GStrv) sides = g_strsplit_set (text ? text : "1200x900", "xX", 2);

  return (g_strv_length (sides) == 2 &&
          g_ascii_string_to_unsigned (sides[0], 10, MIN_SIDE, MAX_SIDE, width, NULL) &&
          g_ascii_string_to_unsigned (sides[1], 10, MIN_SIDE, MAX_SIDE, height, NULL)) ||
         mv_usage_error (error, _ ("--size takes WIDTHxHEIGHT, each from %d to %d, not “%s”"),
                         MIN_SIDE, MAX_SIDE, text);
}

static gboolean
is_same_file (const char *a, const char *b)
{
  GStatBuf x, y;

  return g_stat (a, &x) == 0 && g_stat (b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

gboolean
mv_command_export_check (const MvRequest *request, GError **error)
{
  guint64 width, height;

  if (request->output == NULL)
    return mv_usage_error (error, _ ("“export” needs -o FILE"));

  g_autofree char *name = g_filename_display_name (request->output);

  if (!ends_in (request->output, "mvnet graphml png svg pdf"))
    return mv_usage_error (error, _ ("“%s” must end in .mvnet, .graphml, .png, .svg or .pdf"),
                           name);
  for (char **file = request->files; *file != NULL; file++)
    if (is_same_file (*file, request->output))
      return mv_usage_error (
          error, _ ("“%s” is one of the inputs. Choose another name for the output"), name);
  return parse_size (request->size, &width, &height, error);
}

/* Saves what the window would otherwise have to compute before its first picture. */
static gboolean
export_project (MvSession *session, const char *path, GError **error)
{
  g_autofree char *clusters = mv_snapshot_dup_cluster_name (mv_session_get_snapshot (session));

  if (g_strcmp0 (mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "colour"),
                 clusters) == 0)
    mv_analysis_settle_clusters (session);
  mv_layouts_settle (session, NULL);

  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);

  return mv_project_write (groups, path, error);
}

static gboolean
export_graphml (MvSession *session, const MvRequest *request, GError **error)
{
  if (request->method != NULL)
    mv_layouts_settle (session, NULL);

  const MvPositions *positions = mv_layout_get_positions (mv_layouts_get_shown (session));
  const MvClustering *clustering = mv_session_get_clustering (session);
  const MvGraph *graph = mv_session_get_snapshot (session)->graph;
  const MvNetwork *data = mv_session_get_data (session);
  gboolean clustered = clustering && clustering->k > 0 && !clustering->stale &&
                       !mv_table_find (data->nodes, clustering->column->name);
  g_autoptr (MvNetwork) network =
      clustered ? mv_network_with_column (data, clustering->column) : mv_network_ref (data);

  return mv_graphml_write (network, graph->edges, !graph->directed,
                           positions && positions->state == MV_POSITIONS_SETTLED ? positions : NULL,
                           request->output, error);
}

gboolean
mv_command_export (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  guint64 width = 0, height = 0;

  if (!mv_request_add_measures (request, session, error))
    return FALSE;
  if (ends_in (request->output, "mvnet"))
    return export_project (session, request->output, error);
  if (ends_in (request->output, "graphml"))
    return export_graphml (session, request, error);
  return parse_size (request->size, &width, &height, error) &&
         mv_figure_export (session, request->view ? request->view : "graph", (int) width,
                           (int) height, request->output, error);
}
