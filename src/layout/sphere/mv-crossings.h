/* Crossings between the links of a graph, drawn as the shorter great-circle arcs between unit
 * vectors. Links that share a node do not cross. */
#pragma once
#include "layout/sphere/mv-dome.h"
#include "model/data/mv-graph.h"

typedef struct {
  guint32 from, to;
  MvPoint normal; /* of length 1 */
} MvArc;

/* One for each link. */
MvArc *mv_arcs_new (const MvGraph *graph, const MvPoint *points);

static inline MvArc
mv_arc_make (const MvPoint *points, guint from, guint to)
{
  return (MvArc){ from, to, mv_vector_unit (mv_vector_cross (points[from], points[to])) };
}

/* Each arc's ends lie on either side of the other's circle, and not at the far meeting of the two.
 */
static inline gboolean
mv_arcs_cross (const MvPoint *points, const MvArc *a, const MvArc *b)
{
  double side = mv_point_dot (a->normal, points[b->from]);

  return side * mv_point_dot (a->normal, points[b->to]) < 0 &&
         side * mv_point_dot (b->normal, points[a->to]) > 0 &&
         side * mv_point_dot (b->normal, points[a->from]) < 0 && a->from != b->from &&
         a->from != b->to && a->to != b->from && a->to != b->to;
}

/* Exact up to this many links. Above, it is estimated from the pairs among as many. */
#define MV_MOST_COUNTED_LINKS 6000

double mv_crossings_count (const MvGraph *graph, const MvPoint *points);
