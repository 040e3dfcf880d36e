/* Progress, cancelling and previews, shared between long work and the code that waits for it. Every
 * function accepts NULL for `self`, which never cancels and wants no previews, and may be called
 * from any thread. */
#pragma once
#include <glib.h>

typedef struct _MvProgress MvProgress;

/* Called on the working thread, which hands over `preview`. */
typedef void (*MvPreviewFunc) (gpointer preview, gpointer user_data);

/* `on_preview` may be NULL. */
MvProgress *mv_progress_new (MvPreviewFunc on_preview, gpointer user_data);
void mv_progress_free (MvProgress *self);

void mv_progress_cancel (MvProgress *self);
gboolean mv_progress_is_cancelled (const MvProgress *self);

/* Sets G_IO_ERROR_CANCELLED, unless there is an error already, and returns FALSE. The second does
 * that once cancelled, and until then returns TRUE. */
gboolean mv_cancelled_error (GError **error);
gboolean mv_progress_check (const MvProgress *self, GError **error);

/* Notes how much is done, from 0 to 1. Returns FALSE once cancelled: the work then stops. */
gboolean mv_progress_update (MvProgress *self, double fraction);
double mv_progress_get_fraction (const MvProgress *self);

/* Whether an unfinished result would be welcome now: at first, then about once a frame. Only after
 * TRUE may the work call mv_progress_preview(). Results must not depend on the answer. */
gboolean mv_progress_wants_preview (const MvProgress *self);
void mv_progress_preview (MvProgress *self, gpointer preview);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvProgress, mv_progress_free)
