model_deps = [dependency('gio-2.0', version: '>= 2.74'), cc.find_library('m', required: false)]

model_lib = static_library('mv-model',
  'mv-attribute.c',
  'mv-bitset.c',
  'mv-clustering.c',
  'mv-column.c',
  'mv-error.c',
  'mv-graph.c',
  'mv-history.c',
  'mv-job.c',
  'mv-network.c',
  'mv-options.c',
  'mv-parallel.c',
  'mv-positions.c',
  'mv-progress.c',
  'mv-session-start.c',
  'mv-session-text.c',
  'mv-session.c',
  'mv-settings.c',
  'mv-snapshot.c',
  'mv-structure.c',
  'mv-table.c',
  'mv-text.c',
  c_args: strict_args,
  include_directories: includes,
  dependencies: model_deps,
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: includes,
  dependencies: model_deps,
)
