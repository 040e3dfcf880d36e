/* The base of the graph canvas and the scatterplot: a scene that can be panned, zoomed, hovered and
 * brushed, by pointer and by keyboard. */
#pragma once
#include "render/scene/mv-scene.h"
#include "views/base/mv-canvas.h"

#define MV_TYPE_PLOT (mv_plot_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvPlot, mv_plot, MV, PLOT, MvCanvas)

/* A plot offers each event to these first. TRUE, or a text, keeps it from the plot. Each is
 * optional. */
typedef struct {
  gboolean (*hover) (MvCanvas *canvas, const MvScene *scene, const MvPixel *at);
  gboolean (*press) (MvCanvas *canvas, const MvScene *scene, const MvPointer *pointer);
  gboolean (*drag) (MvCanvas *canvas, const MvScene *scene, const MvPointer *pointer);
  gboolean (*release) (MvCanvas *canvas, const MvScene *scene, const MvPointer *pointer);
  gboolean (*key) (MvCanvas *canvas, const MvScene *scene, guint key, GdkModifierType modifiers);
  char *(*tooltip) (MvCanvas *canvas, const MvScene *scene, MvPixel at);
} MvPlotHandlers;

struct _MvPlotClass {
  MvCanvasClass parent_class;

  const char *camera; /* its option group */

  /* Sets the scene's positions and what else is its own. Returns NULL, or what to say instead when
   * there is nothing to draw. */
  const char *(*fill) (MvPlot *self, MvScene *scene);

  /* How a selection that is made here was picked. */
  MvOrigin (*get_origin) (MvPlot *self);

  /* Optional: the nodes are dragged by this much, in the layout's units. */
  void (*move) (MvPlot *self, const MvBitset *nodes, double dx, double dy);

  /* Optional, and may return NULL. */
  const MvPlotHandlers *(*get_handlers) (MvPlot *self);
};

/* The scene as it stands, valid until the next change. FALSE if there is none. */
gboolean mv_plot_get_scene (MvPlot *self, MvScene *scene);

/* The nodes will glide from where they were last drawn to their next places. */
void mv_plot_animate (MvPlot *self);

/* The picture is moving, and may be rough until it rests. */
void mv_plot_mark_moving (MvPlot *self);

/* Each makes an undo step, or joins the last such step. */
void mv_plot_zoom (MvPlot *self, double factor, const MvPixel *centre);
void mv_plot_pan (MvPlot *self, double dx, double dy);
void mv_plot_fit (MvPlot *self);

/* Zooms about the node at the cursor, or else the one nearest the middle, so that a button or a key
 * never leads into empty space. */
void mv_plot_zoom_on_node (MvPlot *self, double factor);

/* Whether the last picture was in three dimensions. The signal "solid-changed" follows it. */
gboolean mv_plot_is_solid (MvPlot *self);

/* `angle` is a choice of the option of that name in MV_ORBIT. */
void mv_plot_look_from (MvPlot *self, const char *angle);
