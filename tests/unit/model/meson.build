foreach name : ['graph', 'session']
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep]]}
endforeach
