#include "app/dialogs/mv-columns-dialog.h"

#include "app/dialogs/mv-dialogs.h"
#include "io/tables/mv-convert.h"
#include "model/data/mv-attribute.h"
#include "model/edit/mv-edit.h"
#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <string.h>

/* Rows are real widgets, so a wide table is reached by searching. */
#define MAX_ROWS 60

G_DECLARE_FINAL_TYPE (MvColumnsDialog, mv_columns_dialog, MV, COLUMNS_DIALOG, AdwWindow)

struct _MvColumnsDialog {
  AdwWindow parent_instance;
  GtkEditable *entry;
  GtkListBox *list;
  GtkLabel *more;
  MvWorkspace *workspace;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (MvColumnsDialog, mv_columns_dialog, ADW_TYPE_WINDOW)

static const MvSnapshot *
snapshot_of (MvColumnsDialog *self)
{
  return mv_session_get_snapshot (mv_workspace_get_session (self->workspace));
}

static const MvColumn *
column_of (MvColumnsDialog *self, gpointer widget)
{
  GtkWidget *row = gtk_widget_get_ancestor (widget, ADW_TYPE_ACTION_ROW);

  return mv_table_find (snapshot_of (self)->network->nodes,
                        adw_preferences_row_get_title (ADW_PREFERENCES_ROW (row)));
}

static char *
summarise (const MvColumn *column)
{
  GString *text = g_string_new (NULL);

  if (mv_column_is_numeric (column)) {
    g_autofree char *min = mv_wording_value (column, column->min);
    g_autofree char *max = mv_wording_value (column, column->max);

    g_string_printf (text, _ ("From %s to %s"), min, max);
  } else {
    mv_text_add_plural (text, "%s distinct value", "%s distinct values", column->n_levels);
  }
  if (column->n_missing > 0)
    mv_text_add_plural (text, "%s missing", "%s missing", column->n_missing);
  return g_string_free (text, FALSE);
}

static void
update_rows (MvColumnsDialog *self)
{
  GtkListBoxRow *row;

  self->updating = TRUE;
  for (int i = 0; (row = gtk_list_box_get_row_at_index (self->list, i)) != NULL; i++) {
    const MvColumn *column = column_of (self, row);

    if (column == NULL)
      continue;

    g_autofree char *summary = summarise (column);

    adw_action_row_set_subtitle (ADW_ACTION_ROW (row), summary);
    g_object_set (adw_action_row_get_activatable_widget (ADW_ACTION_ROW (row)), "active",
                  mv_table_find (snapshot_of (self)->active, column->name) != NULL, "sensitive",
                  mv_attribute_can_activate (column), NULL);
    g_object_set (g_object_get_data (G_OBJECT (row), "mv-kind"), "selected", column->kind, NULL);
  }
  self->updating = FALSE;
}

static void
on_toggled (GtkCheckButton *button, MvColumnsDialog *self)
{
  if (!self->updating)
    mv_workspace_set_active (self->workspace, column_of (self, button),
                             gtk_check_button_get_active (button));
}

void
mv_columns_change_kind (GtkWidget *parent, MvWorkspace *workspace, gboolean of_edges,
                        const MvColumn *whole, MvKind kind)
{
  MvSession *session = mv_workspace_get_session (workspace);
  g_autoptr (GError) error = NULL;
  g_autoptr (MvColumn) column = mv_column_convert (whole, kind, &error);

  if (column == NULL)
    mv_dialogs_show_error (parent, _ ("Could Not Change the Kind"), error->message);
  if (column == NULL || column == whole)
    return;
  mv_session_begin (session, _ ("Kind of a column"), FALSE);
  /* The default would drop a number that becomes a category. */
  if (!of_edges && mv_table_find (mv_session_get_snapshot (session)->active, column->name))
    mv_workspace_set_active (workspace, column, TRUE);
  mv_edit_put_column (session, of_edges, column);
  mv_session_end (session);
}

static void
on_kind (GtkDropDown *drop_down, GParamSpec *pspec, MvColumnsDialog *self)
{
  if (self->updating)
    return;
  mv_columns_change_kind (GTK_WIDGET (self), self->workspace, FALSE,
                          mv_column_get_whole (column_of (self, drop_down), NULL),
                          gtk_drop_down_get_selected (drop_down));
  update_rows (self);
}

static GtkWidget *
create_row (MvColumnsDialog *self, const MvColumn *column)
{
  g_autofree char *kind_name = g_strdup_printf (_ ("Kind of %s"), column->name);
  GtkWidget *check = mv_widget_name (gtk_check_button_new (), column->name, NULL);
  GtkStringList *kinds = gtk_string_list_new (NULL);
  AdwActionRow *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable-widget", check, NULL);

  for (MvKind kind = 0; kind < MV_N_KINDS; kind++)
    gtk_string_list_append (kinds, mv_kind_get_label (kind));

  GtkWidget *drop_down = mv_widget_name (mv_drop_down_new (kinds), kind_name, NULL);

  g_object_set (drop_down, "valign", GTK_ALIGN_CENTER, "width-request", 120, "sensitive",
                column->role != MV_ROLE_MEASURE, NULL);
  g_signal_connect (check, "toggled", G_CALLBACK (on_toggled), self);
  g_signal_connect (drop_down, "notify::selected", G_CALLBACK (on_kind), self);
  g_object_set_data (G_OBJECT (row), "mv-kind", drop_down);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), column->name);
  adw_action_row_add_prefix (row, check);
  adw_action_row_add_suffix (row, drop_down);
  return GTK_WIDGET (row);
}

