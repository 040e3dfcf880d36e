/* The session behind the second of two pictures side by side: a copy of the first's, but for the
 * edges that it shows. Its layout goes on from the first's settled positions, so that nodes are
 * easy to find again. It holds nothing of its own, and so is neither saved nor undone. */
#pragma once
#include "layout/mv-layouts.h"

typedef struct _MvCompareSession MvCompareSession;

MvCompareSession *mv_compare_session_new (MvSession *first);
void mv_compare_session_free (MvCompareSession *self);

/* Run its layout as any other's: by an MvRunner, or by mv_layouts_settle(). */
MvSession *mv_compare_session_get_session (const MvCompareSession *self);

/* Call it whenever the first session has changed. */
void mv_compare_session_follow (MvCompareSession *self);

/* The second's positions as they are to be drawn: where the layout allows it, turned, shifted and
 * enlarged to lie as near to the first's as they can at the same spread. Lasts until the next call.
 * Passes NULL through. */
const MvPositions *mv_compare_session_align (MvCompareSession *self, const MvPositions *positions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvCompareSession, mv_compare_session_free)
