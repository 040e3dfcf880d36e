/* The solids of the layout "columns": a drum for each segment, and the arrows that are drawn. */
#pragma once
#include "layout/layers/mv-columns-layout.h"
#include "render/scene/mv-scene.h"

typedef struct {
  MvEvolution *evolution;
  guint n_periods;
  double rise;
  MvPoint *centres; /* for each segment. An empty one lies between its column's others */
  double unit;      /* the radius for one node; the area grows with the number */
  MvVolume volume;
  MvColour colours[MV_DIVISION_MAX + 2];

  guint moment;     /* the period of the cross-section, or MV_NONE */
  gboolean forward; /* arrows forward in time are marked, and the others are faint */
  GArray *arrows;   /* of MvArrow, strongest first */
  guint n_arrows;   /* that there are to draw, without the option's limit */
} MvColumnGeometry;

/* `positions` has a point for each node of the layout's evolution. */
MvColumnGeometry *mv_column_geometry_new (MvColumnsLayout *layout, const MvPositions *positions,
                                          const MvStyle *style);
void mv_column_geometry_free (MvColumnGeometry *self);

/* The drums and the arrows, from the back to the front. With an emphasis, each drum has a vivid
 * core for its share of those nodes. */
void mv_column_geometry_draw (const MvColumnGeometry *self, const MvScene *scene, MvPen *pen);

/* What is in front at a pixel: a segment, the number of segments plus a place in `arrows`, or
 * MV_NONE. */
guint mv_column_geometry_pick (const MvColumnGeometry *self, const MvScene *scene, MvPixel at);

/* Outlines what mv_column_geometry_pick() has found. */
void mv_column_geometry_mark (const MvColumnGeometry *self, const MvScene *scene, MvPen *pen,
                              guint index);

/* How an arrow of so many edges looks; its width is in pixels. */
MvStroke mv_column_geometry_style_arrow (const MvColumnGeometry *self, const MvTheme *theme,
                                         guint count, gboolean forward);
