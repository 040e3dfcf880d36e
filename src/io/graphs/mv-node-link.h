/* Reads JSON. See "JSON" in docs/files.md. */
#pragma once
#include "io/mv-draft.h"
#include "io/mv-source.h"
#include "model/mv-progress.h"

gboolean mv_node_link_read (MvDraft *draft, const MvSource *source, MvProgress *progress,
                            GError **error);
