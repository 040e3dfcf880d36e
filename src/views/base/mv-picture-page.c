/* The tab of a view that has no widget of its own. */
#include "views/base/mv-canvas.h"
#include "views/base/mv-control.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvPictureView, mv_picture_view, MV, PICTURE_VIEW, MvCanvas)

struct _MvPictureView {
  MvCanvas parent_instance;
  const MvViewKind *view;
};

G_DEFINE_FINAL_TYPE (MvPictureView, mv_picture_view, MV_TYPE_CANVAS)

/* What the view still waits for, or NULL. */
static const char *
find_notice (const MvFrozen *frozen)
{
  const MvPositions *positions = mv_layout_get_positions (mv_layouts_get_shown (frozen->session));

  for (const MvResultKind *const *kind = frozen->view->needs; *kind != NULL; kind++)
    if (mv_results_get (frozen->results, *kind) == NULL)
      return mv_results_explain (frozen->results, *kind);
  if (frozen->view->needs_layout != NULL && frozen->view->needs_layout (frozen->session) &&
      (positions == NULL || positions->state != MV_POSITIONS_SETTLED))
    return _ ("Laying out the network…");
  return NULL;
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvFrozen frozen = { mv_canvas_get_session (canvas), mv_canvas_get_results (canvas),
                      mv_workspace_get_style (mv_canvas_get_workspace (canvas)),
                      MV_PICTURE_VIEW (canvas)->view };
  const char *notice = find_notice (&frozen);

  if (notice != NULL)
    mv_canvas_draw_notice (canvas, cr, width, height, notice);
  else
    frozen.view->draw (&frozen, cr, width, height);
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & ~(MV_CHANGE_HOVER | MV_CHANGE_HIGHLIGHT | MV_NEWS_JOBS | MV_NEWS_FRAME))
    mv_canvas_invalidate (canvas);
}

static void
mv_picture_view_class_init (MvPictureViewClass *klass)
{
  MV_CANVAS_CLASS (klass)->draw = draw;
  MV_CANVAS_CLASS (klass)->changed = changed;
}

static void
mv_picture_view_init (MvPictureView *self)
{
}

GtkWidget *
mv_tab_page_create_settings (MvWorkspace *workspace, const MvResultKind *result)
{
  if (result == NULL || result->options == NULL)
    return NULL;

  GtkWidget *list =
      mv_control_new_list (mv_workspace_get_group (workspace, result->options->names[0]));

  return mv_widget_name (g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "emblem-system-symbolic",
                                       "has-frame", FALSE, "halign", GTK_ALIGN_END, "popover",
                                       g_object_new (GTK_TYPE_POPOVER, "child", list, NULL), NULL),
                         _ ("Settings"), _ ("Settings"));
}

MvTabPage
mv_tab_page_new_picture (MvWorkspace *workspace, const MvViewKind *view)
{
  MvPictureView *self = g_object_new (mv_picture_view_get_type (), "workspace", workspace, NULL);

  self->view = view;
  for (const MvResultKind *const *kind = view->needs; *kind != NULL; kind++)
    mv_canvas_watch (MV_CANVAS (self), *kind, G_CALLBACK (mv_canvas_invalidate));
  mv_widget_describe (GTK_WIDGET (self), _ (view->question));
  return (MvTabPage){ mv_widget_name (GTK_WIDGET (self), _ (view->title), NULL),
                      mv_tab_page_create_settings (workspace, view->table) };
}
