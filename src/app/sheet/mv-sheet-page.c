/* The tabs Nodes and Edges: a table with its menus and its tools. */
#include "app/dialogs/mv-columns-dialog.h"
#include "app/sheet/mv-sheet-forms.h"
#include "io/export/mv-csv-write.h"
#include "model/edit/mv-edit.h"
#include "model/util/mv-text.h"
#include "views/base/mv-menus.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-filter-controls.h"

#include <glib/gi18n.h>

#define MAX_COPIED_CELLS 20e6

static MvWorkspace *
workspace_of (MvSheetView *view)
{
  return mv_canvas_get_workspace (MV_CANVAS (view));
}

static MvSession *
session_of (MvSheetView *view)
{
  return mv_canvas_get_session (MV_CANVAS (view));
}

static gboolean
is_of_edges (MvSheetView *view)
{
  return mv_sheet_view_get_rows (view)->of_edges;
}

/* The whole network's column for the one under the cursor, if it can be changed. */
static const MvColumn *
find_own_column (MvSheetView *view)
{
  return mv_edit_find_column (session_of (view), is_of_edges (view),
                              mv_sheet_view_get_column (view)->name);
}

/* `format` has one %s. */
static void
notify (MvSheetView *view, const char *format, const char *text)
{
  g_autoptr (GString) message = g_string_new (format);

  g_string_replace (message, "%s", text, 1);
  mv_workspace_notify_user (workspace_of (view), message->str);
}

static void
edit (MvSheetView *view)
{
  if (find_own_column (view) == NULL)
    notify (view, _ ("“%s” is a key or is computed, so it cannot be edited"),
            mv_sheet_view_get_column (view)->name);
  else if (mv_sheet_view_get_row (view) != MV_NONE)
    mv_sheet_edit_cell (view, gtk_widget_get_ancestor (GTK_WIDGET (view), ADW_TYPE_BIN));
}

static void
copy_cell (MvSheetView *view)
{
  g_autoptr (GString) text = g_string_new (NULL), scratch = g_string_new (NULL);

  if (mv_sheet_view_get_row (view) != MV_NONE)
    mv_csv_append_cell (text, mv_sheet_view_get_column (view), mv_sheet_view_get_row (view),
                        MV_CSV_CLIPBOARD, scratch);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (view)), text->str);
}

/* The chosen rows, or all that are listed if none is. */
static void
copy_rows (MvSheetView *view)
{
  const MvSheetRows *rows = mv_sheet_view_get_rows (view);
  const MvBitset *chosen = mv_sheet_view_get_chosen (view);
  g_autoptr (MvBitset) all = mv_bitset_is_empty (chosen) ? mv_bitset_new_full (chosen->size) : NULL;
  guint n = all ? rows->n_rows : mv_bitset_count (chosen);
  g_autofree char *count = mv_text_count (n);

  if ((double) n * rows->table->n_columns > MAX_COPIED_CELLS) {
    notify (view, _ ("%s rows of this table are too much for the clipboard. Select fewer"), count);
    return;
  }

  g_autofree char *text = mv_sheet_rows_dup_text (rows, all ? all : chosen);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (view)), text);
  notify (view, ngettext ("Copied %s row", "Copied %s rows", n), count);
}

static void
delete_rows (MvSheetView *view)
{
  gboolean of_edges = is_of_edges (view);
  guint n = mv_bitset_count (mv_sheet_view_get_chosen (view));
  g_autofree char *count = mv_text_count (n);

  mv_edit_delete_rows (session_of (view), of_edges, mv_sheet_view_get_chosen (view));
  notify (view,
          n == 0 ? _ ("Select the rows to delete first")
          : of_edges
              ? ngettext ("Deleted %s edge", "Deleted %s edges", n)
              : ngettext ("Deleted %s node with its edges", "Deleted %s nodes with their edges", n),
          count);
}

static void
sort_up (MvSheetView *view)
{
  mv_sheet_view_sort (view, 1);
}

static void
sort_down (MvSheetView *view)
{
  mv_sheet_view_sort (view, -1);
}

