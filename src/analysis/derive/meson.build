derive_deps = [io_dep, analysis_dep, cc.find_library('stemmer', has_headers: 'libstemmer.h')]

derive_lib = static_library('mv-derive',
  'mv-links.c',
  'mv-paper-networks.c',
  'mv-recipe-build.c',
  'mv-recipe.c',
  'mv-scorer.c',
  'mv-sparse.c',
  'mv-stop-words.c',
  'mv-tag-table.c',
  'mv-topics.c',
  'mv-words.c',
  c_args: strict_args,
  dependencies: derive_deps,
)

derive_dep = declare_dependency(link_with: derive_lib, dependencies: derive_deps)
