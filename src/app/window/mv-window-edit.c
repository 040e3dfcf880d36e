/* The actions that change the open session, and which actions are enabled. */
#include "app/dialogs/mv-columns-dialog.h"
#include "app/dialogs/mv-derive-dialog.h"
#include "app/sheet/mv-sheet-forms.h"
#include "app/window/mv-selecting.h"
#include "app/window/mv-window-private.h"
#include "app/workbench/mv-workbench.h"
#include "model/edit/mv-edit.h"
#include "model/util/mv-text.h"
#include "views/controls/filter/mv-filter-controls.h"

#include <glib/gi18n.h>

typedef enum {
  NEEDS_SESSION,
  NEEDS_SELECTION,
  NEEDS_PAIR, /* of selected nodes */
  NEEDS_UNDO,
  NEEDS_REDO,
  NEEDS_CLUSTERS,
  NEEDS_PINS,     /* a layout that has them */
  NEEDS_PINNABLE, /* that, and a selection */
} Need;

static MvSession *
session_of (MvWindow *self)
{
  return self->document->session;
}

static void
undo (MvWindow *self)
{
  mv_session_undo (session_of (self));
}

static void
redo (MvWindow *self)
{
  mv_session_redo (session_of (self));
}

/* Takes over `nodes`. */
static void
select_nodes (MvWindow *self, MvBitset *nodes)
{
  mv_session_select (session_of (self), nodes, MV_ORIGIN_STRUCTURE, NULL);
  mv_bitset_unref (nodes);
}

static void
select_all (MvWindow *self)
{
  select_nodes (self, mv_bitset_new_full (mv_session_get_data (session_of (self))->n_nodes));
}

static void
select_none (MvWindow *self)
{
  select_nodes (self, mv_bitset_new (mv_session_get_data (session_of (self))->n_nodes));
}

/* The others were picked by the same means, so the origin stays. */
static void
invert_selection (MvWindow *self)
{
  MvOptions *group = mv_session_get_group (session_of (self), MV_SELECTION);
  g_autoptr (MvBitset) nodes = mv_bitset_copy (mv_session_get_selection (session_of (self)));

  mv_bitset_invert (nodes);
  mv_session_begin (session_of (self), _ ("Selection"), FALSE);
  g_object_set (group, "nodes", nodes, "against", NULL, "against-name", NULL, NULL);
  mv_session_end (session_of (self));
}

static void
add_neighbours (MvWindow *self)
{
  const MvBitset *selection = mv_session_get_selection (session_of (self));
  MvBitset *nodes =
      mv_graph_neighbourhood (mv_session_get_snapshot (session_of (self))->graph, selection);

  mv_bitset_unite (nodes, selection);
  select_nodes (self, nodes);
}

static void
select_path (MvWindow *self)
{
  mv_selecting_find_path (self->workspace);
}

static void
save_selection (MvWindow *self)
{
  mv_selecting_ask_to_save (GTK_WIDGET (self), self->workspace);
}

static void
compare_groups (MvWindow *self)
{
  mv_selecting_ask_to_compare (GTK_WIDGET (self), self->workspace);
}

static void
show_only_selection (MvWindow *self)
{
  mv_session_begin (session_of (self), _ ("Add filter"), FALSE);
  mv_filter_add_for_selection (self->workspace, 0, FALSE);
  select_none (self);
  mv_session_end (session_of (self));
}

static void
hide_selection (MvWindow *self)
{
  mv_filter_add_for_selection (self->workspace, 0, TRUE);
}

static void
delete_selection (MvWindow *self)
{
  guint n = mv_bitset_count (mv_session_get_selection (session_of (self)));
  g_autofree char *message =
      mv_text_plural ("Deleted %s node with its edges", "Deleted %s nodes with their edges", n);

  mv_edit_delete_rows (session_of (self), FALSE, mv_session_get_selection (session_of (self)));
  mv_window_toast (self, message, NULL, NULL);
}

static void
pin (MvWindow *self)
{
  mv_runner_set_pinned (mv_workspace_get_runner (self->workspace),
                        mv_session_get_selection (session_of (self)), TRUE);
}

