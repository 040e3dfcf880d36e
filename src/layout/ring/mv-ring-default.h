/* What a ring holds until the user changes it. */
#pragma once
#include "model/data/mv-snapshot.h"

/* The columns to choose from: the active ones, and the categories with a dozen levels or fewer. */
MvTable *mv_ring_list_candidates (const MvSnapshot *snapshot);

/* Entries for the option "blocks": the 36 most informative attributes of the candidates, ordered by
 * affinity, and grouped if they are a dozen or more and fall into clear groups.
 *
 * An attribute's score is σ (0.1 + max(r, 0)), with σ its standard deviation on the scale from 0 to
 * 1 and r its correlation across up to 20,000 edges. So it has to tell nodes apart, and counts for
 * more the more it says about who is linked. Costs O(values), plus mv-ring-affinity.h. */
char **mv_ring_choose_entries (const MvNetwork *network, const MvTable *candidates);
