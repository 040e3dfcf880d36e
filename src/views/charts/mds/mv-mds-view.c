#include "views/charts/mds/mv-mds-view.h"

#include "model/util/mv-text.h"
#include "render/scene/mv-piles.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

struct _MvMdsView {
  MvPlot parent_instance;
  MvEmbedding *embedding;
  MvPositions *spread; /* of `embedding`; NULL if it has nothing to plot */
  guint n_spread;
  GtkLabel *caption;
};

G_DEFINE_FINAL_TYPE (MvMdsView, mv_mds_view, MV_TYPE_PLOT)

static const char *
fill (MvPlot *plot, MvScene *scene)
{
  MvMdsView *self = MV_MDS_VIEW (plot);

  scene->positions = self->spread;
  scene->embedding = self->embedding;
  scene->n_piled = self->n_spread;
  if (self->spread != NULL)
    return NULL;
  if (mv_results_is_busy (mv_canvas_get_results (MV_CANVAS (self)), &mv_mds_result))
    return _ ("Comparing the nodes…");
  if (self->embedding == NULL)
    return _ ("The plot was cancelled. Choose a distance to start it again.");
  return _ ("Nothing to plot yet. Tick an attribute that differs between the nodes.");
}

static MvOrigin
get_origin (MvPlot *plot)
{
  MvOptions *options = mv_session_get_group (mv_canvas_get_session (MV_CANVAS (plot)), MV_SCATTER);

  return mv_options_get_choice (options, "distance") == MV_DISTANCE_GRAPH ? MV_ORIGIN_STRUCTURE
                                                                          : MV_ORIGIN_FEATURES;
}

static void
update_caption (MvMdsView *self)
{
  const MvEmbedding *embedding = self->embedding;
  g_autoptr (GString) text = g_string_new (NULL);

  if (self->caption == NULL)
    return;
  if (self->spread != NULL) {
    g_autofree char *share = mv_text_percent (embedding->explained[0] + embedding->explained[1]);
    guint n = get_origin (MV_PLOT (self)) == MV_ORIGIN_FEATURES ? embedding->n_features : 0;

    if (isnan (embedding->stress))
      g_string_printf (text, _ ("%s of the variance"), share);
    else
      g_string_printf (text, _ ("Stress %.2f (0 is a perfect fit)"), embedding->stress);
    if (n > 0)
      mv_text_add_plural (text, "%s feature", "%s features", n);
    if (embedding->n_filled > 0)
      /* Translators: missing values that were replaced by the mean */
      mv_text_add_plural (text, "%s gap filled", "%s gaps filled", embedding->n_filled);
    if (self->n_spread > 0)
      /* Translators: nodes with equal attributes, moved apart so that each can be seen */
      mv_text_add_plural (text, "%s duplicate spread", "%s duplicates spread", self->n_spread);
  }
  gtk_label_set_text (self->caption, text->str);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->caption), text->str);
}

static void
take_embedding (MvCanvas *canvas)
{
  MvMdsView *self = MV_MDS_VIEW (canvas);
  const MvEmbedding *embedding = mv_results_get (mv_canvas_get_results (canvas), &mv_mds_result);

  if (embedding == self->embedding)
    return;
  g_clear_pointer (&self->embedding, mv_embedding_unref);
  g_clear_pointer (&self->spread, mv_positions_unref);
  if (embedding == NULL)
    return;
  self->embedding = mv_embedding_ref (embedding);
  if (embedding->positions != NULL)
    self->spread = mv_piles_spread (embedding->positions, &self->n_spread);
  update_caption (self);
  mv_plot_animate (MV_PLOT (self));
}

static void
changed (MvCanvas *canvas, guint news)
{
  MV_CANVAS_CLASS (mv_mds_view_parent_class)->changed (canvas, news);
  take_embedding (canvas);
  if ((news & MV_NEWS_JOBS) && MV_MDS_VIEW (canvas)->spread == NULL)
    mv_canvas_invalidate (canvas);
}

static void
finalize (GObject *object)
{
  MvMdsView *self = MV_MDS_VIEW (object);

  g_clear_pointer (&self->embedding, mv_embedding_unref);
  g_clear_pointer (&self->spread, mv_positions_unref);
  g_clear_weak_pointer (&self->caption);
  G_OBJECT_CLASS (mv_mds_view_parent_class)->finalize (object);
}

static void
mv_mds_view_class_init (MvMdsViewClass *klass)
{
  MvPlotClass *plot_class = MV_PLOT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  MV_CANVAS_CLASS (klass)->changed = changed;
  plot_class->camera = MV_SCATTER_CAMERA;
  plot_class->fill = fill;
  plot_class->get_origin = get_origin;
}

static void
mv_mds_view_init (MvMdsView *self)
{
  mv_widget_name (GTK_WIDGET (self), _ ("MDS scatterplot"), NULL);
}

GtkWidget *
mv_mds_view_new (MvWorkspace *workspace)
{
  MvCanvas *self = g_object_new (MV_TYPE_MDS_VIEW, "workspace", workspace, NULL);

  mv_workspace_watch (workspace, &mv_mds_result, self, G_CALLBACK (take_embedding));
  return GTK_WIDGET (self);
}

GtkWidget *
mv_mds_view_create_caption (MvMdsView *self)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 1, NULL);

  gtk_widget_add_css_class (label, "footnote");
  g_set_weak_pointer (&self->caption, GTK_LABEL (label));
  update_caption (self);
  return label;
}
