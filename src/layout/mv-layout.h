/* A layout: an option group that holds its parameters and, as "positions", its last result.
 *
 * A change to a parameter or to an input marks the positions as unsettled, within the same undo
 * step. MvRunner then runs the layout that is shown. */
#pragma once
#include "model/mv-positions.h"
#include "model/mv-progress.h"
#include "model/mv-session.h"

#define MV_TYPE_LAYOUT (mv_layout_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvLayout, mv_layout, MV, LAYOUT, MvOptions)

struct _MvLayoutClass {
  MvOptionsClass parent_class;

  const char *id;    /* its name as a group and for `--method` */
  const char *label; /* marked with N_(), as is `help` */
  const char *help;
  MvChange inputs; /* the changes elsewhere in the session that unsettle it */

  /* Called on a frozen copy, on any thread. `start` is never NULL. Previews are MvPositions.
   * `report`, if not NULL, receives lines of quality figures. Returns settled positions in which
   * the pinned nodes have not moved, or NULL once cancelled. */
  MvPositions *(*run) (MvLayout *self, const MvSnapshot *snapshot, const MvPositions *start,
                       MvProgress *progress, GString *report);
};

/* NULL or in the state MV_POSITIONS_EMPTY before the first run. */
const MvPositions *mv_layout_get_positions (MvLayout *self);

/* The positions to run from: the layout's own, or empty ones if it has none for this many nodes. */
MvPositions *mv_layout_dup_start (MvLayout *self, guint n_nodes);
