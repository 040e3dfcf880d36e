#include "views/charts/graph/mv-graph-view.h"

#include "render/scene/mv-pair.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvGraphView, mv_graph_view, MV, GRAPH_VIEW, MvPlot)

struct _MvGraphView {
  MvPlot parent_instance;
  gboolean switching; /* to a layout that has not shown its first frame yet */
  gboolean dragging;
  MvPositions *last; /* the positions of the last "changed" */
  MvSceneLayers *layers;

  MvGraphView *partner;              /* while there are two pictures */
  MvCompareSession *compare_session; /* the second's, with its runner and its style; else NULL */
  MvRunner *second_runner;
  MvStyle *second_style;
};

G_DEFINE_FINAL_TYPE (MvGraphView, mv_graph_view, MV_TYPE_PLOT)

static MvRunner *
runner_of (gpointer self)
{
  return mv_workspace_get_runner (mv_canvas_get_workspace (self));
}

#define PARENT MV_CANVAS_CLASS (mv_graph_view_parent_class)

/* Sets the scene's style and positions, and has the layers join. FALSE if there is no picture. */
static gboolean
stage (MvGraphView *self, MvScene *scene)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));

  MvSession *session = self->compare_session
                           ? mv_compare_session_get_session (self->compare_session)
                           : mv_workspace_get_session (workspace);

  scene->style = mv_workspace_get_style (workspace);
  scene->positions = mv_runner_get_positions (runner_of (self));
  if (self->compare_session != NULL) {
    /* The second session may not have followed the last change yet. */
    if (scene->positions == NULL ||
        mv_session_get_data (session) != mv_session_get_data (mv_workspace_get_session (workspace)))
      return FALSE;
    if (self->second_style == NULL)
      self->second_style = mv_style_new (session, &scene->style->theme);
    scene->style = self->second_style;
    if (scene->positions->state == MV_POSITIONS_SETTLED)
      scene->positions = mv_compare_session_align (self->compare_session,
                                                   mv_runner_get_positions (self->second_runner));
  }
  scene->layers = self->layers;
  mv_scene_add_layout (scene, session);
  scene->orbit = mv_workspace_get_group (workspace, MV_ORBIT);
  scene->fixed |= self->compare_session != NULL;
  return scene->positions != NULL;
}

static const char *
fill (MvPlot *plot, MvScene *scene)
{
  MvGraphView *self = MV_GRAPH_VIEW (plot);
  MvScene other = *scene;

  if (scene->style->snapshot->network->n_nodes == 0)
    return mv_session_get_whole (mv_canvas_get_session (MV_CANVAS (plot)))->n_nodes > 0
               ? _ ("The filters hide every node.")
               : _ ("This network has no nodes.");
  if (!stage (self, scene))
    return _ ("Laying out the network…");
  if (self->partner != NULL && stage (self->partner, &other))
    mv_pair_link (scene, &other);
  return NULL;
}

static MvOrigin
get_origin (MvPlot *plot)
{
  const MvLayoutClass *klass =
      MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (mv_canvas_get_session (MV_CANVAS (plot))));

  return klass->by_attributes || (klass->inputs & MV_CHANGE_FEATURES) ? MV_ORIGIN_FEATURES
                                                                      : MV_ORIGIN_STRUCTURE;
}

static void
move (MvPlot *plot, const MvBitset *nodes, double dx, double dy)
{
  mv_runner_move (runner_of (plot), nodes, dx, dy);
}

static const MvLayoutUi *
ui_of (MvCanvas *canvas)
{
  return mv_layout_ui_find (mv_canvas_get_workspace (canvas));
}

static void
changed (MvCanvas *canvas, guint news)
{
  MvGraphView *self = MV_GRAPH_VIEW (canvas);
  const MvPositions *positions = mv_runner_get_positions (runner_of (self));
  MvLayout *layout = mv_layouts_get_shown (mv_canvas_get_session (canvas));
  /* A projection sends no previews on its way to a new picture. */
  gboolean jumps = positions != NULL && mv_layout_is_linear (layout);

  if (news & MV_NEWS_STYLE)
    g_clear_pointer (&self->second_style, mv_style_unref);
  PARENT->changed (canvas, news);
  if (news & MV_CHANGE_METHOD)
    mv_canvas_describe (canvas, NULL);
  self->switching |= (news & MV_CHANGE_METHOD) != 0;
  self->switching |= jumps && positions != self->last && !self->dragging;
  if ((news & MV_NEWS_FRAME) && positions != NULL && !self->dragging && ui_of (canvas)->describe) {
    g_autofree char *text = ui_of (canvas)->describe (layout);

    mv_canvas_describe (canvas, text);
  }
  if (positions != NULL && positions != self->last) {
    g_clear_pointer (&self->last, mv_positions_unref);
    self->last = mv_positions_ref (positions);
  }
  if (self->switching && positions != NULL) {
    self->switching = FALSE;
    mv_plot_animate (MV_PLOT (self));
  } else if (news &
             (MV_NEWS_FRAME | MV_CHANGE_POSITIONS | MV_CHANGE_LAYOUT | MV_CHANGE_APPEARANCE)) {
    mv_plot_mark_moving (MV_PLOT (self));
  } else if (jumps && (news & MV_CHANGE_PANELS)) {
    mv_canvas_invalidate (canvas);
  }
  if (news & MV_CHANGE_APPEARANCE) {
    MV_SCENE_LAYERS_FOREACH (layer, self->layers, follow)
      layer->kind->follow (layer->self, mv_canvas_get_session (canvas));
  }
}

