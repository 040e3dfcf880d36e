/* The legend's height scale of each surface. */
#pragma once
#include "render/layouts/landscape/mv-surface-plan.h"
#include "render/scene/mv-keys.h"

/* The keys are for use while `terrain` and `plan` last. `raised` is FALSE for a map. */
void mv_surface_key_add (GArray *keys, const MvTerrain *terrain, const MvSurfacePlan *plan,
                         gboolean raised);
