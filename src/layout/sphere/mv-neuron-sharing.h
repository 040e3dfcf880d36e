/* Training sends equal nodes to one neuron, however many they are, and leaves those round it empty.
 */
#pragma once
#include "layout/sphere/mv-training-set.h"

/* Shares the nodes of each crowded neuron out among the empty neurons that adjoin it. `homes` has
 * an entry for each of the lesson's rows. Returns whether any changed. */
gboolean mv_neurons_share_out (const MvTrainingSet *training_set, guint32 *homes);