static void
colour_by (MvSheetView *view)
{
  gboolean of_edges = is_of_edges (view);

  g_object_set (mv_workspace_get_group (workspace_of (view), of_edges ? MV_EDGES : MV_APPEARANCE),
                of_edges ? "colour-by" : "colour", mv_sheet_view_get_column (view)->name, NULL);
}

static void
filter_by (MvSheetView *view)
{
  mv_filter_add_for_column (workspace_of (view), is_of_edges (view),
                            mv_sheet_view_get_column (view)->name);
}

static void
delete_column (MvSheetView *view)
{
  g_autofree char *name = g_strdup (mv_sheet_view_get_column (view)->name);

  mv_edit_delete_column (session_of (view), is_of_edges (view), name);
  notify (view, _ ("Deleted the column “%s”"), name);
}

static const struct {
  const char *name;
  void (*func) (MvSheetView *view);
} commands[] = {
  { "edit", edit },
  { "copy-cell", copy_cell },
  { "copy", copy_rows },
  { "delete", delete_rows },
  { "sort-up", sort_up },
  { "sort-down", sort_down },
  { "colour", colour_by },
  { "filter", filter_by },
  { "rename", mv_sheet_ask_name },
  { "bin", mv_sheet_ask_bins },
  { "delete-column", delete_column },
  { "add-node", mv_sheet_ask_node },
  { "add-edge", mv_sheet_ask_edge },
  { "formula", mv_sheet_ask_formula },
  { "join", mv_sheet_ask_join },
};

static void
on_command (GAction *action, GVariant *parameter, MvSheetView *view)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, g_action_get_name (action)))
      commands[i].func (view);
}

static void
on_kind (GAction *action, GVariant *kind, MvSheetView *view)
{
  if (find_own_column (view) != NULL && g_variant_get_uint32 (kind) < MV_N_KINDS)
    mv_columns_change_kind (GTK_WIDGET (view), workspace_of (view), is_of_edges (view),
                            find_own_column (view), g_variant_get_uint32 (kind));
}

static void
add_column_items (GMenu *menu, MvSheetView *view)
{
  const MvColumn *column = mv_sheet_view_get_column (view);
  gboolean is_key = find_own_column (view) == NULL && column->role == MV_ROLE_ID;
  GMenu *section = mv_menu_add_part (menu, NULL);
  g_autoptr (GMenu) kinds = g_menu_new ();

  g_menu_append (section, _ ("Sort _Ascending"), "sheet.sort-up");
  g_menu_append (section, _ ("Sort De_scending"), "sheet.sort-down");
  if (!is_key)
    g_menu_append (section, _ ("Co_lour by This Column"), "sheet.colour");
  if (!is_key && column->role != MV_ROLE_CLUSTER)
    g_menu_append (section, _ ("_Filter by This Column"), "sheet.filter");
  section = mv_menu_add_part (menu, NULL);
  if (column->kind == MV_KIND_NUMBER || column->kind == MV_KIND_DATE)
    g_menu_append (section, _ ("Group into _Bins…"), "sheet.bin");
  if (find_own_column (view) == NULL)
    return;
  for (MvKind kind = 0; kind < MV_N_KINDS; kind++) {
    g_autofree char *action = g_strdup_printf ("sheet.kind(uint32 %u)", kind);

    g_menu_append (kinds, mv_kind_get_label (kind), action);
  }
  g_simple_action_set_state (g_object_get_data (G_OBJECT (view), "mv-kind"),
                             g_variant_new_uint32 (column->kind));
  g_menu_append (section, _ ("_Rename Column…"), "sheet.rename");
  g_menu_append_submenu (section, _ ("_Kind of Column"), G_MENU_MODEL (kinds));
  g_menu_append (section, _ ("Delete Colu_mn"), "sheet.delete-column");
}

static void
add_row_items (GMenu *section, gboolean of_edges)
{
  g_menu_append (section, _ ("_Copy Rows"), "sheet.copy");
  g_menu_append (section, of_edges ? _ ("_Delete Selected Edges") : _ ("_Delete Selected Nodes"),
                 "sheet.delete");
}

