#include "views/controls/filter/mv-completer.h"

#include "model/expr/mv-find.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define MAX_OFFERS 8

G_DECLARE_FINAL_TYPE (MvCompleter, mv_completer, MV, COMPLETER, AdwBin)

struct _MvCompleter {
  AdwBin parent_instance;
  MvWorkspace *workspace;
  MvCompleteFlags flags;
  GtkEditable *entry;
  GtkWidget *popover;
  GtkListBox *list;
  gsize start; /* of what an offer replaces */
  guint idle;
};

G_DEFINE_FINAL_TYPE (MvCompleter, mv_completer, ADW_TYPE_BIN)

static void
withdraw (MvCompleter *self)
{
  g_clear_handle_id (&self->idle, g_source_remove);
  if (self->popover != NULL)
    gtk_popover_popdown (GTK_POPOVER (self->popover));
}

static void
offer (gpointer data)
{
  MvCompleter *self = data;
  MvSession *session = mv_workspace_get_session (self->workspace);
  const MvSnapshot *snapshot = self->flags & MV_COMPLETE_WHOLE
                                   ? mv_session_get_whole_snapshot (session)
                                   : mv_session_get_snapshot (session);
  const char *text = gtk_editable_get_text (self->entry);
  g_autoptr (MvTable) table =
      mv_network_dup_table (snapshot->network, (self->flags & MV_COMPLETE_EDGES) != 0);
  g_auto (GStrv) offers = mv_find_completions (
      table, text, (self->flags & MV_COMPLETE_FORMULA) != 0, MAX_OFFERS, &self->start);
  GtkListBoxRow *row;

  self->idle = 0;
  if (*offers == NULL || gtk_editable_get_position (self->entry) != g_utf8_strlen (text, -1) ||
      mv_widget_is_scrolled_away (GTK_WIDGET (self))) {
    withdraw (self);
    return;
  }
  while ((row = gtk_list_box_get_row_at_index (self->list, 0)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  for (char **name = offers; *name != NULL; name++)
    gtk_list_box_append (self->list,
                         g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", mv_label_new (*name, NULL),
                                       "focus-on-click", FALSE, NULL));
  gtk_widget_set_size_request (self->popover, MIN (gtk_widget_get_width (GTK_WIDGET (self)), 300),
                               -1);
  gtk_popover_popup (GTK_POPOVER (self->popover));
}

/* The cursor moves after the text has changed. */
static void
on_typed (MvCompleter *self)
{
  if (self->idle == 0 &&
      (gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_FOCUS_WITHIN))
    self->idle = g_idle_add_once (offer, self);
}

static void
take (MvCompleter *self, GtkListBoxRow *row)
{
  g_autofree char *kept = g_strndup (gtk_editable_get_text (self->entry), self->start);
  g_autofree char *text =
      g_strconcat (kept, gtk_label_get_text (GTK_LABEL (gtk_list_box_row_get_child (row))), NULL);

  gtk_editable_set_text (self->entry, text);
  gtk_editable_set_position (self->entry, -1);
  withdraw (self);
}

static gboolean
on_key (MvCompleter *self, guint key)
{
  if (self->idle != 0 && (key == GDK_KEY_Tab || key == GDK_KEY_Down)) {
    g_source_remove (self->idle);
    offer (self);
  }

  GtkListBoxRow *chosen = gtk_list_box_get_selected_row (self->list);
  int place = chosen ? gtk_list_box_row_get_index (chosen) : -1;
  gboolean open = gtk_widget_get_visible (self->popover);
  gboolean enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  if (open && (key == GDK_KEY_Down || key == GDK_KEY_Up)) {
    gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (
                                             self->list, place + (key == GDK_KEY_Down ? 1 : -1)));
    return TRUE;
  }
  if (open && (key == GDK_KEY_Tab || (enter && chosen != NULL))) {
    take (self, gtk_list_box_get_row_at_index (self->list, MAX (place, 0)));
    return TRUE;
  }
  if (enter || key == GDK_KEY_Escape)
    withdraw (self);
  return open && key == GDK_KEY_Escape;
}

static void
dispose (GObject *object)
{
  MvCompleter *self = MV_COMPLETER (object);

  g_clear_handle_id (&self->idle, g_source_remove);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (mv_completer_parent_class)->dispose (object);
}

static void
mv_completer_class_init (MvCompleterClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
}

static void
mv_completer_init (MvCompleter *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->list = GTK_LIST_BOX (mv_widget_name (gtk_list_box_new (), _ ("Completions"), NULL));
  self->popover =
      g_object_new (GTK_TYPE_POPOVER, "child", self->list, "autohide", FALSE, "has-arrow", FALSE,
                    "can-focus", FALSE, "halign", GTK_ALIGN_START, NULL);
  gtk_widget_add_css_class (self->popover, "completions");
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (withdraw), self);
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (take), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}

GtkWidget *
mv_completer_new (MvWorkspace *workspace, GtkWidget *entry, MvCompleteFlags flags)
{
  MvCompleter *self = g_object_new (mv_completer_get_type (), "child", entry, NULL);

  self->workspace = g_object_ref (workspace);
  self->flags = flags;
  /* A form says what is wrong under its fields. */
  if (flags & MV_COMPLETE_FORMULA)
    gtk_popover_set_position (GTK_POPOVER (self->popover), GTK_POS_TOP);
  self->entry = GTK_EDITABLE (entry);
  g_signal_connect_object (entry, "changed", G_CALLBACK (on_typed), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

void
mv_completer_mark (GtkEditable *entry, guint place)
{
  const char *text = gtk_editable_get_text (entry);
  glong length = g_utf8_strlen (text, -1);
  g_autoptr (PangoAttrList) list = pango_attr_list_new ();

  if (place != MV_NONE && length > 0) {
    const char *start = g_utf8_offset_to_pointer (text, MIN ((glong) place, length - 1));
    const char *rest = g_utf8_next_char (start);
    PangoAttribute *marks[] = { pango_attr_underline_new (PANGO_UNDERLINE_ERROR),
                                pango_attr_underline_color_new (0xe000, 0x1b00, 0x2400),
                                pango_attr_background_new (0xe000, 0x1b00, 0x2400),
                                pango_attr_background_alpha_new (0x3000) };

    for (guint i = 0; i < G_N_ELEMENTS (marks); i++) {
      marks[i]->start_index = start - text;
      marks[i]->end_index = rest - text + strcspn (rest, " ()=!<>,+*/");
      pango_attr_list_insert (list, marks[i]);
    }
  }
  gtk_text_set_attributes (GTK_TEXT (gtk_editable_get_delegate (entry)), list);
}
