/* One computing of a result: its frozen input, and afterwards its value or its error. Counted, and
 * immutable once it has run. Only mv-results.c uses it. */
#pragma once
#include "analysis/mv-result.h"

typedef struct _MvAttempt MvAttempt;

struct _MvAttempt {
  const MvResultKind *kind;
  MvResultInput input;
  MvChange inputs;             /* the kind's, with the present options */
  MvChange triggers;           /* the changes to a session that can make it stale */
  GArray *options;             /* the GValue of each option that it reads */
  MvAttempt *needed, *earlier; /* these hold the values that `input` points to */
  gpointer value;
  GError *error;
};

/* `needed` and `earlier` may be NULL. */
MvAttempt *mv_attempt_new (const MvResultKind *kind, MvSession *session, MvAttempt *needed,
                           MvAttempt *earlier);
MvAttempt *mv_attempt_ref (const MvAttempt *self);
void mv_attempt_unref (MvAttempt *self);

/* On any thread. */
void mv_attempt_run (MvAttempt *self, MvProgress *progress);

/* 0 if both have the same input, and MV_CHANGE_SELECTION if just their selections differ. They are
 * of the same nodes. */
MvChange mv_attempt_compare (const MvAttempt *self, const MvAttempt *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvAttempt, mv_attempt_unref)
