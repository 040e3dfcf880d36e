#include "app/workbench/mv-divider.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define KEY "mv-divider"

typedef struct {
  MvOptions *group;
  const char *option;
  gboolean fixed;
  int position, least, most; /* as last seen */
  gboolean syncing;
  guint idle;
} Divider;

static void
divider_free (gpointer data)
{
  Divider *self = data;

  g_clear_handle_id (&self->idle, g_source_remove);
  g_object_unref (self->group);
  g_free (self);
}

static double
get_extent (const Divider *self, GtkPaned *paned)
{
  return self->fixed
             ? 1
             : gtk_widget_get_size (GTK_WIDGET (paned),
                                    gtk_orientable_get_orientation (GTK_ORIENTABLE (paned)));
}

static void
follow_option (gpointer paned)
{
  Divider *self = g_object_get_data (paned, KEY);
  double position = mv_options_get_real (self->group, self->option) * get_extent (self, paned);

  if (self->syncing)
    return;
  /* GTK would clamp it only later, and that would look like a move by the user. */
  if (position > 0 && self->most > 0)
    position = CLAMP (position, self->least, self->most);
  self->syncing = TRUE;
  gtk_paned_set_position (paned, position > 0 ? (int) lround (position) : -1);
  self->syncing = FALSE;
}

static void
follow_later (gpointer paned)
{
  Divider *self = g_object_get_data (paned, KEY);

  self->idle = 0;
  follow_option (paned);
}

/* GTK does not say who moved it. It was the user if its limits are as they were. */
static void
on_notify (GtkPaned *paned, GParamSpec *pspec, Divider *self)
{
  int position, least, most;
  gboolean is_set;

  g_object_get (paned, "position", &position, "min-position", &least, "max-position", &most,
                "position-set", &is_set, NULL);

  gboolean resized = least != self->least || most != self->most, moved = position != self->position;

  self->position = position;
  self->least = least;
  self->most = most;
  if (resized && self->idle == 0)
    self->idle = g_idle_add_once (follow_later, paned);
  if (resized || !moved || !is_set || self->syncing || self->idle != 0)
    return;
  self->syncing = TRUE;
  g_object_set (self->group, self->option,
                MIN (position / MAX (get_extent (self, paned), 1),
                     mv_options_find_spec (self->group, self->option)->max),
                NULL);
  self->syncing = FALSE;
}

GtkWidget *
mv_divider_new (GtkOrientation orientation, gpointer start, gpointer end, MvOptions *group,
                const char *option, gboolean fixed)
{
  GtkWidget *paned =
      g_object_new (GTK_TYPE_PANED, "orientation", orientation, "start-child", start, "end-child",
                    end, "shrink-start-child", FALSE, "shrink-end-child", FALSE,
                    "resize-start-child", !fixed, "vexpand", TRUE, NULL);
  Divider *self = g_memdup2 (&(Divider){ g_object_ref (group), option, fixed }, sizeof (Divider));
  g_autofree char *signal = g_strconcat ("notify::", option, NULL);

  g_object_set_data_full (G_OBJECT (paned), KEY, self, divider_free);
  follow_option (paned);
  g_signal_connect (paned, "notify::position", G_CALLBACK (on_notify), self);
  g_signal_connect (paned, "notify::min-position", G_CALLBACK (on_notify), self);
  g_signal_connect (paned, "notify::max-position", G_CALLBACK (on_notify), self);
  g_signal_connect_object (group, signal, G_CALLBACK (follow_option), paned, G_CONNECT_SWAPPED);
  return mv_widget_name (paned, _ ("Divider"), NULL);
}