/* The selected nodes, or all when none is. */
static void
unpin (MvWindow *self)
{
  const MvBitset *selection = mv_session_get_selection (session_of (self));
  g_autoptr (MvBitset) all = mv_bitset_new_full (selection->size);

  mv_runner_set_pinned (mv_workspace_get_runner (self->workspace),
                        mv_bitset_is_empty (selection) ? all : selection, FALSE);
}

static void
copy_ids (MvWindow *self)
{
  const MvBitset *selection = mv_session_get_selection (session_of (self));
  g_autoptr (GString) text = g_string_new (NULL);
  guint n = mv_bitset_count (selection);
  g_autofree char *message = mv_text_plural ("Copied %s id", "Copied %s ids", n);

  MV_BITSET_FOREACH (node, selection)
    g_string_append_printf (text, "%s\n",
                            mv_network_get_id (mv_session_get_data (session_of (self)), node));
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text->str);
  mv_window_toast (self, message, NULL, NULL);
}

static void
run_layout (MvWindow *self, void (*run) (MvRunner *runner))
{
  MvOptions *camera = mv_session_get_group (session_of (self), MV_GRAPH_CAMERA);

  mv_session_begin (session_of (self), _ ("Lay out again"), FALSE);
  run (mv_workspace_get_runner (self->workspace));
  if (mv_options_get_bool (camera, "held"))
    g_object_set (camera, "span", 0.0, NULL);
  mv_session_end (session_of (self));
}

static void
refine_layout (MvWindow *self)
{
  run_layout (self, mv_runner_refine);
}

static void
restart_layout (MvWindow *self)
{
  run_layout (self, mv_runner_restart);
}

static void
keep_clusters (MvWindow *self)
{
  MvSession *session = session_of (self);
  const MvClustering *clustering = mv_session_get_clustering (session);
  g_autofree char *wanted = g_strdup_printf ("%u clusters", clustering->k);
  g_autofree char *name =
      mv_table_unique_name (mv_session_get_snapshot (session)->network->nodes, wanted);
  g_autoptr (MvColumn) column = mv_column_copy_as (clustering->column, name, MV_ROLE_ATTRIBUTE);
  g_autofree char *message = mv_text_phrase (_ ("Added the column “%s”"), name);

  mv_session_begin (session, _ ("Keep clusters"), FALSE);
  /* The clusters must not become an input of the next ones. */
  mv_workspace_set_active (self->workspace, column, FALSE);
  mv_session_put_column (session, column);
  mv_session_end (session);
  mv_window_toast (self, message, NULL, NULL);
}

static void
colour_by_clusters (MvWindow *self)
{
  mv_session_set (session_of (self), MV_APPEARANCE, "colour",
                  mv_session_get_clustering (session_of (self))->column->name, NULL);
}

static void
show_columns (MvWindow *self)
{
  mv_columns_dialog_present (GTK_WINDOW (self), self->workspace);
}

static void
find_topics (MvWindow *self)
{
  mv_derive_dialog_present_topics (GTK_WINDOW (self), self->workspace);
}

static void
derive (MvWindow *self)
{
  mv_derive_dialog_present (GTK_WINDOW (self), self->workspace);
}

static void
join_to_nodes (MvWindow *self)
{
  mv_join_ask (adw_bin_get_child (self->content), self->workspace, FALSE);
}

static void
search (MvWindow *self)
{
  mv_workbench_toggle_search (MV_WORKBENCH (adw_bin_get_child (self->content)));
}

