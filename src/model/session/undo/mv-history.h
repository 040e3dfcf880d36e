/* The undo stack: labelled steps, each a list of the options that it changed. Large values are
 * stored as differences, apart from the two or three nearest to the present for each option. */
#pragma once
#include "model/session/mv-options.h"

/* The oldest steps go when there are more than these, or their differences take more bytes. */
#define MV_HISTORY_MAX_STEPS 1000
#define MV_HISTORY_BUDGET ((gsize) 400 * 1000 * 1000)

typedef struct _MvHistory MvHistory;

MvHistory *mv_history_new (void);
void mv_history_free (MvHistory *self);

/* Notes an option's new value in the open step. */
void mv_history_record (MvHistory *self, MvOptions *group, const MvOptionSpec *spec,
                        const GValue *before);

/* Closes the open step, which drops the steps that could be redone. See mv_session_begin_keyed().
 */
void mv_history_commit (MvHistory *self, const char *label, const char *key);
void mv_history_seal (MvHistory *self);

/* The bytes that the differences take, and another limit for them. */
gsize mv_history_get_size (const MvHistory *self);
void mv_history_set_budget (MvHistory *self, gsize budget);

/* The label of the step behind or ahead, or NULL; and moving over that step, which sets its
 * options. */
const char *mv_history_get_label (const MvHistory *self, gboolean ahead);
void mv_history_move (MvHistory *self, gboolean ahead);

/* Every step's label, oldest first. `n_done` receives how many lie behind. */
GStrv mv_history_list (const MvHistory *self, guint *n_done);

/* A number that is the same exactly when the history stands at the same point. */
guint64 mv_history_get_revision (const MvHistory *self);
