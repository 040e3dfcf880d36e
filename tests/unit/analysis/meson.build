fixture_dep = declare_dependency(
  link_with: static_library('mv-fixture', 'mv-fixture.c', dependencies: io_dep),
  include_directories: include_directories('.'),
  dependencies: io_dep,
)

foreach name : ['features', 'kmeans', 'mds', 'results', 'ridge', 'significance']
  unit_tests += {name: [files('test-' + name + '.c'), [fixture_dep, analysis_dep]]}
endforeach
unit_tests += {'recipe': [files('test-recipe.c'), derive_dep]}
