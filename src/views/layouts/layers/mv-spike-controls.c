#include "layout/layers/mv-spike-options.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/layers/mv-division-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

typedef struct {
  MvControlBox box;
  MvOptions *options;
  GtkWidget *sources, *offer, *details, *pull, *list, *picker;
  GPtrArray *relations; /* those that end the list that was last offered */
  guint n_columns;      /* that come before them */
} Controls;

/* Columns named "topic: …" are offered together too, as "topic: *". */
static void
list_families (const MvTable *nodes, GPtrArray *names)
{
  for (MV_EACH_COLUMN (column, nodes)) {
    const char *name = column->name, *colon = strstr (name, ": ");
    g_autofree char *family =
        colon ? g_strdup_printf ("%.*s: *", (int) (colon - name), name) : NULL;

    if (family != NULL && mv_column_is_numeric (column) &&
        !g_ptr_array_find_with_equal_func (names, family, g_str_equal, NULL))
      g_ptr_array_add (names, g_steal_pointer (&family));
  }
}

static char *
name_relation (const char *relation)
{
  return g_str_equal (relation, "*") ? g_strdup (_ ("All edges, as two-mode"))
                                     : mv_text_phrase (_ ("Edges: %s"), relation);
}

static GStrv
list_sources (gpointer data)
{
  Controls *self = data;
  const MvNetwork *network = mv_session_get_snapshot (self->box.session)->network;
  const MvColumn *kinds =
      mv_table_find (network->edges->table,
                     mv_options_get_string (mv_workspace_get_group (self->box.workspace, MV_DATA),
                                            "relation-column"));
  GPtrArray *names = g_ptr_array_new ();

  list_families (network->nodes, names);
  for (int numeric = 0; numeric <= 1; numeric++)
    for (MV_EACH_COLUMN (column, network->nodes))
      if (mv_column_is_numeric (column) == numeric &&
          (mv_options_find_spec (self->options, "weights")->kinds & MV_KIND_BIT (column->kind)))
        g_ptr_array_add (names, g_strdup (column->name));
  self->n_columns = names->len;
  g_ptr_array_set_size (self->relations, 0);
  for (guint level = 0; kinds != NULL && level < kinds->n_levels; level++)
    g_ptr_array_add (self->relations, g_strdup (kinds->levels[level]));
  if (network->edges->n_edges > 0)
    g_ptr_array_add (self->relations, g_strdup ("*"));
  for (guint r = 0; r < self->relations->len; r++)
    g_ptr_array_add (names, name_relation (self->relations->pdata[r]));
  g_ptr_array_add (names, NULL);
  return (GStrv) g_ptr_array_free (names, FALSE);
}

static void
set_weight (Controls *self, const char *name, gboolean wanted)
{
  g_auto (GStrv) names =
      mv_names_toggle (mv_options_get_names (self->options, "weights"), name, wanted);

  g_object_set (self->options, "weights", names[0] ? names : NULL, NULL);
}

static void
on_picked (Controls *self, guint place, const char *name)
{
  if (place < self->n_columns)
    set_weight (self, name, TRUE);
  else
    g_object_set (self->options, "relation", self->relations->pdata[place - self->n_columns], NULL);
}

static void
on_removed (Controls *self, GObject *button)
{
  g_autofree char *name = g_strdup (g_object_get_data (button, "mv-column"));

  gtk_widget_child_focus (self->picker, GTK_DIR_TAB_FORWARD);
  if (name != NULL)
    set_weight (self, name, FALSE);
  else
    g_object_set (self->options, "relation", NULL, NULL);
}

static void
add_source (Controls *self, const char *text, const char *column)
{
  g_autofree char *name = mv_text_phrase (_ ("Remove the Spikes of %s"), text);
  GtkWidget *button = mv_icon_button_new ("window-close-symbolic", name, NULL);

  g_object_set_data_full (G_OBJECT (button), "mv-column", g_strdup (column), g_free);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_removed), self);
  gtk_box_append (GTK_BOX (self->sources), mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2,
                                                       mv_label_new (text, NULL), button, NULL));
}

static void
show_sources (Controls *self)
{
  const char *relation = mv_options_get_string (self->options, "relation");
  g_autofree char *text = relation && *relation ? name_relation (relation) : NULL;

  mv_box_clear (self->sources);
  for (const char *const *name = mv_options_get_names (self->options, "weights");
       name != NULL && *name != NULL; name++)
    add_source (self, *name, *name);
  if (text != NULL)
    add_source (self, text, NULL);
}

static void
on_anchor (gpointer data, guint anchor, MvPartAction action, GdkModifierType modifiers)
{
  Controls *self = data;
  const MvSpikes *spikes = mv_spike_options_get_spikes (self->box.session);
  g_autoptr (MvBitset) nodes = mv_spikes_select (spikes, anchor);

  mv_workspace_pick_by (self->box.workspace, nodes, modifiers,
                        spikes->anchors[anchor].attribute.column);
}

static void
on_changed (Controls *self, guint news)
{
  if (!(news & (MV_CHANGE_LAYOUT | MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_METHOD)))
    return;

  const MvSpikes *spikes = mv_spike_options_get_spikes (self->box.session);
  const char *labels[MV_DIVISION_MAX];
  guint counts[MV_DIVISION_MAX], n = spikes ? spikes->n_anchors : 0;

  for (guint a = 0; a < n; a++) {
    labels[a] = spikes->anchors[a].label;
    counts[a] = spikes->anchors[a].count;
  }
  mv_offer_show (self->offer, spikes ? spikes->notice : NULL,
                 spikes != NULL && spikes->n_too_many > 0);
  mv_part_list_show (self->list, n, labels, counts, 0);
  gtk_widget_set_visible (self->details, n > 0);
  gtk_widget_set_sensitive (
      self->pull, MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (self->box.session))->pulled_by_spikes);
}

static void
clear (gpointer self)
{
  g_ptr_array_unref (((Controls *) self)->relations);
}

GtkWidget *
mv_spike_controls_new (MvWorkspace *workspace)
{
  Controls *self = mv_control_box_new (workspace, sizeof *self);

  self->box.clear = clear;
  self->relations = g_ptr_array_new_with_free_func (g_free);
  self->options = mv_workspace_get_group (workspace, MV_SPIKES);
  self->picker = mv_picker_new (_ ("Add spikes"), list_sources, self);
  self->sources = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->offer = mv_offer_new (self->options);
  self->pull = mv_control_new_row (self->options, "pull");
  self->list = mv_part_list_new (FALSE, on_anchor, self);
  self->details =
      mv_box_new (GTK_ORIENTATION_VERTICAL, 5, self->pull, mv_control_new_list (self->options),
                  mv_expander_new (_ ("Select a group"), self->list), NULL);
  mv_picker_set_text (MV_PICKER (self->picker), _ ("Add spikes toward…"));
  gtk_widget_set_tooltip_text (
      self->picker,
      _ ("A number column is one group. Tags, a category or a relation give several"));
  g_signal_connect_swapped (self->picker, "picked", G_CALLBACK (on_picked), self);
  mv_control_box_connect (self, self->options, "notify::weights", G_CALLBACK (show_sources));
  mv_control_box_connect (self, self->options, "notify::relation", G_CALLBACK (show_sources));
  show_sources (self);
  return mv_control_box_finish (self, G_CALLBACK (on_changed), self->picker, self->sources,
                                self->offer, self->details, NULL);
}

guint
mv_spike_controls_count_uses (MvSession *session)
{
  return mv_spike_options_get_spikes (session) != NULL;
}
