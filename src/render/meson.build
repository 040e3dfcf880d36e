render_deps = [layout_dep, analysis_dep, dependency('pangocairo'), dependency('cairo')]

render_lib = static_library('mv-render',
  'mv-axes.c',
  'mv-bars-draw.c',
  'mv-bars.c',
  'mv-camera.c',
  'mv-edges.c',
  'mv-figure.c',
  'mv-findings-draw.c',
  'mv-findings.c',
  'mv-histogram.c',
  'mv-labels.c',
  'mv-legend.c',
  'mv-marks.c',
  'mv-pen.c',
  'mv-pick.c',
  'mv-picture.c',
  'mv-profiles-draw.c',
  'mv-profiles.c',
  'mv-scene.c',
  'mv-style.c',
  'mv-theme.c',
  'mv-words.c',
  c_args: strict_args,
  dependencies: render_deps,
)

render_dep = declare_dependency(link_with: render_lib, dependencies: render_deps)
