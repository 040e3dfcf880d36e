executable('bench-probe', 'probe.c', dependencies: [io_dep, layout_dep])
executable('bench-undo', 'undo.c', '../unit/model/mv-actions.c',
  include_directories: '../unit/model',
  dependencies: [io_dep, layout_dep],
)
executable('bench-scale', 'scale.c', dependencies: [io_dep, render_dep])
