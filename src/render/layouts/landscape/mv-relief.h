/* Draws a terrain: in space as lit, translucent surfaces, and in a flat scene as a map. */
#pragma once
#include "analysis/terrain/mv-hill.h"
#include "render/layouts/landscape/mv-surface-plan.h"
#include "render/scene/mv-camera.h"
#include "render/scene/mv-keys.h"

typedef struct {
  const MvTerrain *terrain;
  const MvSurfacePlan *plan;
  const MvCamera *camera;
  double height;  /* of each surface's peak, in the layout's units; 0 for a map */
  double opacity; /* at a peak; it falls in proportion to the height */
  gboolean rough;
  const MvPositions *stems; /* the nodes, if they have stems; else NULL */
} MvRelief;

void mv_relief_draw (const MvRelief *self, const MvPen *pen);

/* A vertex of the surface that shows most at a pixel. Returns the opacity of all of them there,
 * which is 0 if none shows. */
double mv_relief_pick (const MvRelief *self, MvPixel at, guint *surface, guint *vertex);

/* Where a surface is highest. It must have a peak. */
MvPixel mv_relief_locate_summit (const MvRelief *self, guint surface);

/* The hill's foot, on the surface and on the ground. */
void mv_relief_draw_foot (const MvRelief *self, const MvPen *pen, const MvHill *hill);

/* A height as a value of its attribute. */
char *mv_relief_dup_value (const MvTerrain *terrain, guint surface, MvAttribute attribute,
                           double height);

/* Adds each surface's height scale to a legend. The keys are for use while `terrain` and `plan`
 * last. `raised` is FALSE for a map. */
void mv_surface_key_add (GArray *keys, const MvTerrain *terrain, const MvSurfacePlan *plan,
                         gboolean raised);
