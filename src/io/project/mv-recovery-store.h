/* Where one window keeps a draft of its unsaved work: a project and a note, in a folder that only
 * the user can read.
 *
 * Its owner holds a lock on it, which the system drops when the process ends, however that
 * happens. A store that can be locked has therefore been left behind, and only one process takes it
 * over.
 */
#pragma once
#include <glib.h>

typedef struct _MvRecoveryStore MvRecoveryStore;

/* What the window knew about the work. */
typedef struct {
  char *name;
  char *project; /* where Save writes, or NULL */
  char *stamp;   /* that file's, when it was last read or written: see mv_file_dup_stamp() */
} MvRecoveryNote;

/* Makes no file yet. */
MvRecoveryStore *mv_recovery_store_new (const char *folder);

/* Takes all that have been left behind with a draft, and clears away those without one. */
GPtrArray *mv_recovery_store_find_abandoned (const char *folder);

/* Drops the lock, and leaves the draft for another process to find. */
void mv_recovery_store_free (MvRecoveryStore *self);

/* Replaces the draft by the result of mv_session_copy_groups(), in one step. For one thread at a
 * time. */
gboolean mv_recovery_store_put (MvRecoveryStore *self, const GPtrArray *groups,
                                const MvRecoveryNote *note, GError **error);
void mv_recovery_store_empty (MvRecoveryStore *self);

/* The draft's file, and the note of an abandoned one. */
const char *mv_recovery_store_get_path (const MvRecoveryStore *self);
const MvRecoveryNote *mv_recovery_store_get_note (const MvRecoveryStore *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvRecoveryStore, mv_recovery_store_free)
