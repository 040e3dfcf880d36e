/* Finds two versions of one file among those that are opened together. */
#pragma once
#include "io/mv-pending-network.h"

/* Whether the files' names differ at most in a mark of their version, as in "ties (2).csv". */
gboolean mv_versions_share_name (const char *first, const char *second);

/* Warns of a file whose edges repeat those of an earlier one. */
void mv_versions_check (const MvPendingNetwork *pending);
