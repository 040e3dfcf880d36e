foreach name : ['engine', 'force', 'pursuit', 'ring', 'ring-edit', 'runner']
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep, layout_dep]]}
endforeach

unit_tests += {'example': [
  files('test-example.c', '../../../docs/example/mv-spiral-layout.c'),
  [fixture_dep, layout_dep, io_dep],
]}
