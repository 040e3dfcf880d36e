/* The borders and the regions of a map.
 *
 * Regions come from Ward's method on the neurons' weights, each counting for its nodes, where only
 * regions that touch may join. So each region is one piece of the sphere. */
#pragma once
#include "layout/sphere/mv-som.h"
#include "layout/sphere/mv-trainer.h"

/* Fills a map's borders, merges and numbers of regions. Its homes must be set. The suggestion is
 * the number from 3 to 8 that would cost most to lessen, compared with the join before. */
void mv_regions_build (MvSom *som, const MvTrainer *trainer);

/* Each neuron's region, numbered from 0 by falling number of nodes. `n_regions` is 0 for the
 * suggestion, and is set to the number found, which is less where the nodes do not differ enough.
 */
guint32 *mv_regions_cut (const MvSom *som, guint *n_regions);

/* Those regions as a category with the levels "1", "2" and so on. */
MvColumn *mv_regions_new_column (const MvSom *som, guint n_regions, const char *name);
