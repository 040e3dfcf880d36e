unit_tests += {
  'convert': [files('test-convert.c'), io_dep],
  'expr': [files('test-expr.c'), io_dep],
  'parse': [files('test-parse.c'), model_dep],
  'project': [files('test-project.c'), [io_dep, layout_dep]],
  'recipe': [files('test-recipe.c'), derive_dep],
}
