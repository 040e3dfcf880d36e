# Both programs again, as they would be with the two lines that docs/architecture.md adds to
# src/meson.build. The files that read registry.h are compiled anew, and win over the libraries'.
configure_file(output: 'registry.h', configuration: registry + {
  'MV_RESULT_KINDS(X)': registry['MV_RESULT_KINDS(X)'] + ' X (degrees)',
  'MV_RESULT_TABS(X)': registry['MV_RESULT_TABS(X)'] + ' X (degrees)',
  'MV_VIEW_KINDS(X)': registry['MV_VIEW_KINDS(X)'] + ' X (spread)',
  'MV_TABS(X)': registry['MV_TABS(X)'] + ' X ("spread") X ("degrees")',
})

examples = static_library('examples',
  '../../docs/example/mv-degrees-result.c',
  '../../docs/example/mv-spread-view.c',
  '../../src/analysis/mv-result-list.c',
  '../../src/model/session/groups/mv-panels-groups.c',
  '../../src/render/mv-view-list.c',
  c_args: strict_args,
  dependencies: render_dep,
)

executable('mvnet-cli',
  objects: mvnet_cli.extract_all_objects(recursive: false),
  link_whole: examples,
  dependencies: [derive_dep, render_dep],
)
executable('mvnet',
  objects: mvnet.extract_all_objects(recursive: false),
  link_whole: examples,
  dependencies: [views_dep, derive_dep, dependency('md4c')],
)
