#include "model/util/mv-progress.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#define PREVIEW_INTERVAL (12 * G_TIME_SPAN_MILLISECOND)

struct _MvProgress {
  gint cancelled;
  gint permille;
  _Atomic gint64 next_preview;
  MvPreviewFunc on_preview;
  gpointer user_data;
};

MvProgress *
mv_progress_new (MvPreviewFunc on_preview, gpointer user_data)
{
  MvProgress *self = g_new0 (MvProgress, 1);

  self->on_preview = on_preview;
  self->user_data = user_data;
  return self;
}

void
mv_progress_free (MvProgress *self)
{
  g_free (self);
}

void
mv_progress_cancel (MvProgress *self)
{
  if (self != NULL)
    g_atomic_int_set (&self->cancelled, TRUE);
}

gboolean
mv_progress_is_cancelled (const MvProgress *self)
{
  return self != NULL && g_atomic_int_get (&self->cancelled);
}

gboolean
mv_cancelled_error (GError **error)
{
  if (error != NULL && *error == NULL)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Cancelled"));
  return FALSE;
}

gboolean
mv_progress_check (const MvProgress *self, GError **error)
{
  return !mv_progress_is_cancelled (self) || mv_cancelled_error (error);
}

gboolean
mv_progress_update (MvProgress *self, double fraction)
{
  if (self != NULL)
    g_atomic_int_set (&self->permille, fraction > 0 ? (int) (1000 * MIN (fraction, 1)) : 0);
  return !mv_progress_is_cancelled (self);
}

double
mv_progress_get_fraction (const MvProgress *self)
{
  return self ? g_atomic_int_get (&self->permille) / 1000.0 : 0;
}

gboolean
mv_progress_wants_preview (const MvProgress *self)
{
  return self != NULL && self->on_preview != NULL && g_get_monotonic_time () >= self->next_preview;
}

void
mv_progress_preview (MvProgress *self, gpointer preview)
{
  self->next_preview = g_get_monotonic_time () + PREVIEW_INTERVAL;
  self->on_preview (preview, self->user_data);
}
