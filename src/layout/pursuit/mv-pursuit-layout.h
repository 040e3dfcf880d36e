/* The layout "pursuit", after graphTPP: the positions are a linear projection of the features, and
 * mv_runner_move() changes that projection rather than pinning nodes. There are no pins.
 *
 * Its options are "centre", "edges", "least-degree", "separate" (a category column, or NULL) and
 * "left-out" (nodes). When the features change, the projection is computed afresh: the separation
 * if "separate" is set, else the nearest to a picture that was changed by hand, else the PCA.
 *
 * Left-out nodes take no part in scaling or fitting. They are drawn where the projection puts
 * them, but no further out than a frame just around the other nodes. */
#pragma once
#include "layout/mv-biplot.h"
#include "layout/mv-layout.h"

G_DECLARE_FINAL_TYPE (MvPursuitLayout, mv_pursuit_layout, MV, PURSUIT_LAYOUT, MvLayout)

/* Each of the following is one labelled undo step. These three leave the work to MvRunner, which
 * sends no previews. */

/* Pulls the classes of a category column toward the corners of a regular polygon, even if that has
 * been done before; or for NULL forgets classes and drags, and goes back to the PCA. */
void mv_pursuit_layout_separate (MvPursuitLayout *self, const char *column);

/* With NULL, mv_pursuit_layout_put_back() takes all nodes. */
void mv_pursuit_layout_leave_out (MvPursuitLayout *self, const MvBitset *nodes);
void mv_pursuit_layout_put_back (MvPursuitLayout *self, const MvBitset *nodes);

/* Multiplies the distances among `nodes` by `factor`, as far as the features allow, at once.
 * Returns FALSE and makes no step if the layout is busy or the nodes all lie on one spot. */
gboolean mv_pursuit_layout_stretch (MvPursuitLayout *self, const MvBitset *nodes, double factor);