static void
on_menu (MvSheetView *view, double x, double y, gboolean of_heading)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  if (!of_heading) {
    GMenu *section = mv_menu_add_part (menu, NULL);

    if (find_own_column (view) != NULL)
      g_menu_append (section, _ ("_Edit Cell"), "sheet.edit");
    g_menu_append (section, _ ("C_opy Cell"), "sheet.copy-cell");
    add_row_items (section, is_of_edges (view));
  }
  add_column_items (menu, view);
  mv_canvas_show_menu (MV_CANVAS (view), G_MENU_MODEL (menu), (MvPixel){ x, y });
}

static GStrv
list_columns (gpointer view)
{
  const MvTable *table = mv_sheet_view_get_rows (view)->table;
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (MV_EACH_COLUMN (column, table))
    g_strv_builder_add (names, column->name);
  return g_strv_builder_end (names);
}

static void
on_column_picked (MvSheetView *view, guint place, const char *name)
{
  mv_sheet_view_show_column (view, name);
  gtk_widget_grab_focus (GTK_WIDGET (view));
}

static GtkWidget *
create_tools (MvSheetView *view, gboolean of_edges)
{
  GtkWidget *only = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "icon-name", "selection-mode-symbolic",
                                  "has-frame", FALSE, NULL);
  GtkWidget *finder = mv_picker_new (_ ("Go to a Column"), list_columns, view);
  const char *name =
      of_edges ? _ ("List Only the Selection’s Edges") : _ ("List Only Selected Nodes");
  g_autoptr (GMenu) menu = g_menu_new ();
  GMenu *section = mv_menu_add_part (menu, NULL);

  g_menu_append (section, _ ("Add _Node…"), "sheet.add-node");
  g_menu_append (section, _ ("Add _Edge…"), "sheet.add-edge");
  section = mv_menu_add_part (menu, NULL);
  g_menu_append (section, _ ("New Column from a _Formula…"), "sheet.formula");
  g_menu_append (section, _ ("_Join Columns from a File…"), "sheet.join");
  add_row_items (mv_menu_add_part (menu, NULL), of_edges);
  mv_picker_set_icon (MV_PICKER (finder), "find-location-symbolic");
  gtk_widget_set_tooltip_text (finder, _ ("Go to a Column"));
  g_signal_connect_object (finder, "picked", G_CALLBACK (on_column_picked), view,
                           G_CONNECT_SWAPPED);
  g_object_bind_property (
      mv_workspace_get_group (workspace_of (view), of_edges ? MV_EDGE_SHEET : MV_NODE_SHEET),
      "only-selected", only, "active", G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  return mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, mv_widget_name (only, name, name), finder,
                     mv_menu_button_new ("document-edit-symbolic",
                                         of_edges ? _ ("Edit the Edges") : _ ("Edit the Nodes"),
                                         G_MENU_MODEL (menu)),
                     NULL);
}

static MvTabPage
create_page (MvWorkspace *workspace, gboolean of_edges)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  GSimpleAction *kind =
      g_simple_action_new_stateful ("kind", G_VARIANT_TYPE_UINT32, g_variant_new_uint32 (0));

  GtkWidget *view = mv_sheet_view_new (workspace, of_edges);
  GtkWidget *tools = create_tools (MV_SHEET_VIEW (view), of_edges);
  GtkWidget *page = g_object_new (
      ADW_TYPE_BIN, "child", g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, NULL), NULL);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

    g_signal_connect_object (action, "activate", G_CALLBACK (on_command), view, 0);
    g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (action));
  }
  g_signal_connect_object (kind, "activate", G_CALLBACK (on_kind), view, 0);
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (kind));
  g_object_set_data_full (G_OBJECT (view), "mv-kind", kind, g_object_unref);
  g_signal_connect (view, "menu", G_CALLBACK (on_menu), NULL);
  gtk_widget_set_halign (tools, GTK_ALIGN_END);
  gtk_widget_insert_action_group (page, "sheet", G_ACTION_GROUP (actions));
  gtk_widget_insert_action_group (tools, "sheet", G_ACTION_GROUP (actions));
  return (MvTabPage){ page, tools };
}

MvTabPageFunc mv_nodes_page_new, mv_edges_page_new;

MvTabPage
mv_nodes_page_new (MvWorkspace *workspace)
{
  return create_page (workspace, FALSE);
}

MvTabPage
mv_edges_page_new (MvWorkspace *workspace)
{
  return create_page (workspace, TRUE);
}
