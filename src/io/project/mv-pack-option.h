/* One option's value in a project file, for every type of option. */
#pragma once
#include "io/project/mv-pack.h"
#include "model/session/mv-options.h"

/* Sets the member of `object` that is named after the option. */
void mv_pack_option (MvPack *pack, JsonObject *object, MvOptions *group, const MvOptionSpec *spec);

/* Sets the option from that member, or notes a fault. Sets, positions and clusters must be of
 * `n_nodes`. A number is brought into the option's present range, which may have changed, and an
 * unknown choice leaves the option alone. */
void mv_unpack_option (MvPack *pack, JsonObject *object, MvOptions *group, const MvOptionSpec *spec,
                       guint n_nodes);
