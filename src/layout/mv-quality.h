/* How well positions show a graph. Both figures are of its largest component, on fixed samples.
 *
 * Stress, lower is better: with r a pair's distance in the layout over its distance in the graph,
 * and a = Σr / Σr², the mean of (a r − 1)² over the pairs of 100 nodes with all others.
 *
 * Neighbourhood, higher is better: for 500 nodes, the mean Jaccard overlap between the nodes within
 * two hops and as many nearest nodes in the layout.
 *
 * Both are NaN for a graph with no links. Costs O(100 links + 500 nodes). */
#pragma once
#include "model/data/mv-graph.h"
#include "model/data/mv-positions.h"
#include "model/util/mv-text.h"

typedef struct {
  double stress, neighbourhood;
} MvQuality;

MvQuality mv_quality_measure (const MvGraph *graph, const MvPositions *positions);

/* Adds "stress" and "neighbourhood". `report` and `positions` may be NULL. */
void mv_report_add_quality (GString *report, const MvGraph *graph, const MvPositions *positions);
