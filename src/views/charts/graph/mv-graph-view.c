#include "views/charts/graph/mv-graph-view.h"

#include "layout/ring/mv-ring-layout.h"
#include "render/layouts/landscape/mv-terrain-layer.h"
#include "render/layouts/pursuit/mv-biplot-layer.h"
#include "render/layouts/ring/mv-ring-layer.h"
#include "render/scene/mv-pair.h"
#include "views/layouts/ring/mv-ring-input.h"

#include <glib/gi18n.h>

struct _MvGraphView {
  MvPlot parent_instance;
  gboolean switching; /* to a layout that has not shown its first frame yet */
  gboolean dragging;
  MvPositions *last; /* that were announced */
  MvSceneLayers *layers;
  MvRingInput ring_input;
  MvBitset *picked; /* lent to the scene */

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

static MvRingInput *
ring_input_of (MvCanvas *canvas)
{
  return &MV_GRAPH_VIEW (canvas)->ring_input;
}

static void
pick_blocks (MvGraphView *self, MvScene *scene)
{
  g_clear_pointer (&self->picked, mv_bitset_unref);
  self->picked = mv_ring_layer_get_picked (scene->ring, mv_canvas_get_session (MV_CANVAS (self)));
  /* An undo may have changed the blocks under the hand. */
  if ((self->ring_input.hovered && self->ring_input.hovered->size != scene->ring->n_blocks) ||
      (self->ring_input.held && self->ring_input.held->size != scene->ring->n_blocks))
    mv_ring_input_clear (&self->ring_input);
  if (self->ring_input.hovered != NULL)
    mv_bitset_unite (self->picked, self->ring_input.hovered);
  scene->picked = self->picked;
}

/* Sets the scene's style and positions, and has the art join. FALSE if there is nothing to draw. */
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
    /* It may not have heard of the last change yet. */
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
  if (scene->ring != NULL)
    pick_blocks (self, scene);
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

/* A file gets both pictures. */
static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvGraphView *self = MV_GRAPH_VIEW (canvas);
  MvSession *session = mv_canvas_get_session (canvas);
  MvScene blank = { .emphasis = mv_session_get_selection (session), .exporting = TRUE },
          scenes[2] = { blank, blank };

  if (self->partner != NULL && mv_canvas_is_exporting (canvas) && stage (self, &scenes[0]) &&
      stage (self->partner, &scenes[1]))
    mv_pair_draw (scenes, mv_session_get_group (session, MV_GRAPH_CAMERA), cr, width, height);
  else
    PARENT->draw (canvas, cr, width, height);
}

static int
measure_export_width (MvCanvas *canvas)
{
  return gtk_widget_get_width (GTK_WIDGET (canvas)) * (MV_GRAPH_VIEW (canvas)->partner ? 2 : 1);
}

static MvOrigin
get_origin (MvPlot *plot)
{
  MvLayout *layout = mv_layouts_get_shown (mv_canvas_get_session (MV_CANVAS (plot)));

  return MV_IS_RING_LAYOUT (layout) || (MV_LAYOUT_GET_CLASS (layout)->inputs & MV_CHANGE_FEATURES)
             ? MV_ORIGIN_FEATURES
             : MV_ORIGIN_STRUCTURE;
}

static void
move (MvPlot *plot, const MvBitset *nodes, double dx, double dy)
{
  mv_runner_move (runner_of (plot), nodes, dx, dy);
}

static void
describe_projection (MvCanvas *canvas)
{
  const MvBiplot *biplot =
      mv_layout_get_biplot (mv_layouts_get_shown (mv_canvas_get_session (canvas)));
  g_autofree char *text = biplot ? mv_biplot_layer_describe (biplot) : g_strdup ("");

  mv_canvas_describe (canvas, text);
}

/* In the slider's own undo step, which has this key. */
static void
follow_hill (MvGraphView *self)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  g_autoptr (MvBitset) nodes = mv_terrain_layer_follow_level (self->layers, session);

  if (nodes == NULL || mv_bitset_equal (nodes, mv_session_get_selection (session)))
    return;
  mv_session_begin_keyed (session, _ ("Foot of a hill"), MV_SURFACES ".hill-level");
  mv_session_select (session, nodes, MV_ORIGIN_FEATURES, NULL);
  mv_session_end (session);
}

static void
changed (MvCanvas *canvas, guint news)
{
  MvGraphView *self = MV_GRAPH_VIEW (canvas);
  const MvPositions *positions = mv_runner_get_positions (runner_of (self));
  /* A projection sends no previews on its way to a new picture. */
  gboolean jumps = positions != NULL && positions->projection != NULL;

  if (news & MV_NEWS_STYLE)
    g_clear_pointer (&self->second_style, mv_style_unref);
  PARENT->changed (canvas, news);
  if (news & MV_CHANGE_METHOD) {
    mv_ring_input_clear (&self->ring_input);
    mv_canvas_describe (canvas, NULL);
  }
  self->switching |= (news & MV_CHANGE_METHOD) != 0;
  self->switching |= jumps && positions != self->last && !self->dragging;
  if (jumps && (news & MV_NEWS_FRAME) && !self->dragging)
    describe_projection (canvas);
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
  if (news & MV_CHANGE_APPEARANCE)
    follow_hill (self);
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  if (!mv_ring_input_hover (ring_input_of (canvas), at))
    PARENT->hover (canvas, at);
}

static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  if (!mv_ring_input_press (ring_input_of (canvas), pointer))
    PARENT->press (canvas, pointer);
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MV_GRAPH_VIEW (canvas)->dragging = TRUE;
  if (!mv_ring_input_drag (ring_input_of (canvas), pointer))
    PARENT->drag (canvas, pointer);
  MV_GRAPH_VIEW (canvas)->dragging = FALSE;
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  if (!mv_ring_input_release (ring_input_of (canvas), pointer))
    PARENT->release (canvas, pointer);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  if (!mv_ring_input_key (ring_input_of (canvas), value, modifiers))
    return PARENT->key (canvas, value, modifiers);
  mv_plot_forget_cursor (MV_PLOT (canvas));
  return TRUE;
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  char *text = mv_ring_input_tooltip (ring_input_of (canvas), at);

  return text ? text : PARENT->tooltip (canvas, at);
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
  mv_ring_input_clear (&MV_GRAPH_VIEW (object)->ring_input);
  g_clear_pointer (&MV_GRAPH_VIEW (object)->last, mv_positions_unref);
  g_clear_pointer (&MV_GRAPH_VIEW (object)->picked, mv_bitset_unref);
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
  canvas_class->draw = draw;
  canvas_class->measure_export_width = measure_export_width;
  canvas_class->hover = hover;
  canvas_class->press = press;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
  plot_class->camera = MV_GRAPH_CAMERA;
  plot_class->fill = fill;
  plot_class->get_origin = get_origin;
  plot_class->move = move;
}

static void
mv_graph_view_init (MvGraphView *self)
{
  self->ring_input = (MvRingInput){ MV_PLOT (self), .last = MV_NONE };
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Graph canvas"), -1);
}

GtkWidget *
mv_graph_view_new (MvWorkspace *workspace)
{
  return g_object_new (MV_TYPE_GRAPH_VIEW, "workspace", workspace, NULL);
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
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Second graph canvas"), -1);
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
