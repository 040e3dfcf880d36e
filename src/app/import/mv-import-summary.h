/* One line about what an import has read. */
#pragma once
#include "io/mv-import-options.h"
#include "model/data/mv-network.h"

/* "5 nodes · 3 edges". */
char *mv_import_summary_count (const MvNetwork *network);

/* The counts, then what the edges were read from and how many tables were left out. `found` has the
 * readers' answers. */
char *mv_import_summary_describe (const MvNetwork *network, const MvImportOptions *found);
