unit_tests += {
  'convert': [files('test-convert.c'), io_dep],
  'editing': [files('test-editing.c'), [io_dep, layout_dep]],
  'expr': [files('test-expr.c'), io_dep],
  'parse': [files('test-parse.c'), model_dep],
  'project': [files('test-project.c'), [io_dep, layout_dep]],
  'recipe': [files('test-recipe.c'), derive_dep],
}
