/* Columns and networks in project files. The readers check every size, index and value, and return
 * NULL with a fault in `pack`. */
#pragma once
#include "io/project/mv-pack.h"
#include "model/data/mv-network.h"

JsonObject *mv_pack_column (MvPack *pack, const MvColumn *column);
MvColumn *mv_unpack_column (MvPack *pack, JsonObject *object, guint n_rows);

JsonObject *mv_pack_network (MvPack *pack, const MvNetwork *network);

/* `notes` ends with NULL, and joins the network's warnings. */
MvNetwork *mv_unpack_network (MvPack *pack, JsonObject *object, const char *const *notes);
