#include "app/sheet/mv-sheet-forms.h"
#include "model/edit/mv-edit.h"
#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvCellEditor, mv_cell_editor, MV, CELL_EDITOR, GtkPopover)

struct _MvCellEditor {
  GtkPopover parent_instance;
  MvSheetView *view;
  GtkWidget *entry, *all, *problem;
};

G_DEFINE_FINAL_TYPE (MvCellEditor, mv_cell_editor, GTK_TYPE_POPOVER)

static void
apply (MvCellEditor *self)
{
  const MvBitset *chosen = mv_sheet_view_get_chosen (self->view);
  g_autoptr (MvBitset) rows = gtk_check_button_get_active (GTK_CHECK_BUTTON (self->all))
                                  ? mv_bitset_copy (chosen)
                                  : mv_bitset_new (chosen->size);
  g_autofree char *name = g_strdup (mv_sheet_view_get_column (self->view)->name);
  g_autoptr (GError) error = NULL;

  mv_bitset_add (rows, mv_sheet_view_get_row (self->view));
  if (mv_edit_set_cells (mv_canvas_get_session (MV_CANVAS (self->view)),
                         mv_sheet_view_get_rows (self->view)->of_edges, name, rows,
                         gtk_editable_get_text (GTK_EDITABLE (self->entry)), &error)) {
    gtk_popover_popdown (GTK_POPOVER (self));
    /* It tells screen readers the new value. */
    mv_sheet_view_show_column (self->view, name);
    return;
  }
  gtk_label_set_text (GTK_LABEL (self->problem), error->message);
  gtk_widget_set_visible (self->problem, TRUE);
}

/* The cursor may now be on another row. */
static void
on_changed (GtkPopover *self, guint news)
{
  if (news & (MV_CHANGE_NODES | MV_CHANGE_GRAPH | MV_CHANGE_HISTORY))
    gtk_popover_popdown (self);
}

static void
closed (GtkPopover *popover)
{
  gtk_widget_grab_focus (GTK_WIDGET (MV_CELL_EDITOR (popover)->view));
}

static void
mv_cell_editor_class_init (MvCellEditorClass *klass)
{
  GTK_POPOVER_CLASS (klass)->closed = closed;
}

static void
mv_cell_editor_init (MvCellEditor *self)
{
  self->entry = mv_widget_name (
      g_object_new (GTK_TYPE_ENTRY, "placeholder-text", _ ("missing"), "width-request", 240, NULL),
      _ ("Value of the cell"), NULL);
  self->all = gtk_check_button_new ();
  self->problem = mv_paragraph_new (NULL, "error");
  gtk_widget_set_visible (self->problem, FALSE);
  g_object_set (
      self, "has-arrow", FALSE, "halign", GTK_ALIGN_START, "child",
      mv_box_new (GTK_ORIENTATION_VERTICAL, 6, self->entry, self->all, self->problem, NULL), NULL);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (apply), self);
}

static void
remove_editor (GtkWidget *parent)
{
  g_object_set_data (G_OBJECT (parent), "mv-editor", NULL);
}

void
mv_sheet_edit_cell (MvSheetView *view, GtkWidget *parent)
{
  MvCellEditor *self = g_object_new (mv_cell_editor_get_type (), NULL);
  guint row = mv_sheet_view_get_row (view), n = mv_bitset_count (mv_sheet_view_get_chosen (view));
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *label =
      mv_text_plural ("For the %s selected row", "For all %s selected rows", n);

  self->view = view;
  mv_sheet_view_show_row (view, row);
  mv_column_append_cell (mv_sheet_view_get_column (view), row, text);
  if (mv_sheet_view_get_column (view)->kind == MV_KIND_NUMBER)
    mv_text_localise (text);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text->str);
  g_object_set (self->all, "label", label, "visible",
                n > 1 && mv_bitset_has (mv_sheet_view_get_chosen (view), row), NULL);
  if (g_object_get_data (G_OBJECT (parent), "mv-editor") == NULL)
    g_signal_connect (parent, "unrealize", G_CALLBACK (remove_editor), NULL);
  g_object_set_data_full (G_OBJECT (parent), "mv-editor", self,
                          (GDestroyNotify) gtk_widget_unparent);

  MvRect cell = mv_sheet_view_locate_cursor (view);

  gtk_widget_set_parent (GTK_WIDGET (self), parent);
  gtk_popover_set_pointing_to (
      GTK_POPOVER (self),
      &(GdkRectangle){ (int) cell.x, (int) cell.y, (int) cell.width, (int) cell.height });
  mv_workspace_observe (mv_canvas_get_workspace (MV_CANVAS (view)), on_changed, self);
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_widget_grab_focus (self->entry);
}
