#include "views/base/mv-control-box.h"

#include "views/base/mv-control.h"

#include <glib/gi18n.h>

static void
box_free (gpointer data)
{
  MvControlBox *self = data;

  if (self->clear != NULL)
    self->clear (self);
  g_object_unref (self->workspace);
  g_free (self);
}

gpointer
mv_control_box_new (MvWorkspace *workspace, gsize size)
{
  MvControlBox *self = g_malloc0 (size);

  *self = (MvControlBox){ gtk_box_new (GTK_ORIENTATION_VERTICAL, 5), g_object_ref (workspace),
                          mv_workspace_get_session (workspace) };
  g_object_set_data_full (G_OBJECT (self->widget), "mv-control-box", self, box_free);
  return self;
}

void
mv_control_box_connect (gpointer self, gpointer instance, const char *signal, GCallback func)
{
  GClosure *closure = g_cclosure_new_swap (func, self, NULL);

  g_object_watch_closure (G_OBJECT (((MvControlBox *) self)->widget), closure);
  g_signal_connect_closure (instance, signal, closure, FALSE);
}

GtkWidget *
mv_control_box_finish (gpointer self, GCallback update, ...)
{
  const MvControlBox *box = self;
  va_list rows;

  va_start (rows, update);
  for (GtkWidget *row; (row = va_arg (rows, GtkWidget *)) != NULL;)
    gtk_box_append (GTK_BOX (box->widget), row);
  va_end (rows);
  ((void (*) (gpointer, guint)) update) (self, G_MAXUINT);
  mv_control_box_connect (self, box->workspace, "changed", update);
  return box->widget;
}

static gboolean
write_auto (GtkSpinButton *spin)
{
  double value = gtk_spin_button_get_value (spin);
  g_autofree char *text = g_strdup_printf ("%.12g", value);

  gtk_editable_set_text (GTK_EDITABLE (spin), value > 0 ? text : _ ("Auto"));
  return TRUE;
}

static int
read_auto (GtkSpinButton *spin, double *value)
{
  *value = g_strtod (gtk_editable_get_text (GTK_EDITABLE (spin)), NULL);
  return TRUE;
}

GtkWidget *
mv_auto_spin_new (MvOptions *group, const char *option)
{
  GtkWidget *spin = mv_control_new (group, option);

  g_signal_connect (spin, "output", G_CALLBACK (write_auto), NULL);
  g_signal_connect (spin, "input", G_CALLBACK (read_auto), NULL);
  write_auto (GTK_SPIN_BUTTON (spin));
  return spin;
}
