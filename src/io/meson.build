io_deps = [
  model_dep,
  dependency('json-glib-1.0'),
  dependency('libarchive'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('uchardet'),
]

io_lib = static_library('mv-io',
  'mv-cells.c',
  'mv-convert.c',
  'mv-csv.c',
  'mv-dictionary.c',
  'mv-draft.c',
  'mv-graphml-keys.c',
  'mv-graphml.c',
  'mv-infer.c',
  'mv-levels.c',
  'mv-matrix.c',
  'mv-names.c',
  'mv-numeric.c',
  'mv-open.c',
  'mv-report.c',
  'mv-roles.c',
  'mv-shape.c',
  'mv-sheet.c',
  'mv-source.c',
  'mv-tables.c',
  c_args: strict_args,
  dependencies: io_deps,
)

io_dep = declare_dependency(link_with: io_lib, dependencies: io_deps)
