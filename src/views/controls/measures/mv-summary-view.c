#include "views/controls/measures/mv-summary-view.h"

#include "analysis/measures/mv-summary.h"
#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"
#include "views/controls/measures/mv-degrees-view.h"

#include <glib/gi18n.h>
#include <math.h>

struct _MvSummaryView {
  GtkBox parent_instance;
  MvWorkspace *workspace;
  GtkWidget *figures;
};

G_DEFINE_FINAL_TYPE (MvSummaryView, mv_summary_view, GTK_TYPE_BOX)

/* Takes over `text`, and leaves the row out if that is NULL. */
static void
add_row (MvSummaryView *self, const char *title, const char *help, char *text)
{
  g_autofree char *value = text;

  if (value == NULL)
    return;

  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", value, NULL);
  GtkWidget *row =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, mv_label_new (title, "dim-label"), label, NULL);
  g_autofree char *name = g_strdup_printf ("%s: %s", title, value);

  gtk_box_append (GTK_BOX (self->figures), mv_widget_name (row, name, help));
}

/* `mark` stands before it. */
static char *
spell (const char *mark, double value)
{
  g_autofree char *text = isnan (value) ? NULL : mv_text_number (value);

  return text ? g_strconcat (mark, text, NULL) : NULL;
}

static void
update (MvSummaryView *self)
{
  MvResults *results = mv_workspace_get_results (self->workspace);
  const MvSummary *summary = mv_results_get (results, &mv_summary_result);
  const char *notice = mv_results_is_stopped (results, &mv_summary_result)
                           ? _ ("Stopped. Fold and unfold to resume.")
                           : _ ("Measuring…");

  mv_box_clear (self->figures);
  if (summary == NULL) {
    gtk_box_append (GTK_BOX (self->figures), mv_label_new (notice, "dim-label"));
    return;
  }
  add_row (self, _ ("Density"), _ ("The share of all possible ties that exist"),
           spell ("", summary->density));
  add_row (self, _ ("Components"), _ ("Parts with no edge between them"),
           mv_text_count (summary->n_components));
  if (summary->n_components > 1) {
    add_row (self, _ ("Nodes in the largest"), NULL, mv_text_count (summary->largest));
    add_row (self, _ ("Isolated nodes"), NULL, mv_text_count (summary->n_isolates));
  }
  add_row (self, _ ("Diameter"),
           _ ("The longest shortest path, in hops along the direction. “≥” marks an estimate from "
              "a sample."),
           spell (summary->estimated ? "≥ " : "", summary->diameter));
  add_row (self, _ ("Mean distance"),
           _ ("In hops, over the pairs that have a path. “≈” marks an estimate from a sample."),
           spell (summary->estimated ? "≈ " : "", summary->mean_distance));
  add_row (self, _ ("Reciprocity"), _ ("The share of directed ties that are returned"),
           spell ("", summary->reciprocity));
  add_row (self, _ ("Mean clustering"), _ ("How often a node’s neighbours are linked"),
           spell ("", summary->clustering));
  add_row (self, _ ("Mean degree"), _ ("The mean number of neighbours"),
           spell ("", summary->mean_degree));
}

static void
on_changed (MvSummaryView *self, guint news)
{
  if (news & MV_CHANGE_GRAPH)
    update (self);
}

static void
finalize (GObject *object)
{
  MvSummaryView *self = MV_SUMMARY_VIEW (object);

  g_object_unref (self->workspace);
  G_OBJECT_CLASS (mv_summary_view_parent_class)->finalize (object);
}

static void
mv_summary_view_class_init (MvSummaryViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
}

static void
mv_summary_view_init (MvSummaryView *self)
{
}

GtkWidget *
mv_summary_view_new (MvWorkspace *workspace)
{
  MvSummaryView *self = g_object_new (MV_TYPE_SUMMARY_VIEW, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 6, NULL);

  self->workspace = g_object_ref (workspace);
  self->figures = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  gtk_box_append (GTK_BOX (self), self->figures);
  gtk_box_append (GTK_BOX (self), mv_degrees_view_new (workspace));
  mv_workspace_observe (workspace, on_changed, self);
  mv_workspace_watch (workspace, &mv_summary_result, self, G_CALLBACK (update));
  update (self);
  return GTK_WIDGET (self);
}
