views_deps = [
  render_dep,
  dependency('gtk4', version: '>= 4.8'),
  dependency('libadwaita-1', version: '>= 1.2'),
]

views_lib = static_library('mv-views',
  'mv-bars-view.c',
  'mv-canvas.c',
  'mv-clusters-view.c',
  'mv-control.c',
  'mv-graph-view.c',
  'mv-kmeans-bar.c',
  'mv-picker.c',
  'mv-plot-input.c',
  'mv-plot-orbit.c',
  'mv-plot.c',
  'mv-profiles-view.c',
  'mv-pursuit-controls.c',
  'mv-ring-actions.c',
  'mv-ring-hand.c',
  'mv-ring-menu.c',
  'mv-rows.c',
  'mv-scatter-view.c',
  'mv-table-view.c',
  'mv-widgets.c',
  'mv-workspace.c',
  'terrain/mv-surface-controls.c',
  c_args: strict_args,
  dependencies: views_deps,
)

views_dep = declare_dependency(link_with: views_lib, dependencies: views_deps)
