/* Sets, columns and networks as differences from a base, which may be NULL. What is the very same
 * as in the base costs nothing, and is shared with the base again when it is read. */
#pragma once
#include "model/data/mv-network.h"
#include "model/session/undo/mv-delta.h"

void mv_delta_put_bitset (MvDelta *self, const MvBitset *set, const MvBitset *base);
MvBitset *mv_delta_get_bitset (MvDelta *self, const MvBitset *base);

/* `rows` may be NULL. It has, for each row of the base, that row in the column or MV_NONE. */
void mv_delta_put_column (MvDelta *self, const MvColumn *column, const MvColumn *base,
                          const guint32 *rows);
MvColumn *mv_delta_get_column (MvDelta *self, const MvColumn *base, const guint32 *rows);

/* These two need a base. */
void mv_delta_put_network (MvDelta *self, const MvNetwork *network, const MvNetwork *base);
MvNetwork *mv_delta_get_network (MvDelta *self, const MvNetwork *base);
