/* The measures that every network has, so that no view starts empty. */
#pragma once
#include "model/data/mv-graph.h"

/* Three number columns with the role MV_ROLE_MEASURE, all ignoring weights:
 *   degree      the number of neighbours
 *   clustering  the share of pairs of neighbours that are linked; 0 below two neighbours
 *   coreness    the greatest k whose k-core holds the node
 * A directed graph also gets in-degree and out-degree: the neighbours whose edges come in or go
 * out. Costs O(links^1.5). */
MvTable *mv_structure_measure (const MvGraph *graph);

/* Whether it is one of the first three, which stand in for a lack of attributes. */
gboolean mv_structure_is_basic (const MvColumn *column);

/* Whether it is some other measure, which the user has asked for. Those are part of the data. */
gboolean mv_structure_is_kept (const MvColumn *column);
