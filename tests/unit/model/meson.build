foreach name : ['checks', 'expr', 'graph', 'job', 'parse', 'session', 'workers']
  unit_tests += {name: [files('test-' + name + '.c'), fixture_dep]}
endforeach
unit_tests += {
  'editing': [files('test-editing.c'), [io_dep, layout_dep]],
  'history': [files('mv-actions.c', 'test-history.c'), [fixture_dep, layout_dep]],
}
