# The results, in the order of `mvnet-cli --help`: [NAME, place, file].
# The file defines mv_NAME_result: see analysis/mv-result.h. The place 'tab' gives its table a tab.
results = [
  ['cluster', 'none', 'analysis/clusters/mv-clusters-result.c'],
  ['significance', 'none', 'analysis/significance/mv-significance-result.c'],
  ['homophily', 'none', 'analysis/ties/mv-ties-results.c'],
  ['cohesion', 'none', 'analysis/ties/mv-ties-results.c'],
  ['cluster-list', 'none', 'analysis/clusters/mv-clusters-result.c'],
  ['mds', 'none', 'analysis/mds/mv-mds-result.c'],
  ['summary', 'none', 'analysis/measures/mv-summary.c'],
]

# The views, in the order of the tabs and the menus: [NAME, place, file, optional second file].
# The first file defines mv_NAME_view_kind: see render/mv-view.h. A tab shows that view's picture, unless
# the second file defines mv_NAME_page_new(): see views/base/mv-tab-page.h. The five panes are arranged
# in app/workbench/mv-panes.c.
views = [
  ['graph', 'pane', 'render/charts/graph/mv-graph-figure.c'],
  ['table', 'tab', 'render/charts/significance/mv-significance-figure.c',
   'views/charts/significance/mv-significance-view.c'],
  ['mds', 'pane', 'render/charts/mds/mv-mds-figure.c'],
  ['bars', 'pane', 'render/charts/bars/mv-bars-draw.c'],
  ['clusters', 'pane', 'render/charts/clusters/mv-cluster-rows.c'],
  ['nodes', 'tab', 'render/charts/mv-sheet-views.c', 'app/sheet/mv-sheet-page.c'],
  ['edges', 'tab', 'render/charts/mv-sheet-views.c', 'app/sheet/mv-sheet-page.c'],
  ['ties', 'tab', 'render/charts/ties/mv-ties-figure.c', 'views/charts/ties/mv-ties-tab.c'],
  ['profiles', 'tab', 'render/charts/profiles/mv-profiles-draw.c',
   'views/charts/profiles/mv-profiles-view.c'],
]

# registry.h has each list as a macro. A file goes to the layer that its path starts with.
registry = {'MV_RESULT_KINDS(X)': '', 'MV_RESULT_TABS(X)': '', 'MV_VIEW_KINDS(X)': '', 'MV_TABS(X)': '', 'MV_PAGES(X)': ''}
listed = {'analysis': [], 'render': [], 'views': [], 'app': []}
foreach entry : views + results
  is_view = entry in views
  macros = {is_view ? 'MV_VIEW_KINDS(X)' : 'MV_RESULT_KINDS(X)': entry[0].underscorify()}
  if entry[1] == 'tab'
    macros += {'MV_TABS(X)': '"@0@"'.format(entry[0])}
    macros += is_view ? {} : {'MV_RESULT_TABS(X)': entry[0].underscorify()}
  endif
  macros += entry.length() > 3 ? {'MV_PAGES(X)': entry[0].underscorify()} : {}
  foreach macro, name : macros
    registry += {macro: registry[macro] + ' X (@0@)'.format(name)}
  endforeach
  foreach i : range(2, entry.length())
    layer = entry[i].split('/')[0]
    listed += {layer: listed[layer] + files(entry[i])}
  endforeach
endforeach
configure_file(output: 'registry.h', configuration: registry)

# Each layer is a library that depends only on those before it.
foreach layer : ['model', 'io', 'analysis', 'layout', 'render', 'views', 'app', 'cli']
  subdir(layer)
endforeach
