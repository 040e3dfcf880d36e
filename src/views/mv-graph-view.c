#include "views/mv-graph-view.h"

#include <glib/gi18n.h>

struct _MvGraphView {
  MvPlot parent_instance;
  gboolean switching; /* to a layout that has not shown its first frame yet */
};

G_DEFINE_FINAL_TYPE (MvGraphView, mv_graph_view, MV_TYPE_PLOT)

static MvRunner *
runner_of (gpointer self)
{
  return mv_workspace_get_runner (mv_canvas_get_workspace (self));
}

static const char *
fill (MvPlot *plot, MvScene *scene)
{
  scene->positions = mv_runner_get_positions (runner_of (plot));
  if (scene->style->snapshot->network->n_nodes == 0)
    return _ ("This network has no nodes.");
  return scene->positions == NULL ? _ ("Laying out the network…") : NULL;
}

static MvOrigin
get_origin (MvPlot *plot)
{
  MvLayout *layout = mv_layouts_get_shown (mv_canvas_get_session (MV_CANVAS (plot)));

  return MV_LAYOUT_GET_CLASS (layout)->inputs & MV_CHANGE_FEATURES ? MV_ORIGIN_FEATURES
                                                                   : MV_ORIGIN_STRUCTURE;
}

static void
move (MvPlot *plot, const MvBitset *nodes, double dx, double dy)
{
  mv_runner_move (runner_of (plot), nodes, dx, dy);
}

static void
changed (MvCanvas *canvas, guint news)
{
  MvGraphView *self = MV_GRAPH_VIEW (canvas);

  MV_CANVAS_CLASS (mv_graph_view_parent_class)->changed (canvas, news);
  self->switching |= (news & MV_CHANGE_METHOD) != 0;
  if (self->switching && mv_runner_get_positions (runner_of (self)) != NULL) {
    self->switching = FALSE;
    mv_plot_animate (MV_PLOT (self));
  } else if (news & (MV_NEWS_FRAME | MV_CHANGE_POSITIONS | MV_CHANGE_APPEARANCE)) {
    mv_plot_hurry (MV_PLOT (self));
  }
}

static void
mv_graph_view_class_init (MvGraphViewClass *klass)
{
  MvPlotClass *plot_class = MV_PLOT_CLASS (klass);

  MV_CANVAS_CLASS (klass)->changed = changed;
  plot_class->camera = MV_GRAPH_CAMERA;
  plot_class->fill = fill;
  plot_class->get_origin = get_origin;
  plot_class->move = move;
}

static void
mv_graph_view_init (MvGraphView *self)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Graph canvas"), -1);
}

GtkWidget *
mv_graph_view_new (MvWorkspace *workspace)
{
  return g_object_new (MV_TYPE_GRAPH_VIEW, "workspace", workspace, NULL);
}
