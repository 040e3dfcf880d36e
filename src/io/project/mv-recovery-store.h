/* Where one window keeps a draft of its unsaved work: a project and a note, in a folder that only
 * the user can read.
 *
 * Its owner holds a lock on it, which the system drops when the process ends, however that
 * happens. A locker that can be locked has therefore been left behind, and is taken by one finder.
 */
#pragma once
#include <glib.h>

typedef struct _MvLocker MvLocker;

/* What the window knew about the work. */
typedef struct {
  char *name;
  char *project; /* where Save writes, or NULL */
  char *stamp;   /* that file's, when it was last read or written: see mv_file_dup_stamp() */
} MvLockerNote;

/* Makes no file yet. */
MvLocker *mv_locker_new (const char *folder);

/* Takes all that have been left behind with a draft, and clears away those without one. */
GPtrArray *mv_locker_find_abandoned (const char *folder);

/* Lets go of it, and leaves its draft for the next finder. */
void mv_locker_free (MvLocker *self);

/* Replaces the draft by the result of mv_session_copy_groups(), in one step. For one thread at a
 * time. */
gboolean mv_locker_put (MvLocker *self, const GPtrArray *groups, const MvLockerNote *note,
                        GError **error);
void mv_locker_empty (MvLocker *self);

/* The draft's file, and the note of an abandoned one. */
const char *mv_locker_get_path (const MvLocker *self);
const MvLockerNote *mv_locker_get_note (const MvLocker *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvLocker, mv_locker_free)