static const struct {
  const char *name;
  MvWindowFunc func;
  Need need;
  const char *keys;
} actions[] = {
  { "win.undo", undo, NEEDS_UNDO, "<Control>z" },
  { "win.redo", redo, NEEDS_REDO, "<Control><Shift>z|<Control>y" },
  { "win.select-all", select_all, NEEDS_SESSION, "<Control>a" },
  { "win.select-none", select_none, NEEDS_SELECTION, "Escape" },
  { "win.invert-selection", invert_selection, NEEDS_SELECTION, "<Control>i" },
  { "win.add-neighbours", add_neighbours, NEEDS_SELECTION, "<Control>g" },
  { "win.select-path", select_path, NEEDS_PAIR, "<Control><Shift>g" },
  { "win.save-selection", save_selection, NEEDS_SELECTION, "<Control>d" },
  { "win.compare-groups", compare_groups, NEEDS_SESSION, "<Control><Shift>c" },
  { "win.show-only-selection", show_only_selection, NEEDS_SELECTION, "<Control><Shift>h" },
  { "win.hide-selection", hide_selection, NEEDS_SELECTION, "<Control>h" },
  { "win.delete-selection", delete_selection, NEEDS_SELECTION },
  { "win.pin", pin, NEEDS_PINNABLE, "<Control>p" },
  { "win.unpin", unpin, NEEDS_PINS, "<Control><Shift>p" },
  { "win.copy-ids", copy_ids, NEEDS_SELECTION, "<Control>c" },
  { "win.refine-layout", refine_layout, NEEDS_PINS, "<Control>r" },
  { "win.restart-layout", restart_layout, NEEDS_SESSION, "<Control><Shift>r" },
  { "win.keep-clusters", keep_clusters, NEEDS_CLUSTERS },
  { "win.colour-by-clusters", colour_by_clusters, NEEDS_CLUSTERS },
  { "win.columns", show_columns, NEEDS_SESSION },
  { "win.derive", derive, NEEDS_SESSION },
  { "win.join", join_to_nodes, NEEDS_SESSION },
  { "win.topics", find_topics, NEEDS_SESSION },
  { "win.search", search, NEEDS_SESSION },
};

static void
activate (GtkWidget *widget, const char *name, GVariant *parameter)
{
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    if (g_str_equal (actions[i].name, name))
      actions[i].func (MV_WINDOW (widget));
}

void
mv_window_edit_class_init (GtkWidgetClass *klass)
{
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++) {
    g_auto (GStrv) keys = g_strsplit (actions[i].keys ? actions[i].keys : "", "|", -1);

    gtk_widget_class_install_action (klass, actions[i].name, NULL, activate);
    for (guint k = g_strv_length (keys); k-- > 0;) {
      g_autoptr (GtkShortcut) shortcut = gtk_shortcut_new (
          gtk_shortcut_trigger_parse_string (keys[k]), gtk_named_action_new (actions[i].name));

      gtk_widget_class_add_shortcut (klass, shortcut);
    }
  }
}

static gboolean
is_met (MvSession *session, Need need)
{
  const MvClustering *clustering = mv_session_get_clustering (session);
  gboolean has_pins = MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (session))->move == NULL;
  gboolean selected = !mv_bitset_is_empty (mv_session_get_selection (session));

  switch (need) {
  case NEEDS_SELECTION:
    return selected;
  case NEEDS_PAIR:
    return mv_bitset_count (mv_session_get_selection (session)) == 2;
  case NEEDS_PINS:
    return has_pins;
  case NEEDS_PINNABLE:
    return has_pins && selected;
  case NEEDS_UNDO:
    return mv_session_get_undo_label (session) != NULL;
  case NEEDS_REDO:
    return mv_session_get_redo_label (session) != NULL;
  case NEEDS_CLUSTERS:
    return clustering != NULL && clustering->k > 0 && !clustering->stale;
  default:
    return TRUE;
  }
}

void
mv_window_edit_update (MvWindow *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean open = self->document != NULL;

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_action_set_enabled (widget, actions[i].name,
                                   open && is_met (session_of (self), actions[i].need));
  gtk_widget_action_set_enabled (widget, "win.save", open && !self->saving);
  gtk_widget_action_set_enabled (widget, "win.save-as", open && !self->saving);
  gtk_widget_action_set_enabled (widget, "win.import-options",
                                 open && self->document->sources != NULL &&
                                     self->document->choices != NULL);
  gtk_widget_action_set_enabled (widget, "win.merge-names",
                                 open && self->document->sources != NULL);
  gtk_widget_action_set_enabled (widget, "win.add-file", open && self->document->sources != NULL);
}
