/* Reads GraphML. See "GraphML" in docs/files.md. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/source/mv-source.h"
#include "model/util/mv-progress.h"

/* Streams the document into the draft. Never loads a DTD or an entity, from disk or the network. */
gboolean mv_graphml_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                          GError **error);
