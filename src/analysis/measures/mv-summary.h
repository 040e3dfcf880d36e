/* The shown network in a few figures, without loops, parallel edges or weights. A figure that has
 * no meaning is NaN. */
#pragma once
#include "analysis/mv-result.h"

typedef struct {
  guint n_components, largest; /* ignoring direction; the latter in nodes */
  guint n_isolates;
  double density;     /* the share of pairs that are linked; of ordered pairs if directed */
  double reciprocity; /* the share of arcs that are returned */
  double mean_degree, clustering;
  /* In hops along the direction, over the pairs that have a path. Where a search from every node
   * would take long they are `estimated` from a sample, and the diameter is a lower bound. */
  double diameter, mean_distance;
  gboolean estimated;
} MvSummary;

/* Its value is an MvSummary. */
extern const MvResultKind mv_summary_result;
