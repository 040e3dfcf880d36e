#include "views/layouts/sphere/mv-sphere-chart.h"

#include "render/layouts/sphere/mv-sphere-charts.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvSphereChart, mv_sphere_chart, MV, SPHERE_CHART, MvCanvas)

struct _MvSphereChart {
  MvCanvas parent_instance;
  gboolean of_trials;
};

G_DEFINE_FINAL_TYPE (MvSphereChart, mv_sphere_chart, MV_TYPE_CANVAS)

const MvSom *
mv_sphere_find_map (MvWorkspace *workspace)
{
  const MvPositions *positions =
      mv_layout_get_positions (MV_LAYOUT (mv_workspace_get_group (workspace, "sphere")));
  const MvSom *som = positions ? mv_som_of (positions) : NULL;

  return som != NULL && som->request != 0 ? som : NULL;
}

/* NULL unless this is the chart of trials, and there are some. */
static const MvSom *
find_trials (MvCanvas *canvas)
{
  const MvSom *som = mv_sphere_find_map (mv_canvas_get_workspace (canvas));

  return MV_SPHERE_CHART (canvas)->of_trials && som != NULL && som->n_trials > 0 ? som : NULL;
}

static void
changed (MvCanvas *canvas, guint news)
{
  const MvSom *som = mv_sphere_find_map (mv_canvas_get_workspace (canvas));

  if (!(news & (MV_CHANGE_POSITIONS | MV_NEWS_STYLE)))
    return;

  g_autofree char *text = som == NULL                           ? NULL
                          : MV_SPHERE_CHART (canvas)->of_trials ? mv_trial_dup_text (som->result)
                                                                : mv_pairs_dup_text (som);

  mv_canvas_describe (canvas, text ? text : "");
  mv_canvas_invalidate (canvas);
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  const MvSom *som = mv_sphere_find_map (mv_canvas_get_workspace (canvas));
  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));

  mv_canvas_draw_notice (canvas, cr, width, height, som ? "" : _ ("The map is not trained yet"));
  if (find_trials (canvas) != NULL)
    mv_trials_draw (som, &pen, width, height);
  else if (som != NULL && !MV_SPHERE_CHART (canvas)->of_trials)
    mv_pairs_draw (som, &pen, width, height);
}

static guint
trial_at (MvCanvas *canvas, const MvSom *som, MvPixel at)
{
  return mv_trials_pick (som, mv_canvas_get_theme (canvas),
                         gtk_widget_get_width (GTK_WIDGET (canvas)), at.x);
}

static void
take (MvCanvas *canvas, double xi)
{
  mv_session_seal (mv_canvas_get_session (canvas));
  g_object_set (mv_workspace_get_group (mv_canvas_get_workspace (canvas), "sphere"), "xi", xi,
                NULL);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  const MvSom *som = find_trials (canvas);

  if (som != NULL && pointer->button == GDK_BUTTON_PRIMARY)
    take (canvas, som->trials[trial_at (canvas, som, pointer->at)].xi);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  const MvSom *som = find_trials (canvas);
  int step = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);

  if (som == NULL || step == 0)
    return FALSE;

  guint own = mv_trials_find_own (som), next = own == MV_NONE ? som->n_trials / 2 : own + step;

  if (next < som->n_trials)
    take (canvas, som->trials[next].xi);
  return TRUE;
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  const MvSom *som = find_trials (canvas);

  return som ? mv_trial_dup_text (som->trials[trial_at (canvas, som, at)]) : NULL;
}

static void
mv_sphere_chart_class_init (MvSphereChartClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  canvas_class->changed = changed;
  canvas_class->draw = draw;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
}

static void
mv_sphere_chart_init (MvSphereChart *self)
{
}

GtkWidget *
mv_sphere_chart_new (MvWorkspace *workspace, gboolean of_trials)
{
  MvSphereChart *self = g_object_new (mv_sphere_chart_get_type (), "workspace", workspace,
                                      "vexpand", FALSE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  double em = mv_canvas_get_theme (MV_CANVAS (self))->font_size;

  self->of_trials = of_trials;
  gtk_widget_set_size_request (GTK_WIDGET (self), -1, (int) (em * (of_trials ? 11 : 10)));
  gtk_widget_add_css_class (GTK_WIDGET (self), "frame");
  changed (MV_CANVAS (self), MV_CHANGE_POSITIONS);
  return mv_widget_name (GTK_WIDGET (self), of_trials ? _ ("Trials of ξ") : _ ("Graph distances"),
                         NULL);
}
