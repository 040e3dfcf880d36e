foreach name : ['graph', 'session']
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep]]}
endforeach
unit_tests += {'locker': [files('test-locker.c'), [fixture_dep, io_dep]]}
unit_tests += {'history': [files('mv-actions.c', 'test-history.c'), [fixture_dep, io_dep, layout_dep]]}
