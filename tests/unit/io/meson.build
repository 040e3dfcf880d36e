unit_tests += {
  'convert': [files('test-convert.c'), io_dep],
  'formats': [files('test-formats.c'), io_dep],
  'limits': [files('test-limits.c'), io_dep],
  'hot-loops': [files('test-hot-loops.c'), io_dep],
  'recovery-store': [files('test-recovery-store.c'), fixture_dep],
  'project': [files('test-project.c'), [io_dep, layout_dep]],
}

wrapped = []
foreach call : ['g_mkstemp_full', 'write', 'fsync', 'close', 'rename', 'link']
  wrapped += '-Wl,--wrap=' + call
endforeach
unit_tests += {'file': [files('test-file.c'), [io_dep, declare_dependency(link_args: wrapped)]]}
