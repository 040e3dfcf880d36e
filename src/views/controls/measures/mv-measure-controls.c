#include "views/controls/measures/mv-measure-controls.h"

#include "analysis/measures/mv-measures.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"
#include "views/controls/measures/mv-summary-view.h"

#include <glib/gi18n.h>
#include <math.h>

/* In nodes × links: exact path measures then take some seconds. */
#define LARGE 2e8

typedef struct {
  MvMeasure measure;
  MvSnapshot *snapshot;
  MvMeasureRules rules;
} Order;

typedef struct {
  MvColumn *column; /* or else an error */
  GError *error;
  GStrv caveats;
} Outcome;

typedef struct {
  MvControlBox box;
  MvJob *jobs[MV_N_MEASURES];
  GtkWidget *modularity, *estimate;
  MvColumn *communities; /* whose modularity is shown */
} MvMeasureControls;

static void
order_free (gpointer data)
{
  Order *order = data;

  mv_snapshot_unref (order->snapshot);
  mv_measure_rules_clear (&order->rules);
  g_free (order);
}

static void
outcome_free (gpointer data)
{
  Outcome *outcome = data;

  g_clear_pointer (&outcome->column, mv_column_unref);
  g_clear_error (&outcome->error);
  g_strfreev (outcome->caveats);
  g_free (outcome);
}

static gpointer
run (gconstpointer data, MvProgress *progress)
{
  const Order *order = data;
  Outcome *outcome = g_new0 (Outcome, 1);

  outcome->column = mv_measure_compute (order->measure, order->snapshot, &order->rules, progress,
                                        &outcome->error);
  outcome->caveats = mv_measure_list_caveats (order->measure, order->snapshot, &order->rules);
  return outcome;
}

/* The picture shows the new column at once, in the same undo step. */
static void
keep (gpointer owner, gpointer result)
{
  MvMeasureControls *self = owner;
  const Outcome *outcome = result;
  MvSession *session = self->box.session;

  if (outcome->column == NULL) {
    mv_workspace_notify_user (self->box.workspace, outcome->error->message);
    return;
  }

  gboolean of_groups = outcome->column->kind == MV_KIND_CATEGORY;

  /* Translators: an undo step: computing a centrality */
  mv_session_begin (session, _ ("Measure"), FALSE);

  g_autofree char *name = mv_measures_keep (session, outcome->column);
  g_autofree char *message =
      mv_text_phrase (of_groups ? _ ("Added the column “%s”, and coloured the nodes by it")
                                : _ ("Added the column “%s”, and sized the nodes by it"),
                      name);

  mv_session_set (session, MV_APPEARANCE, of_groups ? "colour" : "size", name, NULL);
  mv_session_end (session);

  g_autofree char *caveats = g_strjoinv (". ", outcome->caveats);

  /* The picture shows what was added, but not what it leaves out. */
  mv_workspace_notify_user (self->box.workspace, *caveats ? caveats : message);
}

static void
on_stopped (gpointer owner)
{
}

static void
measure (GSimpleAction *action, GVariant *name, gpointer data)
{
  static const MvJobKind kind = { N_ ("Measuring"), run,        keep,        NULL,
                                  on_stopped,       order_free, outcome_free };
  MvMeasureControls *self = data;
  MvSession *session = self->box.session;
  MvMeasure wanted = mv_measure_parse (g_variant_get_string (name, NULL));

  if (wanted == MV_N_MEASURES)
    return;

  Order order = { wanted, mv_snapshot_ref (mv_session_get_snapshot (session)),
                  mv_measure_rules_make (session) };

  if (self->jobs[wanted] == NULL)
    self->jobs[wanted] = mv_job_new (mv_workspace_get_jobs (self->box.workspace), &kind, self);
  mv_job_start (self->jobs[wanted], g_memdup2 (&order, sizeof order));
}

static void
show_modularity (MvMeasureControls *self)
{
  MvSession *session = self->box.session;
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  const MvColumn *column = mv_measures_find (snapshot, MV_MEASURE_COMMUNITY);
  g_auto (MvMeasureRules) rules = mv_measure_rules_make (session);
  double modularity = column ? mv_measure_modularity (column, snapshot, &rules) : NAN;
  guint n = 0;

  for (guint level = 0; column != NULL && level < column->n_levels; level++)
    n += column->level_counts[level] > 0;

  g_autofree char *text = g_strdup_printf (
      ngettext ("%u community, modularity %.3f", "%u communities, modularity %.3f", n), n,
      modularity);

  g_clear_pointer (&self->communities, mv_column_unref);
  self->communities = column ? mv_column_ref (column) : NULL;
  gtk_label_set_text (GTK_LABEL (self->modularity), text);
  gtk_widget_set_visible (self->modularity, !isnan (modularity));
}

