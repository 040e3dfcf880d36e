/* A layout: an option group that holds its parameters and, as "positions", its last result.
 *
 * A change to a parameter or to an input marks the positions as unsettled, within the same undo
 * step. MvRunner then runs the layout that is shown. */
#pragma once
#include "model/data/mv-positions.h"
#include "model/session/mv-session.h"
#include "model/util/mv-progress.h"

typedef struct _MvBiplot MvBiplot;

#define MV_TYPE_LAYOUT (mv_layout_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvLayout, mv_layout, MV, LAYOUT, MvOptions)

struct _MvLayoutClass {
  MvOptionsClass parent_class;

  const char *id;    /* its name as a group and for `--method` */
  const char *label; /* marked with N_(), as are the next two */
  const char *help;
  const char *question; /* that it answers, in one line of the menu; NULL to show `help` there */
  MvChange inputs;      /* the changes elsewhere in the session that unsettle it */
  gboolean rests; /* filters leave its nodes where they are; it has no by-products for each node */

  /* Called on a frozen copy, on any thread. `start` is never NULL. Previews are MvPositions.
   * `report`, if not NULL, receives lines of quality figures. Returns settled positions in which
   * the pinned nodes have not moved, or NULL once cancelled. */
  MvPositions *(*run) (MvLayout *self, const MvSnapshot *snapshot, const MvPositions *start,
                       MvProgress *progress, GString *report);

  /* The rest are optional. */

  gboolean is_free; /* its picture means the same when turned, shifted or enlarged as a whole */
  gboolean by_attributes; /* attributes place the nodes, though `inputs` lacks MV_CHANGE_FEATURES */
  gboolean makes_piles;   /* nodes with equal values get one point, and are drawn spread round it */
  gboolean has_ground;    /* the surfaces of attributes rise above it */
  gboolean pulled_by_spikes; /* run() calls mv_spike_options_pull() */

  /* Whether it is worth offering for this network. run() must cope with any. */
  gboolean (*suits) (const MvNetwork *network);

  /* Inputs beyond `inputs` that count with the present parameters. With MV_CHANGE_CLUSTERS the
   * layout also runs again when a worker brings new clusters. */
  MvChange (*get_more_inputs) (MvLayout *self, const MvSnapshot *snapshot);

  /* The place nearest to `point` where a node may be. It holds for pinned nodes too. */
  MvPoint (*confine) (MvLayout *self, MvPoint point);

  /* Hands whatever the layout has cached to its frozen copy. */
  void (*share) (MvLayout *self, MvLayout *copy);

  /* FALSE while settled positions lack something that only run() can cache, as after an undo. It is
   * then called with those positions, and returns them as they are if they suit the data. The
   * runner asks again after each run, which is the time to take over what the worker has built. */
  gboolean (*is_ready) (MvLayout *self);

  /* For a layout that has no pins: the settled positions after dragging `nodes`, or NULL if there
   * is no change. Called on the main thread, so it must be quick. */
  MvPositions *(*move) (MvLayout *self, const MvBitset *nodes, double dx, double dy);

  /* For a layout whose positions are a linear projection of the features: the features' axes. */
  const MvBiplot *(*get_biplot) (MvLayout *self);
};

/* Defines the type of a layout that keeps nothing but its options. Its class_init is left to write.
 */
#define MV_DEFINE_STATELESS_LAYOUT(Type, prefix, Parent, parent_type)                              \
  struct _##Type {                                                                                 \
    Parent parent_instance;                                                                        \
  };                                                                                               \
  G_DEFINE_FINAL_TYPE (Type, prefix, parent_type)                                                  \
  static void prefix##_init (Type *self) /* NOLINT(bugprone-macro-parentheses) */                  \
  {                                                                                                \
  }

/* NULL or in the state MV_POSITIONS_EMPTY before the first run. */
const MvPositions *mv_layout_get_positions (MvLayout *self);

/* The positions to run from: the layout's own, or empty ones if it has none for this many nodes. */
MvPositions *mv_layout_dup_start (MvLayout *self, guint n_nodes);

/* A copy of those for its session's nodes, in at most this state. */
MvPositions *mv_layout_dup_unsettled (MvLayout *self, MvPositionsState state);

/* Whether to offer it for the network of its session. */
gboolean mv_layout_suits (MvLayout *self);

/* Whether its positions are a linear projection of the features. */
gboolean mv_layout_is_linear (MvLayout *self);

/* The axes of that projection. NULL for any other layout, before the first run, and while a worker
 * prepares other features, as after opening a project. The answer can change whenever MvRunner
 * emits "changed", which it does at each step of a drag, and after mv_layouts_settle(). It lasts
 * until the next call that gives another. */
const MvBiplot *mv_layout_get_biplot (MvLayout *self);

/* A copy to call run() on, from any thread. */
MvLayout *mv_layout_freeze (MvLayout *self);

/* All the changes elsewhere in its session that unsettle the layout now. */
MvChange mv_layout_get_inputs (MvLayout *self);

/* Marks the positions as unsettled without an undo step, if the live clusters are an input.
 * Clusters arrive after the step that asked for them, too late for that step to do it. */
void mv_layout_follow_clusters (MvLayout *self);

/* Moves each node of unshared positions to the nearest place that the layout allows. */
void mv_layout_confine (MvLayout *self, MvPositions *positions);

/* A move() for a layout in which a place has a meaning, so that nodes cannot be dragged or pinned.
 */
MvPositions *mv_layout_refuse_move (MvLayout *self, const MvBitset *nodes, double dx, double dy);
