/* Reads Pajek. See "Pajek" in docs/files.md.
 *
 * igraph 0.10 gives all edges one direction, though *Arcs and *Edges may stand in one file, and
 * reads neither relations nor the partitions and vectors of a project. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/source/mv-source.h"
#include "model/util/mv-progress.h"

gboolean mv_pajek_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                        GError **error);
