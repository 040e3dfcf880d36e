/* Usage: bench-scale WORK FILE…
 * One piece of work on a large network, timed apart from all else. Prints "name: value" lines.
 * WORK is read, mds, kmeans, significance, edges, save or cancel. "edges" needs a project with
 * positions, and leaves out cairo if MVNET_NO_PEER is set. */
#include "analysis/clusters/mv-clusters.h"
#include "analysis/mds/mv-mds.h"
#include "analysis/significance/mv-significance.h"
#include "io/mv-open.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "render/scene/mv-edges.h"

#include <glib/gstdio.h>

#define N_CLUSTERS 8
#define WIDTH 1200
#define HEIGHT 800

static gint64 start;

static void
report (const char *name, double value)
{
  g_print ("%s: %.12g\n", name, value);
}

/* Each time runs from the last. */
static void
lap (const char *name)
{
  if (name != NULL)
    report (name, (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC);
  start = g_get_monotonic_time ();
}

static void
describe_network (MvSession *session)
{
  const MvNetwork *network = mv_session_get_data (session);
  double sum = 0;

  for (guint c = 0; c < network->nodes->n_columns; c++)
    if (*network->nodes->columns[c]->name == 'x' && network->nodes->columns[c]->name[1] != '\0')
      sum += network->nodes->columns[c]->mean * network->n_nodes;
  report ("answer", network->n_nodes + network->edges->n_edges + sum);
}

static void
time_mds (MvSession *session)
{
  g_autoptr (MvEmbedding) embedding =
      mv_mds_compute (mv_session_get_snapshot (session), MV_DISTANCE_EUCLIDEAN, FALSE, NULL);

  lap ("seconds");
  report ("answer", embedding->explained[0] + embedding->explained[1]);
}

static void
time_kmeans (MvSession *session)
{
  g_autoptr (MvClustering) clusters =
      mv_clusters_compute (mv_session_get_snapshot (session), N_CLUSTERS, NULL, FALSE, NULL);

  lap ("seconds");
  report ("answer", clusters->inertia);
}

/* The ranks are found once, when the data arrives. */
static void
time_significance (MvSession *session)
{
  g_autoptr (MvRanks) ranks = mv_ranks_new (mv_session_get_snapshot (session)->active);
  g_autoptr (MvBitset) group = mv_bitset_new (mv_session_get_data (session)->n_nodes);
  double sum = 0;

  lap ("ranks");
  for (guint i = 0; i < group->size; i += 5)
    mv_bitset_add (group, i);
  lap (NULL);

  g_autoptr (MvComparison) comparison = mv_significance_compare (ranks, group, NULL);

  lap ("seconds");
  for (guint f = 0; f < comparison->n_tested; f++)
    sum += comparison->contrasts[comparison->by_p[f]].p;
  report ("answer", sum);
}

/* A path with many edges would take cairo far longer than a stroke for each. */
static void
stroke_edges (const MvScene *scene, cairo_t *cr)
{
  const MvGraph *graph = scene->style->snapshot->graph;

  cairo_set_antialias (cr, CAIRO_ANTIALIAS_FAST);
  cairo_set_line_width (cr, 0.6);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.1);
  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      if (graph->neighbours[k] > i) {
        MvPixel a = mv_scene_locate (scene, i), b = mv_scene_locate (scene, graph->neighbours[k]);

        cairo_move_to (cr, a.x, a.y);
        cairo_line_to (cr, b.x, b.y);
        cairo_stroke (cr);
      }
}

/* The share of the pixels that are clearly inked. */
static double
measure_cover (cairo_surface_t *image)
{
  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (image);
  guint n = 0;

  for (guint i = 0; i < WIDTH * HEIGHT; i++)
    n += (pixels[i] >> 24) > 0;
  return (double) n / (WIDTH * HEIGHT);
}

