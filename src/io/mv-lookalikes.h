/* Ids and levels that are spelt differently but may mean the same: 1 and 1.0, or Mira and "mira ".
 * See "Ids" in docs/files.md. Each function obeys the choice MV_ASK_MERGE, and says what it found.
 */
#pragma once
#include "io/mv-pending-network.h"

/* `names` has a place for each of the pending network's ends: its text if no node was declared with
 * that id, and else NULL. Replaces the text by the id of the node that it is to be. */
void mv_lookalikes_rename_ends (const MvPendingNetwork *pending, char **names);

/* Looks at the categories and tags of an unshared table. */
void mv_lookalikes_merge_levels (const MvPendingNetwork *pending, MvTable *table);

/* Warns of ids that a spreadsheet has rounded, which no choice can bring back. */
void mv_lookalikes_check_rounding (const MvPendingNetwork *pending);
