/* Changing a projection by hand, with the ridge step ΔP = g (CᵀC + λI)⁻¹ Cᵀ (T − XP).
 *
 * In a drag by d, T − XP is d in the held rows and 0 elsewhere. So ΔP = u dᵀ and the nodes move by
 * h dᵀ, where u and h = Cu are found once, when the drag starts: O(m² + values), see
 * mv-ridge.h. Each step after that costs O(nodes + features), and dragging back undoes it.
 *
 * With g = 1 a single node would hardly move. So the picture is shifted to keep the mean of the
 * other nodes still, and g makes the mean of the held nodes follow the pointer fully, provided that
 * h then scatters around those two means by at most 0.5 (root mean square). If it would scatter r
 * times as much, the features cannot tell the held nodes from the rest, and they follow by 1 / r²
 * only. No node moves more than three times as far as the pointer. Left-out nodes do not pull. */
#pragma once
#include "layout/pursuit/mv-space.h"

typedef struct _MvProjectionDrag MvProjectionDrag;

MvProjectionDrag *mv_projection_drag_new (const MvSpace *space, const MvBitset *nodes);
void mv_projection_drag_free (MvProjectionDrag *self);

/* `self` may be NULL. */
gboolean mv_projection_drag_holds (const MvProjectionDrag *self, const MvSpace *space,
                                   const MvBitset *nodes);

/* `from` has a projection that fits the space. Returns NULL if nothing would move. */
MvPositions *mv_projection_drag_drag (const MvProjectionDrag *self, const MvPositions *from,
                                      double dx, double dy);

/* One step toward `factor` times the distances of `nodes` from their mean, which stays. g brings
 * them nearest to that, but moves the other nodes no further than they themselves should go (root
 * mean square). Returns NULL if nothing would move. Costs as much as starting two drags. */
MvPositions *mv_projection_drag_stretch (const MvSpace *space, const MvPositions *from,
                                         const MvBitset *nodes, double factor);
