/* What the files of a plot share. */
#pragma once
#include "views/base/mv-plot.h"

typedef enum {
  MV_DRAG_MODE_NONE,
  MV_DRAG_MODE_BRUSH,
  MV_DRAG_MODE_PAN,
  MV_DRAG_MODE_NODES,
  MV_DRAG_MODE_ORBIT,
} MvDragMode;

typedef enum {
  MV_CURSOR_TARGET_NODE,
  MV_CURSOR_TARGET_LEGEND,
  MV_CURSOR_TARGET_PART,
} MvCursorTarget;

typedef struct {
  MvCursorTarget target;
  guint place;  /* among the lines of the legend, or the parts */
  guint centre; /* the node whose neighbours are being visited, or MV_NONE */
} MvCursor;

/* What the pointer and the keys are doing. */
typedef struct {
  MvDragMode drag_mode;
  MvPixel last;
  GArray *outline; /* of the brush, in MvPixel */
  MvBitset *held;  /* the nodes that are dragged */
  gboolean owns_hover;
  gboolean over_part; /* of a scene layer */
  double pinch;
  MvCursor cursor;
} MvPlotInput;

MvPlotInput *mv_plot_get_input (MvPlot *self);
void mv_plot_input_class_init (MvCanvasClass *klass);
void mv_plot_input_init (MvPlot *self);

void mv_plot_set_hover (MvPlot *self, guint node);

gboolean mv_plot_cursor_key (MvPlot *self, const MvScene *scene, guint key,
                             GdkModifierType modifiers);
void mv_plot_forget_cursor (MvPlot *self);
void mv_plot_cursor_leave_group (MvPlot *self);
void mv_plot_cursor_draw (MvPlot *self, const MvScene *scene, cairo_t *cr);

void mv_plot_orbit_drag (MvPlot *self, const MvScene *scene, double dx, double dy);
gboolean mv_plot_orbit_key (MvPlot *self, const MvScene *scene, guint value,
                            GdkModifierType modifiers);
