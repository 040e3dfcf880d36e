#include "views/charts/clusters/mv-kmeans-bar.h"

#include "analysis/clusters/mv-clusters.h"
#include "render/paint/mv-pen.h"
#include "render/text/mv-wording.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvControlBox box;
  GtkWidget *spin, *suggestion, *curve, *score, *room;
  gboolean updating;
} MvKmeansBar;

static const MvClustering *
clustering_of (MvKmeansBar *self)
{
  return mv_session_get_clustering (self->box.session);
}

/* Also colours the nodes by the clusters, so that the user sees the effect. */
static void
choose_k (MvKmeansBar *self, int k)
{
  MvSession *session = self->box.session;
  g_autofree char *name = mv_snapshot_dup_cluster_name (mv_session_get_snapshot (session));

  mv_session_begin_keyed (session, _ ("Number of clusters"), MV_KMEANS ".k");
  mv_session_set (session, MV_KMEANS, "k", k, NULL);
  mv_session_set (session, MV_APPEARANCE, "colour", name, NULL);
  mv_session_end (session);
  mv_results_resume (mv_workspace_get_results (self->box.workspace), &mv_cluster_result);
}

static void
on_spin (MvKmeansBar *self)
{
  if (!self->updating)
    choose_k (self, gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->spin)));
}

static void
on_suggestion (MvKmeansBar *self)
{
  choose_k (self, 0);
}

static void
draw_curve (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  MvKmeansBar *self = data;
  const MvClustering *clustering = clustering_of (self);
  const MvPen pen = { cr, &mv_workspace_get_style (self->box.workspace)->theme };
  double best = -1, worst = 0, step = floor (width / (MV_CLUSTERING_CURVE_MAX - 1.0));

  if (clustering == NULL || clustering->suggested_k == 0)
    return;
  for (guint k = 2; k <= MV_CLUSTERING_CURVE_MAX; k++) {
    best = fmax (best, clustering->curve[k]);
    worst = fmin (worst, clustering->curve[k]);
  }
  for (guint k = 2; k <= MV_CLUSTERING_CURVE_MAX; k++) {
    double bar = round (fmax ((clustering->curve[k] - worst) / (best - worst) * height, 1));

    if (!isnan (clustering->curve[k]))
      mv_pen_box (&pen, (MvRect){ (k - 2) * step, height - bar, step - 1, bar }, 1,
                  k == clustering->k ? pen.theme->accent : pen.theme->muted, 1);
  }
}

/* Real groups in many attributes can score below 0.1, so the words are lenient. */
static const char *
judge (double silhouette)
{
  return silhouette > 0.5    ? _ ("distinct groups")
         : silhouette > 0.05 ? _ ("loose groups")
                             : _ ("faint groups");
}

/* The longest wording that fits the room that the controls leave, or none. */
static void
fit_score (MvKmeansBar *self)
{
  const MvClustering *clustering = clustering_of (self);
  gboolean known = clustering != NULL && clustering->k > 1 && !clustering->stale;
  g_autofree char *number = known ? mv_wording_fixed (clustering->silhouette, 2, FALSE) : NULL;
  const char *verdict = known ? judge (clustering->silhouette) : NULL;
  /* Translators: a silhouette and a verdict, such as "0.61: distinct groups" */
  g_autofree char *both =
      known ? g_strdup_printf (C_ ("silhouette", "%s: %s"), number, verdict) : NULL;
  const char *const texts[] = { both, verdict, number, NULL };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autoptr (PangoLayout) line = gtk_widget_create_pango_layout (self->score, texts[i]);
    int width;

    pango_layout_get_pixel_size (line, &width, NULL);
    if (width <= gtk_widget_get_width (self->room) || texts[i] == NULL) {
      gtk_label_set_text (GTK_LABEL (self->score), texts[i]);
      return;
    }
  }
}

static void
update (MvKmeansBar *self, guint news)
{
  const MvClustering *clustering = clustering_of (self);
  int k = mv_options_get_int (mv_workspace_get_group (self->box.workspace, MV_KMEANS), "k");
  guint suggested = clustering ? clustering->suggested_k : 0;

  if (!(news & (MV_CHANGE_KMEANS | MV_NEWS_STYLE)))
    return;

  g_autofree char *label =
      suggested ? g_strdup_printf (_ ("Suggested: %u"), suggested) : g_strdup (_ ("Suggest"));

  self->updating = TRUE;
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->spin),
                             k > 0 || clustering == NULL ? (guint) k : clustering->k);
  self->updating = FALSE;
  gtk_button_set_label (GTK_BUTTON (self->suggestion), label);
  fit_score (self);
  gtk_widget_queue_draw (self->curve);
}

GtkWidget *
mv_kmeans_bar_new (MvWorkspace *workspace)
{
  MvKmeansBar *self = mv_control_box_new (workspace, sizeof *self);

  self->spin = mv_widget_name (gtk_spin_button_new_with_range (2, 1000, 1),
                               _ ("Number of clusters"), _ ("How many clusters to look for"));
  self->suggestion = gtk_button_new_with_label ("");
  gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (self->suggestion))),
                           PANGO_ELLIPSIZE_MIDDLE);
  gtk_widget_add_css_class (self->suggestion, "suggestion");
  self->curve = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", 45, "content-height", 18,
                              "valign", GTK_ALIGN_CENTER, NULL);
  self->score = g_object_new (GTK_TYPE_LABEL, "halign", GTK_ALIGN_END, "css-classes",
                              (const char *[]){ "dim-label", NULL }, NULL);
  self->room = g_object_new (GTK_TYPE_DRAWING_AREA, "hexpand", TRUE, "accessible-role",
                             GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  GtkWidget *rest = g_object_new (GTK_TYPE_OVERLAY, "child", self->room, NULL);

  gtk_overlay_add_overlay (GTK_OVERLAY (rest), self->score);
  g_signal_connect_swapped (self->room, "resize", G_CALLBACK (fit_score), self);
  gtk_editable_set_width_chars (GTK_EDITABLE (self->spin), 2);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (self->spin), 2);
  gtk_widget_set_tooltip_text (self->suggestion,
                               _ ("Take the number of clusters that has the best silhouette"));
  mv_widget_name (self->curve, _ ("Silhouette curve"), _ ("The silhouette for 2 to 10 clusters"));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->curve), draw_curve, self, NULL);
  g_object_set (self->box.widget, "orientation", GTK_ORIENTATION_HORIZONTAL, "spacing", 4, NULL);
  gtk_widget_add_css_class (self->box.widget, "strip");
  g_signal_connect_swapped (self->spin, "value-changed", G_CALLBACK (on_spin), self);
  g_signal_connect_swapped (self->suggestion, "clicked", G_CALLBACK (on_suggestion), self);
  return mv_control_box_finish (self, G_CALLBACK (update), gtk_label_new (_ ("k")), self->spin,
                                self->suggestion, self->curve, rest, NULL);
}
