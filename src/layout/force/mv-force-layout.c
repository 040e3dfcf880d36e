/* The layout "force": linked nodes attract and all nodes repel, with components side by side. */
#include "layout/force/mv-islands.h"
#include "layout/layers/mv-spike-options.h"
#include "layout/mv-layout.h"
#include "layout/mv-quality.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvForceLayout, mv_force_layout, MV, FORCE_LAYOUT, MvLayout)
MV_DEFINE_STATELESS_LAYOUT (MvForceLayout, mv_force_layout, MvLayout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvOptionSpec specs[] = {
  { "separation", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Separate groups"),
    N_ ("Higher draws closely linked groups tight and apart; lower keeps the edges even"),
    0, 0, 1, 0.25 },
  { "compactness", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Compactness"),
    N_ ("How strongly outlying nodes are drawn in toward the middle"), 0, 0, 1, 0.35 },
  { "hub-room", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Room around hubs"),
    N_ ("How much more a node with many edges pushes the others away"), MV_OPTION_ADVANCED, 0, 1, 0.15 },
  { "weight-influence", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Influence of weights"),
    N_ ("How much harder a heavy edge pulls than a light one"), MV_OPTION_ADVANCED, 0, 1, 0.5 },
  { "effort", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Effort"),
    N_ ("More effort takes longer, and leaves the nodes closer to balance"),
    MV_OPTION_ADVANCED, 0.25, 4, 1 },
};
/* clang-format on */

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvOptions *options = MV_OPTIONS (layout);
  MvSpringRules rules = { mv_options_get_real (options, "weight-influence"),
                          mv_options_get_real (options, "hub-room") };
  MvEngine engine = mv_engine_get_usual (snapshot->seed);
  g_autoptr (MvComponents) components = mv_components_new (snapshot->graph);
  g_autoptr (MvSprings) springs = mv_springs_new (snapshot->graph, components->nodes, &rules);

  engine.forces.exponent = 2 - 2 * mv_options_get_real (options, "separation");
  engine.forces.compactness = 0.45 * mv_options_get_real (options, "compactness");
  engine.effort = mv_options_get_real (options, "effort");
  engine.align = !mv_spike_options_pull (layout, springs, FALSE, report);

  MvPositions *positions = engine.align
                               ? mv_islands_run (&engine, springs, components, start, progress)
                               : mv_islands_run_together (&engine, springs, start, progress);

  mv_report_add_quality (report, snapshot->graph, positions);
  return positions;
}

static void
mv_force_layout_class_init (MvForceLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  layout_class->id = "force";
  layout_class->label = N_ ("Force");
  layout_class->question = N_ ("Which groups and bridges do the ties form?");
  layout_class->help = N_ ("Linked nodes attract each other, so groups and bridges stand out");
  layout_class->inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED;
  layout_class->run = run;
  layout_class->pulled_by_spikes = TRUE;
  layout_class->is_free = TRUE;
  layout_class->get_more_inputs = mv_spike_options_get_inputs;
  layout_class->share = mv_spike_options_share;
  layout_class->rests = TRUE;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}
