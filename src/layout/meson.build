layout_lib = static_library('mv-layout',
  'force/mv-engine.c',
  'force/mv-field.c',
  'force/mv-forces.c',
  'force/mv-islands.c',
  'force/mv-packing.c',
  'force/mv-springs.c',
  'mv-force-layout.c',
  'mv-layout.c',
  'mv-layouts.c',
  'mv-mds-layout.c',
  'mv-quality.c',
  'mv-runner.c',
  c_args: strict_args,
  dependencies: analysis_dep,
)

layout_dep = declare_dependency(link_with: layout_lib, dependencies: analysis_dep)
