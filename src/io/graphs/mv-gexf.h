/* Reads GEXF. See "GEXF" in docs/files.md. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/source/mv-source.h"
#include "model/util/mv-progress.h"

gboolean mv_gexf_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                       GError **error);
