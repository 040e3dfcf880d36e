/* Edge lists with a time in each row, as sensors and logs write them. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Names a column of times that has no heading, so that it is no weight. A list of the form
 * "time i j" becomes undirected, unless it looks like messages. Both add to `warnings`. */
void mv_contacts_recognise (MvRawTable *raw, const guint *ends, GPtrArray *warnings);
