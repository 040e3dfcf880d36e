/* The undo stack: labelled steps, each a list of options with their values before and after. */
#pragma once
#include "model/mv-options.h"

typedef struct _MvHistory MvHistory;

MvHistory *mv_history_new (void);
void mv_history_free (MvHistory *self);

/* Notes an option's new value in the open step. */
void mv_history_record (MvHistory *self, MvOptions *group, const MvOptionSpec *spec,
                        const GValue *before);

/* Closes the open step, which drops the steps that could be redone. See mv_session_begin(). */
void mv_history_commit (MvHistory *self, const char *label, gboolean merge);
void mv_history_seal (MvHistory *self);

/* Puts `better` wherever a step holds `provisional` for this boxed option. */
void mv_history_replace (MvHistory *self, const MvOptions *group, const char *name,
                         gconstpointer provisional, gconstpointer better);

/* The label of the step behind or ahead, or NULL; and moving over that step, which sets its
 * options. */
const char *mv_history_get_label (const MvHistory *self, gboolean ahead);
void mv_history_move (MvHistory *self, gboolean ahead);

/* Every step's label, oldest first. `n_done` receives how many lie behind. */
GStrv mv_history_list (const MvHistory *self, guint *n_done);

/* A number that is the same exactly when the history stands at the same point. */
guint64 mv_history_get_revision (const MvHistory *self);
