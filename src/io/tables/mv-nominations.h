/* Survey sheets: a row for each respondent, with attributes and with columns such as friend1 to
 * friend5 that name other respondents. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-table-profile.h"

/* The column whose ids such columns hold, or MV_NONE. With `chosen`, the user has said that there
 * are some, so that their headings need no numbers and less evidence will do. With `alone`, there
 * is no other table, so that one column such as “manager” will do. */
guint mv_nominations_find_key (const MvTableProfile *profile, gboolean chosen, gboolean alone);

/* Adds an edge for each nomination, and removes those columns from the raw table. Each series of
 * columns is a relation, if there are several. `key` follows its column.
 */
gboolean mv_nominations_add (MvPendingNetwork *pending, MvRawTable *raw, guint *key,
                             GError **error);
