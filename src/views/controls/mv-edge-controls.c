#include "views/controls/mv-edge-controls.h"

#include "model/filter/mv-edge-comparison.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_RELATIONS 200

typedef struct {
  MvControlBox box;
  MvOptions *data;
  GtkWidget *relation_row, *relations, *weight_row, *threshold_row, *direction;
  GtkAdjustment *threshold;
  MvColumn *listed; /* whose levels `relations` holds */
  gboolean updating;
} MvEdgeControls;

static gboolean
is_shown (MvEdgeControls *self, guint level)
{
  const char *const *shown = mv_options_get_names (self->data, "relations");

  return shown == NULL || g_strv_contains (shown, self->listed->levels[level]);
}

static void
on_toggled (GtkCheckButton *button, MvEdgeControls *self)
{
  guint toggled = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (button), "mv-level"));
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  if (self->updating)
    return;
  for (guint level = 0; level < self->listed->n_levels; level++)
    if (level == toggled ? gtk_check_button_get_active (button) : is_shown (self, level))
      g_strv_builder_add (builder, self->listed->levels[level]);

  g_auto (GStrv) names = g_strv_builder_end (builder);

  g_object_set (self->data, "relations",
                g_strv_length (names) < self->listed->n_levels ? names : NULL, NULL);
}

static void
list_relations (MvEdgeControls *self, const MvColumn *column)
{
  g_clear_pointer (&self->listed, mv_column_unref);
  self->listed = column ? mv_column_ref (column) : NULL;
  mv_box_clear (self->relations);
  for (guint level = 0; column != NULL && level < MIN (column->n_levels, MAX_RELATIONS); level++) {
    GtkWidget *button = mv_counted_check_new (column->levels[level], column->level_counts[level]);

    g_object_set_data (G_OBJECT (button), "mv-level", GUINT_TO_POINTER (level));
    g_signal_connect (button, "toggled", G_CALLBACK (on_toggled), self);
    gtk_box_append (GTK_BOX (self->relations), button);
  }
}

static gboolean
has_kind (const MvTable *table, guint kinds)
{
  for (MV_EACH_COLUMN (column, table))
    if (kinds & MV_KIND_BIT (column->kind))
      return TRUE;
  return FALSE;
}

static void
update (MvEdgeControls *self, guint news)
{
  if (!(news & MV_CHANGE_GRAPH))
    return;

  const MvSnapshot *snapshot = mv_session_get_snapshot (self->box.session);
  const MvEdges *edges = snapshot->network->edges;
  const MvColumn *column =
      mv_table_find (edges->table, mv_options_get_string (self->data, "relation-column"));
  double least = mv_options_get_real (self->data, "least-weight");
  double most = fmax (snapshot->graph->max_weight, least);
  gboolean split = has_kind (edges->table, MV_KIND_BIT (MV_KIND_CATEGORY));
  gboolean weighted =
      has_kind (edges->table, MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_BINARY));
  gboolean uneven = least > 0 || snapshot->graph->max_weight > snapshot->graph->min_weight;
  gboolean directed = !mv_bitset_is_empty (edges->directed);
  g_auto (MvEdgeComparison) comparison = mv_edge_comparison_read (
      mv_session_get_group (self->box.session, MV_COMPARE), snapshot->network);
  guint level = 0;

  if (column != NULL && column->kind != MV_KIND_CATEGORY)
    column = NULL;
  if (column != self->listed)
    list_relations (self, column);
  self->updating = TRUE;
  for (GtkWidget *button = gtk_widget_get_first_child (self->relations);
       button != NULL && self->listed != NULL; button = gtk_widget_get_next_sibling (button))
    gtk_check_button_set_active (GTK_CHECK_BUTTON (button), is_shown (self, level++));
  self->updating = FALSE;
  g_object_set (self->threshold, "upper", most, "step-increment", most >= 2 ? 1 : most / 20,
                "page-increment", most / 5, NULL);
  gtk_range_set_round_digits (GTK_RANGE (gtk_widget_get_last_child (self->threshold_row)),
                              most >= 2 && most == floor (most) ? 0 : -1);
  gtk_widget_set_visible (self->relation_row, split);
  gtk_widget_set_visible (self->relations, column != NULL);
  gtk_widget_set_sensitive (self->relations, column != comparison.column);
  gtk_widget_set_visible (self->weight_row, weighted);
  gtk_widget_set_visible (self->threshold_row, uneven);
  gtk_widget_set_visible (self->direction, directed);
}

static void
clear (gpointer self)
{
  g_clear_pointer (&((MvEdgeControls *) self)->listed, mv_column_unref);
}

GtkWidget *
mv_edge_controls_new (MvWorkspace *workspace)
{
  MvEdgeControls *self = mv_control_box_new (workspace, sizeof *self);
  MvOptions *data = mv_workspace_get_group (workspace, MV_DATA);

  self->box.clear = clear;
  self->data = data;
  self->threshold = gtk_adjustment_new (0, 0, mv_options_get_real (data, "least-weight"), 1, 1, 0);
  self->relation_row = mv_control_new_row (data, "relation-column");
  self->relations = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->weight_row = mv_control_new_row (data, "weight");
  self->threshold_row = mv_control_new_slider (data, "least-weight", self->threshold);
  self->direction =
      mv_box_new (GTK_ORIENTATION_VERTICAL, 0, mv_control_new_row (data, "undirected"),
                  mv_control_new_row (data, "mutual"), NULL);
  return mv_control_box_finish (
      self, G_CALLBACK (update), self->relation_row, self->relations, self->weight_row,
      self->threshold_row, self->direction,
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Make Edges…"), "action-name", "win.derive",
                    "halign", GTK_ALIGN_START, "tooltip-text",
                    _ ("Link the nodes by the words, tags or attributes that they share"), NULL),
      mv_control_new_list (mv_workspace_get_group (workspace, MV_EDGES)), NULL);
}
