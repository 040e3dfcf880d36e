/* Short names for clusters, such as "high wealth, low age" or "painting, oil". */
#pragma once
#include "analysis/clusters/mv-kmeans.h"

/* Names each cluster after up to three features: those that correlate most with being in it. What a
 * cluster lacks counts for less than what it has. Clusters that would share a name also get their
 * value of the feature that differs most among them. Ends with NULL. Costs O(k × (rows + features)
 * + values). */
char **mv_cluster_names_new (const MvFeatures *features, const MvPartition *partition);

/* As mv_attribute_dup_label(), but a tag, or a level that is a word, stands without its column. */
char *mv_attribute_dup_short_label (MvAttribute attribute);