static void
on_changed (MvMeasureControls *self, guint news)
{
  if (!(news & (MV_CHANGE_GRAPH | MV_CHANGE_COLUMNS)))
    return;

  const MvSnapshot *snapshot = mv_session_get_snapshot (self->box.session);

  for (guint m = 0; m < MV_N_MEASURES && (news & MV_CHANGE_GRAPH); m++)
    if (self->jobs[m] != NULL && mv_job_is_running (self->jobs[m])) {
      mv_job_cancel (self->jobs[m]);
      mv_workspace_notify_user (self->box.workspace,
                                _ ("Measuring has stopped, since the network has changed"));
    }
  if ((news & MV_CHANGE_GRAPH) ||
      self->communities != mv_measures_find (snapshot, MV_MEASURE_COMMUNITY))
    show_modularity (self);
  gtk_widget_set_visible (
      self->estimate,
      (double) snapshot->graph->n_nodes * snapshot->graph->n_links > LARGE ||
          mv_options_get_bool (mv_workspace_get_group (self->box.workspace, MV_MEASURES),
                               "estimate"));
}

static void
clear (gpointer data)
{
  MvMeasureControls *self = data;

  for (guint m = 0; m < MV_N_MEASURES; m++)
    g_clear_pointer (&self->jobs[m], mv_job_free);
  g_clear_pointer (&self->communities, mv_column_unref);
}

static GtkWidget *
create_menu_button (void)
{
  static const char *const items[][2] = {
    { N_ ("_Betweenness: lies on many paths"), "measures.add::betweenness" },
    { N_ ("_Closeness: near to all others"), "measures.add::closeness" },
    { N_ ("_Harmonic: near to many others"), "measures.add::harmonic" },
    { N_ ("_Eigenvector: has central neighbours"), "measures.add::eigenvector" },
    { N_ ("_PageRank: where a random walk goes"), "measures.add::pagerank" },
    { N_ ("_Strength: the weight of its edges"), "measures.add::strength" },
    { N_ ("C_omponent: the part that it is in"), "measures.add::component" },
  };
  g_autoptr (GMenu) menu = g_menu_new ();

  for (guint i = 0; i < G_N_ELEMENTS (items); i++)
    g_menu_append (menu, _ (items[i][0]), items[i][1]);

  GtkMenuButton *button =
      g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Add a Measure"), "menu-model", menu, NULL);

  gtk_popover_set_has_arrow (gtk_menu_button_get_popover (button), FALSE);
  return mv_widget_name (
      GTK_WIDGET (button), _ ("Add a Measure"),
      _ ("Make a column of it. Degree, clustering and coreness are always there."));
}

GtkWidget *
mv_measure_controls_new (MvWorkspace *workspace)
{
  MvMeasureControls *self = mv_control_box_new (workspace, sizeof *self);
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  MvOptions *options = mv_workspace_get_group (workspace, MV_MEASURES);
  double resolution = mv_options_get_real (options, "resolution");
  GtkWidget *find = g_object_new (
      GTK_TYPE_BUTTON, "label", _ ("Find Communities"), "action-target",
      g_variant_new_string ("community"), "action-name", "measures.add", "tooltip-text",
      _ ("Groups with many edges inside and few between, by the Leiden method and the random seed"),
      NULL);

  self->box.clear = clear;
  g_action_map_add_action_entries (G_ACTION_MAP (actions), &(GActionEntry){ "add", measure, "s" },
                                   1, self);
  gtk_widget_insert_action_group (self->box.widget, "measures", G_ACTION_GROUP (actions));
  self->modularity = mv_label_new (NULL, NULL);
  self->estimate =
      mv_box_new (GTK_ORIENTATION_VERTICAL, 2, mv_control_new_row (options, "estimate"),
                  mv_control_new_row (options, "samples"), NULL);
  g_object_bind_property (options, "estimate", gtk_widget_get_last_child (self->estimate),
                          "visible", G_BINDING_SYNC_CREATE);
  gtk_box_set_spacing (GTK_BOX (self->box.widget), 6);
  mv_control_box_connect (self, options, "notify::use-weights", G_CALLBACK (show_modularity));
  return mv_control_box_finish (
      self, G_CALLBACK (on_changed), create_menu_button (), self->estimate,
      mv_control_new_row (options, "use-weights"), find,
      mv_control_new_slider (options, "resolution",
                             gtk_adjustment_new (resolution, fmin (resolution, 0.1),
                                                 fmax (resolution, 4), 0.05, 0.5, 0)),
      self->modularity, gtk_separator_new (GTK_ORIENTATION_HORIZONTAL),
      mv_summary_view_new (workspace), NULL);
}
