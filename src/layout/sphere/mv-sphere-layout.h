/* The layout "sphere": the nodes as unit vectors on a self-organising map. See mv-geosom.h. */
#pragma once
#include "layout/mv-layout.h"

G_DECLARE_FINAL_TYPE (MvSphereLayout, mv_sphere_layout, MV, SPHERE_LAYOUT, MvLayout)

/* The value of "xi" that leaves it to the skewness or to tuning. */
#define MV_XI_AUTOMATIC (-100.0)

/* These mirror the options "projection" and "background". */
typedef enum {
  MV_SPHERE_MAP,
  MV_SPHERE_GLOBE,
  MV_SPHERE_GRID,
} MvSphereProjection;

typedef enum {
  MV_BACKGROUND_BORDERS,
  MV_BACKGROUND_PLANE,
  MV_BACKGROUND_REGIONS,
  MV_BACKGROUND_NONE,
} MvBackground;

/* Trains afresh with several values of ξ and takes the best, as one undo step. */
void mv_sphere_layout_tune (MvSphereLayout *self);

/* Adds the regions of the map, which must be there, as a category column and colours by it, as one
 * undo step. The active attributes stay as they are. Returns the column's name. */
char *mv_sphere_layout_add_regions (MvSphereLayout *self);
