foreach name : [
  'charts', 'compare', 'degenerate', 'density', 'marks', 'phrases', 'scene', 'space', 'sphere', 'styles',
  'terrain',
]
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep, render_dep]]}
endforeach
