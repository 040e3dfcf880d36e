#include "views/controls/measures/mv-summary-view.h"

#include "analysis/measures/mv-summary.h"
#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"
#include "views/controls/measures/mv-degrees-view.h"

#include <glib/gi18n.h>
#include <math.h>

/* Takes over `text`, and leaves the row out if that is NULL. */
static void
add_row (GtkWidget *figures, const char *title, const char *help, char *text)
{
  g_autofree char *value = text;

  if (value == NULL)
    return;

  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", value, NULL);
  GtkWidget *row =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, mv_label_new (title, "dim-label"), label, NULL);
  g_autofree char *name = g_strdup_printf ("%s: %s", title, value);

  gtk_box_append (GTK_BOX (figures), mv_widget_name (row, name, help));
}

/* `mark` stands before it. */
static char *
spell (const char *mark, double value)
{
  g_autofree char *text = isnan (value) ? NULL : mv_text_number (value);

  return text ? g_strconcat (mark, text, NULL) : NULL;
}

static void
update (GtkWidget *figures)
{
  MvResults *results = g_object_get_data (G_OBJECT (figures), "mv-results");
  const MvSummary *summary = mv_results_get (results, &mv_summary_result);
  const char *notice = mv_results_is_stopped (results, &mv_summary_result)
                           ? _ ("Stopped. Fold and unfold to resume.")
                           : _ ("Measuring…");

  mv_box_clear (figures);
  if (summary == NULL) {
    gtk_box_append (GTK_BOX (figures), mv_label_new (notice, "dim-label"));
    return;
  }
  add_row (figures, _ ("Density"), _ ("The share of all possible ties that exist"),
           spell ("", summary->density));
  add_row (figures, _ ("Components"), _ ("Parts with no edge between them"),
           mv_text_count (summary->n_components));
  if (summary->n_components > 1) {
    add_row (figures, _ ("Nodes in the largest"), NULL, mv_text_count (summary->largest));
    add_row (figures, _ ("Isolated nodes"), NULL, mv_text_count (summary->n_isolates));
  }
  add_row (figures, _ ("Diameter"),
           _ ("The longest shortest path, in hops along the direction. “≥” marks an estimate from "
              "a sample."),
           spell (summary->estimated ? "≥ " : "", summary->diameter));
  add_row (figures, _ ("Mean distance"),
           _ ("In hops, over the pairs that have a path. “≈” marks an estimate from a sample."),
           spell (summary->estimated ? "≈ " : "", summary->mean_distance));
  add_row (figures, _ ("Reciprocity"), _ ("The share of directed ties that are returned"),
           spell ("", summary->reciprocity));
  add_row (figures, _ ("Mean clustering"), _ ("How often a node’s neighbours are linked"),
           spell ("", summary->clustering));
  add_row (figures, _ ("Mean degree"), _ ("The mean number of neighbours"),
           spell ("", summary->mean_degree));
}

static void
on_changed (GtkWidget *figures, guint news)
{
  if (news & MV_CHANGE_GRAPH)
    update (figures);
}

GtkWidget *
mv_summary_view_new (MvWorkspace *workspace)
{
  GtkWidget *figures = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);

  g_object_set_data_full (G_OBJECT (figures), "mv-results",
                          g_object_ref (mv_workspace_get_results (workspace)), g_object_unref);
  mv_workspace_observe (workspace, on_changed, figures);
  mv_workspace_watch (workspace, &mv_summary_result, figures, G_CALLBACK (update));
  update (figures);
  return mv_box_new (GTK_ORIENTATION_VERTICAL, 6, figures, mv_degrees_view_new (workspace), NULL);
}
