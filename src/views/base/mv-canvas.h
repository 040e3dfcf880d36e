/* The base of the views that draw themselves. It keeps their picture until it is outdated, and
 * turns GTK's events into plain calls. Construct one with the property "workspace". */
#pragma once
#include "render/scene/mv-camera.h"
#include "views/base/mv-workspace.h"

typedef struct {
  MvPixel start, at;
  guint button;
  GdkModifierType modifiers; /* when it was pressed */
  gboolean moved;            /* far enough to be a drag rather than a click */
  GArray *trail;             /* every MvPixel that it has passed, also between two frames */
  MvBitset *before;          /* the selection when it was pressed */
} MvPointer;

#define MV_TYPE_CANVAS (mv_canvas_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvCanvas, mv_canvas, MV, CANVAS, GtkWidget)

/* All but `draw` and `changed` are optional. */
struct _MvCanvasClass {
  GtkWidgetClass parent_class;

  void (*changed) (MvCanvas *self, guint news);

  /* The picture, background included. */
  void (*draw) (MvCanvas *self, cairo_t *cr, double width, double height);

  /* What follows the pointer or the focus. gtk_widget_queue_draw() renews just this. */
  void (*draw_overlay) (MvCanvas *self, cairo_t *cr);

  void (*hover) (MvCanvas *self, const MvPixel *at); /* NULL when the pointer leaves */
  void (*press) (MvCanvas *self, const MvPointer *pointer);
  void (*drag) (MvCanvas *self, const MvPointer *pointer);
  void (*release) (MvCanvas *self, const MvPointer *pointer);
  /* A key of the keypad arrives as the same key of the main keyboard, such as Return for Enter. */
  gboolean (*key) (MvCanvas *self, guint key, GdkModifierType modifiers);
  char *(*tooltip) (MvCanvas *self, MvPixel at);
};

MvWorkspace *mv_canvas_get_workspace (MvCanvas *self);
MvSession *mv_canvas_get_session (MvCanvas *self);
MvResults *mv_canvas_get_results (MvCanvas *self);
const MvTheme *mv_canvas_get_theme (MvCanvas *self);

/* As mv_workspace_watch(). If the user has cancelled the result, a click or Enter resumes it. */
void mv_canvas_watch (MvCanvas *self, const MvResultKind *kind, GCallback func);

/* NULL when the pointer is elsewhere. */
const MvPixel *mv_canvas_get_pointer (MvCanvas *self);

void mv_canvas_invalidate (MvCanvas *self);

/* Paints the background, with `text` in the middle. */
void mv_canvas_draw_notice (MvCanvas *self, cairo_t *cr, double width, double height,
                            const char *text);

/* Tells screen readers what the keyboard is on: see mv_narrator_say(). */
void mv_canvas_describe (MvCanvas *self, const char *text);

void mv_canvas_show_menu (MvCanvas *self, GMenuModel *menu, MvPixel at);
