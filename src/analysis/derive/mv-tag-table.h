/* The node table of a network whose nodes are tags. */
#pragma once
#include "analysis/derive/mv-sparse.h"
#include "model/data/mv-table.h"

/* `members` has a row for each tag, which lists the rows of `source` that have it. The result has
 * their "count", and for each attribute but `tags` itself: the mean of a number or a date, the
 * share of a binary, the commonest level of a category, and all the tags of a tags column. */
MvTable *mv_tag_table_new (const MvSparse *members, const MvTable *source, const MvColumn *tags);

/* Adds a number column "`column`: level" for each level, with how many of each tag's rows have it.
 */
void mv_tag_table_add_counts (MvTable *table, const MvSparse *members, const MvColumn *column);