static void
time_edges (MvSession *session)
{
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  g_autoptr (MvStyle) style = mv_style_new (session, &theme);
  MvScene scene = { style, mv_layout_get_positions (mv_layouts_get_shown (session)) };

  mv_scene_frame (&scene, mv_session_get_group (session, MV_GRAPH_CAMERA), WIDTH, HEIGHT);
  for (int peer = 0; peer <= (g_getenv ("MVNET_NO_PEER") == NULL); peer++) {
    cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create (image);
    g_auto (MvPen) pen = mv_pen_make (cr, &theme);

    lap (NULL);
    if (peer) {
      stroke_edges (&scene, cr);
    } else {
      MvMarks marks = mv_marks_begin (&pen, style->snapshot->graph->n_links);

      mv_edges_draw (&scene, &marks, 1, 1);
      mv_marks_end (&marks);
    }
    cairo_surface_flush (image);
    lap (peer ? "peer seconds" : "seconds");
    report (peer ? "peer answer" : "answer", measure_cover (image));
    cairo_destroy (cr);
    cairo_surface_destroy (image);
  }
}

static void
time_save (MvSession *session)
{
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);
  g_autofree char *path = NULL;

  g_close (g_file_open_tmp ("bench-XXXXXX.mvnet", &path, NULL), NULL);
  report ("answer", mv_project_write (groups, path, NULL));
  lap ("seconds");
  g_unlink (path);
}

typedef struct {
  MvSession *session;
  const char *const *paths;
  int work;
  MvProgress *progress;
} Attempt;

static gpointer
attempt (gpointer data)
{
  const Attempt *self = data;
  const MvSnapshot *snapshot = mv_session_get_snapshot (self->session);
  g_autoptr (MvLayout) layout = mv_layout_freeze (mv_layouts_get_shown (self->session));
  g_autoptr (MvPositions) empty = mv_positions_new (snapshot->graph->n_nodes, MV_POSITIONS_EMPTY);
  g_autoptr (MvNetwork) network =
      self->work == 0 ? mv_import (self->paths, self->progress, NULL) : NULL;
  g_autoptr (MvPositions) positions =
      self->work == 1
          ? MV_LAYOUT_GET_CLASS (layout)->run (layout, snapshot, empty, self->progress, NULL)
          : NULL;
  g_autoptr (MvClustering) clusters =
      self->work == 2 ? mv_clusters_compute (snapshot, N_CLUSTERS, NULL, TRUE, self->progress)
                      : NULL;

  return NULL;
}

/* From cancelling until the worker has let go, at several moments of each work. */
static void
time_cancelling (MvSession *session, const char *const *paths)
{
  for (int work = 0; work < 3; work++)
    for (gulong wait = 20000; wait < (work == 1 ? 3000000 : 500000); wait = wait * 3 / 2) {
      Attempt self = { session, paths, work, mv_progress_new (NULL, NULL) };
      GThread *thread = g_thread_new ("attempt", attempt, &self);

      g_usleep (wait);
      lap (NULL);
      mv_progress_cancel (self.progress);
      g_thread_join (thread);
      lap (work == 0 ? "reading" : work == 1 ? "layout" : "clustering");
      mv_progress_free (self.progress);
    }
}

int
main (int argc, char **argv)
{
  static const struct {
    const char *name;
    void (*func) (MvSession *session);
  } works[] = {
    { "read", describe_network },          { "mds", time_mds },     { "kmeans", time_kmeans },
    { "significance", time_significance }, { "edges", time_edges }, { "save", time_save },
  };
  g_autoptr (MvSession) session = mv_layouts_new_session ();
  g_autoptr (GError) error = NULL;
  const char *const *paths = (const char *const *) argv + MIN (argc, 2);

  lap (NULL);
  if (argc > 2 && g_str_equal (argv[1], "read")) {
    g_autoptr (MvNetwork) network = mv_import (paths, NULL, &error);

    lap ("seconds");
    if (network != NULL)
      mv_session_start (session, network);
  } else if (argc > 2) {
    mv_open (session, paths, NULL, NULL, &error);
  }
  if (argc < 3 || error != NULL) {
    g_printerr ("%s\n", error ? error->message : "Usage: bench-scale WORK FILE...");
    return 1;
  }
  lap (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (works); i++)
    if (g_str_equal (argv[1], works[i].name))
      works[i].func (session);
  if (g_str_equal (argv[1], "cancel"))
    time_cancelling (session, paths);
  return 0;
}
