foreach name : ['engine', 'force', 'pursuit', 'ring', 'ring-edit', 'runner']
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep, layout_dep]]}
endforeach