static const MvPlotHandlers *
get_handlers (MvPlot *plot)
{
  return ui_of (MV_CANVAS (plot))->handlers;
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MV_GRAPH_VIEW (canvas)->dragging = TRUE;
  PARENT->drag (canvas, pointer);
  MV_GRAPH_VIEW (canvas)->dragging = FALSE;
}

/* A camera that went on fitting would make the nodes that remain jump. */
static void
on_narrowing (MvPlot *self, MvSession *session)
{
  MvOptions *camera = mv_session_get_group (session, MV_GRAPH_CAMERA);
  const MvStyle *style = mv_workspace_get_style (mv_canvas_get_workspace (MV_CANVAS (self)));
  MvScene scene;

  if (MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (session))->rests &&
      mv_options_get_real (camera, "span") == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)) &&
      !mv_runner_is_busy (runner_of (self)) &&
      style->snapshot == mv_session_get_snapshot (session) && mv_plot_get_scene (self, &scene))
    mv_camera_hold (&scene.camera, camera);
}

static void
constructed (GObject *object)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (object));

  G_OBJECT_CLASS (mv_graph_view_parent_class)->constructed (object);
  g_signal_connect_object (mv_workspace_get_session (workspace), "narrowing",
                           G_CALLBACK (on_narrowing), object, G_CONNECT_SWAPPED);
  MV_GRAPH_VIEW (object)->layers = mv_scene_layers_new (
      mv_workspace_get_jobs (workspace), (void (*) (gpointer)) mv_canvas_invalidate, object);
  g_signal_connect_object (mv_workspace_get_group (workspace, MV_ORBIT), "notify",
                           G_CALLBACK (mv_plot_mark_moving), object, G_CONNECT_SWAPPED);
}

static void
finalize (GObject *object)
{
  mv_scene_layers_free (MV_GRAPH_VIEW (object)->layers);
  g_clear_pointer (&MV_GRAPH_VIEW (object)->second_style, mv_style_unref);
  g_clear_pointer (&MV_GRAPH_VIEW (object)->last, mv_positions_unref);
  G_OBJECT_CLASS (mv_graph_view_parent_class)->finalize (object);
}

static void
mv_graph_view_class_init (MvGraphViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);
  MvPlotClass *plot_class = MV_PLOT_CLASS (klass);

  G_OBJECT_CLASS (klass)->constructed = constructed;
  G_OBJECT_CLASS (klass)->finalize = finalize;
  canvas_class->changed = changed;
  canvas_class->drag = drag;
  plot_class->camera = MV_GRAPH_CAMERA;
  plot_class->fill = fill;
  plot_class->get_origin = get_origin;
  plot_class->move = move;
  plot_class->get_handlers = get_handlers;
}

static void
mv_graph_view_init (MvGraphView *self)
{
  mv_widget_name (GTK_WIDGET (self), _ ("Graph canvas"), NULL);
}

GtkWidget *
mv_graph_view_new (MvWorkspace *workspace)
{
  return g_object_new (mv_graph_view_get_type (), "workspace", workspace, NULL);
}

GtkWidget *
mv_graph_view_new_second (GtkWidget *first, MvCompareSession *compare_session, MvRunner *runner)
{
  MvGraphView *self =
      MV_GRAPH_VIEW (mv_graph_view_new (mv_canvas_get_workspace (MV_CANVAS (first))));

  self->partner = MV_GRAPH_VIEW (first);
  self->partner->partner = self;
  self->compare_session = compare_session;
  self->second_runner = runner;
  mv_widget_name (GTK_WIDGET (self), _ ("Second graph canvas"), NULL);
  return GTK_WIDGET (self);
}

void
mv_graph_view_part (GtkWidget *first)
{
  MvGraphView *second = g_steal_pointer (&MV_GRAPH_VIEW (first)->partner);

  second->partner = NULL;
  second->compare_session = NULL;
  second->second_runner = NULL;
}
