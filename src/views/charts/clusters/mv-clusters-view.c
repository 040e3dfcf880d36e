#include "views/charts/clusters/mv-clusters-view.h"

#include "analysis/clusters/mv-clusters.h"
#include "model/data/mv-attribute.h"
#include "model/util/mv-text.h"
#include "render/charts/clusters/mv-cluster-rows.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define MARGIN 12

G_DECLARE_FINAL_TYPE (MvClustersView, mv_clusters_view, MV, CLUSTERS_VIEW, MvRows)

struct _MvClustersView {
  MvRows parent_instance;
};

G_DEFINE_FINAL_TYPE (MvClustersView, mv_clusters_view, MV_TYPE_ROWS)

static const MvClustering *
clustering_of (gpointer self)
{
  return mv_session_get_clustering (mv_canvas_get_session (self));
}

static MvBitset *
select_cluster (gpointer self, guint row)
{
  return mv_attribute_select ((MvAttribute){ clustering_of (self)->column, row });
}

static guint
prepare (MvRows *rows, const char **notice)
{
  const MvClustering *clustering = clustering_of (rows);

  *notice = clustering == NULL || clustering->stale
                ? mv_results_explain (mv_canvas_get_results (MV_CANVAS (rows)), &mv_cluster_result)
                : _ ("No clusters. Tick an attribute that differs between the nodes, then choose "
                     "how many clusters to look for.");
  return clustering ? clustering->k : 0;
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & (MV_NEWS_STYLE | MV_CHANGE_SELECTION))
    mv_rows_outdate (MV_ROWS (canvas));
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  mv_cluster_rows_draw_heading (pen, line);
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (rows));

  mv_cluster_rows_draw (mv_workspace_get_session (workspace), mv_workspace_get_style (workspace),
                        pen, row, line);
}

static gboolean
is_colouring (gpointer self)
{
  return mv_workspace_get_style (mv_canvas_get_workspace (self))->fill.column ==
         clustering_of (self)->column;
}

static char *
describe (MvRows *rows, guint row)
{
  const MvClustering *clustering = clustering_of (rows);
  guint size = clustering->column->level_counts[row];
  g_autofree char *count = mv_text_count (size);

  return mv_text_phrase (ngettext ("Cluster %u: %s\n%s node, silhouette %.2f",
                                   "Cluster %u: %s\n%s nodes, silhouette %.2f", size),
                         row + 1, clustering->names[row], count, clustering->silhouettes[row]);
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  guint row = mv_rows_pick (MV_ROWS (canvas), at.y);

  if (at.y < mv_rows_locate (MV_ROWS (canvas), 0).height)
    return g_strdup (_ ("A silhouette near 1 marks a distinct cluster. Near 0, its nodes are about "
                        "as close to another one."));
  if (row != MV_NONE && at.x < MARGIN + 14 && !is_colouring (canvas))
    return g_strdup (_ ("Its colour once the nodes are coloured by the clusters"));
  return row != MV_NONE ? describe (MV_ROWS (canvas), row) : NULL;
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  MvSession *session = mv_canvas_get_session (canvas);
  guint row = at ? mv_rows_pick (MV_ROWS (canvas), at->y) : MV_NONE;
  gboolean free = mv_bitset_is_empty (mv_session_get_selection (session));
  g_autoptr (MvBitset) nodes = row != MV_NONE && free ? select_cluster (canvas, row) : NULL;

  MV_CANVAS_CLASS (mv_clusters_view_parent_class)->hover (canvas, at);
  mv_session_set_highlight (session, nodes);
}

static void
activate (MvCanvas *canvas, guint row, GdkModifierType modifiers)
{
  g_autoptr (MvBitset) nodes = select_cluster (canvas, row);

  mv_rows_set_cursor (MV_ROWS (canvas), row);
  mv_session_set_highlight (mv_canvas_get_session (canvas), NULL);
  mv_workspace_pick (mv_canvas_get_workspace (canvas), nodes, modifiers, MV_ORIGIN_FEATURES, NULL);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  guint row = mv_rows_pick (MV_ROWS (canvas), pointer->start.y);

  if (row != MV_NONE && pointer->button == GDK_BUTTON_PRIMARY)
    activate (canvas, row, pointer->modifiers);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  guint row = mv_rows_get_cursor (MV_ROWS (canvas));

  if (row == MV_NONE || (value != GDK_KEY_Return && value != GDK_KEY_space))
    return MV_CANVAS_CLASS (mv_clusters_view_parent_class)->key (canvas, value, modifiers);
  activate (canvas, row, value == GDK_KEY_space ? GDK_CONTROL_MASK : modifiers);
  return TRUE;
}

static void
mv_clusters_view_class_init (MvClustersViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);
  MvRowsClass *rows_class = MV_ROWS_CLASS (klass);

  rows_class->prepare = prepare;
  rows_class->draw_heading = draw_heading;
  rows_class->draw_row = draw_row;
  rows_class->describe = describe;
  canvas_class->changed = changed;
  canvas_class->hover = hover;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
}

static void
mv_clusters_view_init (MvClustersView *self)
{
  mv_widget_name (GTK_WIDGET (self), _ ("k-means clusters"), NULL);
}

GtkWidget *
mv_clusters_view_new (MvWorkspace *workspace)
{
  MvCanvas *self = g_object_new (mv_clusters_view_get_type (), "workspace", workspace, NULL);

  mv_canvas_watch (self, &mv_cluster_result, G_CALLBACK (mv_rows_outdate));
  return GTK_WIDGET (self);
}
