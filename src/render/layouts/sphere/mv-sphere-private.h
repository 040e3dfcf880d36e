/* What the files of the sphere's scene layer share. */
#pragma once
#include "layout/sphere/mv-crossings.h"
#include "layout/sphere/mv-sphere-layout.h"
#include "render/layouts/sphere/mv-stencil.h"
#include "render/scene/mv-scene.h"

typedef struct {
  /* All else follows from these two. */
  MvStyle *style;
  MvPositions *positions;

  const MvSom *som; /* NULL until there is a map for these nodes */
  const MvDome *dome;
  MvSphereProjection projection;
  GPtrArray *shadings; /* one for each small map, or at most one for the background */
  guint32 *regions;    /* of each neuron, if they are the background */
  GPtrArray *members;  /* an MvBitset for each region */
  MvBitset *everything;
  double length; /* of all arcs */

  /* Made when first needed. */
  MvArc *arcs;
  GArray *path; /* the nodes from one of `ends` to the other; empty if there is no way */
  guint ends[2];
} MvSphereLayer;

/* mv-sphere-grid.c: the small maps. The camera of each has the whole view as its size. */
MvCamera mv_sphere_grid_get_camera (const MvSphereLayer *self, const MvScene *scene, guint place);
void mv_sphere_grid_draw (const MvSphereLayer *self, const MvScene *scene, MvPen *pen);
void mv_sphere_grid_draw_nodes (const MvSphereLayer *self, const MvScene *scene, const MvPen *pen);

/* mv-sphere-numbers.c */
void mv_sphere_number_regions (const MvSphereLayer *self, const MvScene *scene, MvPen *pen,
                               GArray *taken);

/* mv-sphere-parts.c */
gboolean mv_sphere_pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part);
void mv_sphere_mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part);
void mv_sphere_draw_path (MvSphereLayer *self, const MvScene *scene, MvPen *pen, GArray *taken);

/* Adds the borders of a region to cairo's path, or those of all for MV_NONE. */
void mv_sphere_trace_region (const MvSphereLayer *self, const MvCamera *camera, cairo_t *cr,
                             guint region);

/* Strokes cairo's path, with round ends and corners. */
static inline void
mv_sphere_stroke (const MvPen *pen, double width, MvColour colour, double alpha)
{
  cairo_save (pen->cr);
  cairo_set_line_cap (pen->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (pen->cr, CAIRO_LINE_JOIN_ROUND);
  mv_pen_stroke (pen, width, colour, alpha);
  cairo_restore (pen->cr);
}
