/* A self-organising map in a project file. See docs/project-format.md. */
#pragma once
#include "io/project/mv-pack.h"
#include "model/data/mv-som.h"

JsonObject *mv_pack_som (MvPack *pack, const MvSom *som);

/* NULL after a fault. */
MvSom *mv_unpack_som (MvPack *pack, JsonObject *object, guint n_nodes);
