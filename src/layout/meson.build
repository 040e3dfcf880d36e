# The layouts, in the order of the menu. Each file defines mv_NAME_layout_get_type().
layouts = [
  ['force', 'force/mv-force-layout.c'],
  ['mds', 'mv-mds-layout.c'],
  ['ring', 'ring/mv-ring-layout.c'],
  ['pursuit', 'pursuit/mv-pursuit-layout.c'],
  ['axes', 'axes/mv-axes-layout.c'],
  ['landscape', 'landscape/mv-landscape-layout.c'],
  ['planes', 'layers/mv-layers-layout.c'],
  ['shells', 'layers/mv-layers-layout.c'],
  ['columns', 'layers/mv-columns-layout.c'],
  ['sphere', 'sphere/mv-sphere-layout.c'],
  ['stored', 'mv-stored-layout.c'],
]

layout_sources = []
layout_names = []
foreach entry : layouts
  layout_names += 'X (@0@)'.format(entry[0])
  layout_sources += entry[1] in layout_sources ? [] : entry[1]
endforeach
configure_file(output: 'mv-registry.h', configuration: {'MV_LAYOUTS(X)': ' '.join(layout_names)})

layout_lib = static_library('mv-layout',
  layout_sources,
  'axes/mv-axis.c',
  'force/mv-engine.c',
  'force/mv-field.c',
  'force/mv-forces.c',
  'force/mv-islands.c',
  'force/mv-packing.c',
  'force/mv-points.c',
  'force/mv-springs.c',
  'landscape/mv-likeness.c',
  'layers/mv-cache-key.c',
  'layers/mv-division-cuts.c',
  'layers/mv-division-periods.c',
  'layers/mv-division.c',
  'layers/mv-evolution.c',
  'layers/mv-spike-options.c',
  'layers/mv-spikes.c',
  'mv-compare-session.c',
  'mv-layout.c',
  'mv-layouts.c',
  'mv-quality.c',
  'mv-ruler.c',
  'mv-runner.c',
  'pursuit/mv-biplot.c',
  'pursuit/mv-projection-drag.c',
  'pursuit/mv-projection.c',
  'pursuit/mv-pursuit.c',
  'pursuit/mv-separation.c',
  'pursuit/mv-space-features.c',
  'pursuit/mv-space.c',
  'ring/mv-ring-affinity.c',
  'ring/mv-ring-default.c',
  'ring/mv-ring-edit.c',
  'ring/mv-ring-forces.c',
  'ring/mv-ring-plan.c',
  'ring/mv-ring-spacing.c',
  'ring/mv-ring.c',
  'sphere/mv-crossings.c',
  'sphere/mv-distances.c',
  'sphere/mv-dome.c',
  'sphere/mv-geosom.c',
  'sphere/mv-neuron-sharing.c',
  'sphere/mv-regions.c',
  'sphere/mv-som.c',
  'sphere/mv-spread.c',
  'sphere/mv-trainer.c',
  'sphere/mv-training-set.c',
  c_args: strict_args,
  dependencies: [analysis_dep, io_dep],
)

layout_dep = declare_dependency(link_with: layout_lib, dependencies: [analysis_dep, io_dep])
