/* Reads GML. See "GML" in docs/files.md.
 *
 * igraph 0.10 drops nested lists, which hold every position and colour, needs whole numbers as ids,
 * and reads only a file's first graph. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/source/mv-source.h"
#include "model/util/mv-progress.h"

gboolean mv_gml_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                      GError **error);
