#include "app/sheet/mv-form.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

struct _MvForm {
  AdwMessageDialog parent_instance;
  MvWorkspace *workspace;
  MvFormFunc func;
  GPtrArray *fields;
  GtkGrid *grid;
  GtkWidget *note;
};

G_DEFINE_FINAL_TYPE (MvForm, mv_form, ADW_TYPE_MESSAGE_DIALOG)

static gboolean
is_blank (GtkWidget *field)
{
  return GTK_IS_EDITABLE (field) && *gtk_editable_get_text (GTK_EDITABLE (field)) == '\0';
}

static void
check (MvForm *self)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *note = self->func (self, FALSE, &error);
  gboolean unfinished = FALSE;

  for (guint i = 0; i < self->fields->len; i++)
    unfinished |= is_blank (self->fields->pdata[i]);
  mv_label_show (self->note,
                 error  ? (unfinished ? "" : error->message)
                 : note ? note
                        : "",
                 error ? "error" : NULL);
  adw_message_dialog_set_response_enabled (ADW_MESSAGE_DIALOG (self), "accept", error == NULL);
}

static void
response (AdwMessageDialog *dialog, const char *answer)
{
  MvForm *self = MV_FORM (dialog);
  g_autoptr (GError) error = NULL;
  g_autofree char *note = g_str_equal (answer, "accept") ? self->func (self, TRUE, &error) : NULL;

  if (note != NULL || error != NULL)
    mv_workspace_notify_user (self->workspace, error ? error->message : note);
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (MV_FORM (object)->fields);
  g_object_unref (MV_FORM (object)->workspace);
  G_OBJECT_CLASS (mv_form_parent_class)->finalize (object);
}

static void
mv_form_class_init (MvFormClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  ADW_MESSAGE_DIALOG_CLASS (klass)->response = response;
}

static void
mv_form_init (MvForm *self)
{
  self->fields = g_ptr_array_new ();
  self->grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 12, "width-request",
                             400, NULL);
  self->note = mv_paragraph_new (NULL, NULL);
  g_object_set (self->note, "yalign", 0.0, "height-request", 40, NULL);
}

MvForm *
mv_form_new (GtkWidget *parent, MvWorkspace *workspace, const char *heading, const char *help,
             const char *verb, MvFormFunc func)
{
  MvForm *self = g_object_new (MV_TYPE_FORM, "transient-for", gtk_widget_get_root (parent),
                               "heading", heading, "body", help ? help : "", NULL);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (self);

  self->workspace = g_object_ref (workspace);
  self->func = func;
  adw_message_dialog_set_extra_child (
      dialog, mv_box_new (GTK_ORIENTATION_VERTICAL, 10, self->grid, self->note, NULL));
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "accept", verb, NULL);
  adw_message_dialog_set_response_appearance (dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "accept");
  adw_message_dialog_set_close_response (dialog, "cancel");
  return self;
}

/* `holder` is the field, or has it inside. */
static void
add_field (MvForm *self, const char *label, GtkWidget *field, GtkWidget *holder)
{
  int row = (int) self->fields->len;

  gtk_widget_set_hexpand (holder, TRUE);
  gtk_grid_attach (self->grid, g_object_new (GTK_TYPE_LABEL, "label", label, "xalign", 0.0, NULL),
                   0, row, 1, 1);
  gtk_grid_attach (self->grid, holder, 1, row, 1, 1);
  g_ptr_array_add (self->fields, mv_widget_name (field, label, NULL));
  g_signal_connect_object (field, GTK_IS_EDITABLE (field) ? "changed" : "notify::selected",
                           G_CALLBACK (check), self, G_CONNECT_SWAPPED);
}

static GtkWidget *
create_entry (const char *text)
{
  return g_object_new (GTK_TYPE_ENTRY, "text", text, "activates-default", TRUE, NULL);
}

void
mv_form_add_entry (MvForm *self, const char *label, const char *text)
{
  GtkWidget *entry = create_entry (text);

  add_field (self, label, entry, entry);
}

void
mv_form_add_formula (MvForm *self, const char *label, MvCompleteFlags flags)
{
  GtkWidget *entry = create_entry ("");

  add_field (self, label, entry,
             mv_completer_new (self->workspace, entry, flags | MV_COMPLETE_FORMULA));
}

void
mv_form_add_choice (MvForm *self, const char *label, const char *const *choices, guint chosen)
{
  GtkWidget *drop_down = mv_drop_down_new (gtk_string_list_new (choices));

  gtk_drop_down_set_selected (GTK_DROP_DOWN (drop_down), chosen);
  add_field (self, label, drop_down, drop_down);
}

void
mv_form_set_subject (MvForm *self, gpointer subject, GDestroyNotify free_func)
{
  g_object_set_data_full (G_OBJECT (self), "mv-subject", subject, free_func);
}

gpointer
mv_form_get_subject (MvForm *self)
{
  return g_object_get_data (G_OBJECT (self), "mv-subject");
}

void
mv_form_present (MvForm *self)
{
  check (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->fields->pdata[0]);
}

MvWorkspace *
mv_form_get_workspace (MvForm *self)
{
  return self->workspace;
}

MvSession *
mv_form_get_session (MvForm *self)
{
  return mv_workspace_get_session (self->workspace);
}

GtkWidget *
mv_form_get_field (MvForm *self, guint field)
{
  return self->fields->pdata[field];
}

char *
mv_form_dup_text (MvForm *self, guint field)
{
  gpointer widget = self->fields->pdata[field];

  if (GTK_IS_EDITABLE (widget))
    return g_strstrip (g_strdup (gtk_editable_get_text (widget)));
  return g_strdup (gtk_string_object_get_string (gtk_drop_down_get_selected_item (widget)));
}

guint
mv_form_get_choice (MvForm *self, guint field)
{
  return gtk_drop_down_get_selected (self->fields->pdata[field]);
}
