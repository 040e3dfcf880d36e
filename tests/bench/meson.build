executable('bench-probe', 'probe.c', dependencies: [io_dep, layout_dep])
