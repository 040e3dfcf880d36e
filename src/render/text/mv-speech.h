/* What a plot shows by colour and place, in sentences for a screen reader. */
#pragma once
#include "render/scene/mv-style.h"

/* Its name, its number of neighbours, whether it is selected, and the values on its card. */
char *mv_speech_describe_node (const MvStyle *style, const MvBitset *selection, guint node);

/* How many nodes are selected, the names of a few, and how they divide among the colours; or how
 * all nodes do, if none is selected. Costs O(nodes). */
char *mv_speech_summarise_selection (const MvStyle *style, const MvBitset *selection);
