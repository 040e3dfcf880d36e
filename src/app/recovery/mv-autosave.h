/* Keeps a draft of a session for as long as it has unsaved changes. */
#pragma once
#include "io/project/mv-recovery-store.h"
#include "views/base/mv-workspace.h"

#define MV_TYPE_AUTOSAVE (mv_autosave_get_type ())
G_DECLARE_FINAL_TYPE (MvAutosave, mv_autosave, MV, AUTOSAVE, GObject)

/* In the user's state folder. */
char *mv_autosave_dup_folder (void);

/* Takes over `store`, which is NULL unless the session has been recovered from one. */
MvAutosave *mv_autosave_new (MvWorkspace *workspace, MvRecoveryStore *store);
void mv_autosave_set_note (MvAutosave *self, const MvRecoveryNote *note);

/* The user has saved or given up the session: its draft goes, and no other is written. */
void mv_autosave_finish (MvAutosave *self);
