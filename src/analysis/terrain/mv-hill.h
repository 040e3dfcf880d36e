/* A hill of a surface: the connected ground above a share of its summit's height. */
#pragma once
#include "analysis/terrain/mv-terrain.h"

typedef struct {
  guint surface;
  guint summit;       /* a vertex */
  float foot;         /* the height at which it ends */
  MvBitset *vertices; /* those above its foot */
  MvBitset *nodes;    /* those that it lies over */
} MvHill;

/* Climbs from `vertex` to the nearest summit, and spreads from there. Costs O(triangles). */
MvHill mv_hill_find (const MvTerrain *terrain, guint surface, guint vertex, double share);
void mv_hill_clear (MvHill *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvHill, mv_hill_clear)