/* The columns that the search finds, the yes-or-no ones last. */
static GPtrArray *
find_columns (MvColumnsDialog *self)
{
  const MvTable *table = snapshot_of (self)->network->nodes;
  g_autofree char *wanted = g_utf8_casefold (gtk_editable_get_text (self->entry), -1);
  GPtrArray *found = g_ptr_array_new ();

  for (int binary = 0; binary <= 1; binary++)
    for (guint c = 0; c < table->n_columns; c++) {
      MvColumn *column = table->columns[c];
      g_autofree char *name = g_utf8_casefold (column->name, -1);

      if ((column->kind == MV_KIND_BINARY) == binary && column->role != MV_ROLE_CLUSTER &&
          strstr (name, wanted) != NULL)
        g_ptr_array_add (found, column);
    }
  return found;
}

static void
fill (MvColumnsDialog *self)
{
  g_autoptr (GPtrArray) found = find_columns (self);
  guint n_more = found->len - MIN (found->len, MAX_ROWS);
  g_autofree char *more =
      mv_text_plural ("Search to reach %s more column", "Search to reach %s more columns", n_more);
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (self->list, 0)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  for (guint i = 0; i < found->len - n_more; i++)
    gtk_list_box_append (self->list, create_row (self, found->pdata[i]));
  gtk_label_set_text (self->more, found->len == 0 ? _ ("No column has such a name") : more);
  gtk_widget_set_visible (GTK_WIDGET (self->more), n_more > 0 || found->len == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->list), found->len > 0);
  update_rows (self);
}

static void
set_all (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MvColumnsDialog *self = MV_COLUMNS_DIALOG (widget);
  const MvSnapshot *snapshot = snapshot_of (self);
  g_autoptr (GPtrArray) found = find_columns (self);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (MV_EACH_COLUMN (column, snapshot->network->nodes))
    if (g_ptr_array_find (found, column, NULL)
            ? g_str_equal (action, "columns.all") && mv_attribute_can_activate (column)
            : mv_table_find (snapshot->active, column->name) != NULL)
      g_strv_builder_add (builder, column->name);

  g_auto (GStrv) names = g_strv_builder_end (builder);

  g_object_set (mv_workspace_get_group (self->workspace, MV_DATA), "attributes",
                g_str_equal (action, "columns.default") ? NULL : names, NULL);
}

static void
on_changed (MvColumnsDialog *self, guint news)
{
  if (news & (MV_CHANGE_COLUMNS | MV_CHANGE_FEATURES))
    update_rows (self);
}

static void
finalize (GObject *object)
{
  g_object_unref (MV_COLUMNS_DIALOG (object)->workspace);
  G_OBJECT_CLASS (mv_columns_dialog_parent_class)->finalize (object);
}

static void
mv_columns_dialog_class_init (MvColumnsDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/MvNet/mv-columns-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, MvColumnsDialog, entry);
  gtk_widget_class_bind_template_child (widget_class, MvColumnsDialog, list);
  gtk_widget_class_bind_template_child (widget_class, MvColumnsDialog, more);
  gtk_widget_class_install_action (widget_class, "columns.all", NULL, set_all);
  gtk_widget_class_install_action (widget_class, "columns.none", NULL, set_all);
  gtk_widget_class_install_action (widget_class, "columns.default", NULL, set_all);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
mv_columns_dialog_init (MvColumnsDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_swapped (self->entry, "search-changed", G_CALLBACK (fill), self);
  g_signal_connect_swapped (self->entry, "stop-search", G_CALLBACK (gtk_window_close), self);
}

void
mv_columns_dialog_present (GtkWindow *parent, MvWorkspace *workspace)
{
  MvColumnsDialog *self =
      g_object_new (mv_columns_dialog_get_type (), "transient-for", parent, NULL);

  self->workspace = g_object_ref (workspace);
  mv_workspace_observe (workspace, on_changed, self);
  fill (self);
  gtk_window_present (GTK_WINDOW (self));
}
