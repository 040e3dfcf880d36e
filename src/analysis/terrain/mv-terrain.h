/* Attribute surfaces over nodes in a plane (Xu, Cunningham, Hong and Thomas's GraphScape).
 *
 * With a(n) a node's value over the greatest value, and e(r) = (1 + cos (π r / σ)) / 2 up to the
 * radius σ and 0 beyond, the height at v is
 *
 *   the sum   Σ e(|n − v|) a(n)
 *   the mean  that sum over max (Σ e(|n − v|), 1), so that it sinks to 0 beyond the last nodes
 *
 * Values are first shifted so that none is negative. Missing values count in neither sum. */
#pragma once
#include "model/data/mv-attribute.h"
#include "model/data/mv-positions.h"
#include "model/util/mv-progress.h"

#define MV_MAX_SURFACES 8

typedef struct {
  double radius;     /* σ */
  double resolution; /* the grid's cells to one σ, or the points added round each node */
  gboolean mean;
  gboolean delaunay;        /* triangles through each node's own a(n), rather than a grid */
  const MvBitset *left_out; /* nodes that count as missing, or NULL. A terrain does not keep it */
} MvTerrainRules;

typedef struct {
  double shift, unit;  /* a height h stands for the value shift + unit × h */
  float peak;          /* the greatest height; 0 if there is nothing to see */
  float *heights;      /* for each vertex */
  float *node_heights; /* above each node */
} MvSurface;

/* Surfaces that share one mesh. Immutable. */
typedef struct {
  MvTerrainRules rules; /* `delaunay` is FALSE if the triangulation failed */
  guint n_nodes, n_vertices, n_triangles;
  guint n_columns; /* of a grid, whose vertices stand row by row; else 0 */
  MvPoint *vertices;
  guint32 (*triangles)[3];
  guint32 *node_vertices; /* the vertex nearest to each node */
  guint n_surfaces;
  MvSurface surfaces[MV_MAX_SURFACES];
} MvTerrain;

/* A σ that merges neighbours into hills, or for `delaunay` one that leaves each node its own. */
double mv_terrain_suggest_radius (const MvPositions *positions, gboolean delaunay);

/* The grid costs O(nodes × resolution²) and has at most about 300² vertices. The triangles cost
 * O(m log m) for m = nodes × resolution; coincident nodes share a vertex at their mean, and above
 * 2,000 nodes the added points read their heights off a grid. NULL once cancelled. */
MvTerrain *mv_terrain_new (const MvPositions *positions, const MvAttribute *attributes,
                           guint n_attributes, const MvTerrainRules *rules, MvProgress *progress);
MvTerrain *mv_terrain_ref (const MvTerrain *self);
void mv_terrain_unref (MvTerrain *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTerrain, mv_terrain_unref)
