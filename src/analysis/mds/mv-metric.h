/* The distance between two nodes, with features x and y:
 *
 *   Euclidean  |x − y|
 *   cosine     1 − x·y / (|x| |y|); a row of zeros is at 1 from the others, and at 0 from its like
 *   Jaccard    1 − Σ min(x, y) / Σ max(x, y), which is the usual one for sets; 0 for two empty rows
 *   Gower      the mean over the columns of |x − y| / range, or of whether categories differ; a
 *              tags column counts the tags that differ, over twice the most that any node has
 *   graph      the number of hops; with no path, one more than the longest path that a double
 *              sweep of the largest component finds
 *
 * Jaccard and Gower always scale from 0 to 1. Immutable. */
#pragma once
#include "analysis/numeric/mv-features.h"
#include "model/data/mv-snapshot.h"

typedef struct _MvMetric MvMetric;

MvMetric *mv_metric_new (const MvSnapshot *snapshot, MvDistance distance);
void mv_metric_free (MvMetric *self);

/* NULL for the graph distance. */
const MvFeatures *mv_metric_get_features (const MvMetric *self);

/* The distances from `source` to each of `targets`, or to the first `n_targets` nodes if that is
 * NULL. Costs O(features + values of the targets), or O(links) in the graph. */
void mv_metric_measure (const MvMetric *self, guint source, const guint32 *targets, guint n_targets,
                        double *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvMetric, mv_metric_free)
