/* The option group "spikes", and the pull of their anchors in the layouts force, landscape, planes
 * and shells. */
#pragma once
#include "layout/force/mv-springs.h"
#include "layout/layers/mv-spikes.h"
#include "layout/mv-layout.h"

#define MV_SPIKES "spikes"

#define MV_TYPE_SPIKE_OPTIONS (mv_spike_options_get_type ())
G_DECLARE_FINAL_TYPE (MvSpikeOptions, mv_spike_options, MV, SPIKE_OPTIONS, MvOptions)

/* The session's spikes, which last until its next change; NULL if none are asked for. */
const MvSpikes *mv_spike_options_get_spikes (MvSession *session);

/* What a layout that is `pulled_by_spikes` has as, or calls from, its share() and
 * get_more_inputs(). */
void mv_spike_options_share (MvLayout *layout, MvLayout *copy);
MvChange mv_spike_options_get_inputs (MvLayout *layout, const MvSnapshot *snapshot);

/* From its run(): ties each body to the mean of the anchors, weighted by its spikes, or to the
 * middle if it has none. Returns FALSE if the anchors do not pull. Otherwise the layout must
 * neither turn the bodies nor pack its components. `report`, which may be NULL, gets any notice. */
gboolean mv_spike_options_pull (MvLayout *layout, MvSprings *springs, gboolean round,
                                GString *report);
