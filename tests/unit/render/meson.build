foreach name : ['marks', 'scene', 'charts', 'styles', 'sphere', 'space', 'terrain', 'compare', 'degenerate', 'density']
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep, render_dep]]}
endforeach
