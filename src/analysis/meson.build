# GSL calls whichever CBLAS the program loads first, so OpenBLAS comes before it. The call that sets
# OpenBLAS's threads also keeps the linker from dropping it as unused.
openblas = dependency('openblas', required: false)
analysis_deps = [
  model_dep, openblas, dependency('gsl', version: '>= 2.5'), dependency('qhull_r'),
  dependency('igraph', version: '>= 0.10.2', include_type: 'system'), dependency('dl'),
]

analysis_lib = static_library('mv-analysis',
  listed['analysis'],
  'clusters/mv-cluster-names.c',
  'clusters/mv-clusters.c',
  'clusters/mv-kmeans.c',
  'clusters/mv-silhouette.c',
  'mds/mv-mds.c',
  'mds/mv-metric.c',
  'mds/mv-pca.c',
  'mds/mv-scaling.c',
  'measures/mv-eigenvector.c',
  'measures/mv-igraph.c',
  'measures/mv-measures.c',
  'measures/mv-merged-edges.c',
  'mv-attempt.c',
  'mv-result-list.c',
  'mv-result.c',
  'mv-results.c',
  'numeric/mv-algebra.c',
  'numeric/mv-features-products.c',
  'numeric/mv-features.c',
  'numeric/mv-ridge.c',
  'significance/mv-ranks.c',
  'significance/mv-significance.c',
  'significance/mv-statistics.c',
  'terrain/mv-delaunay.c',
  'terrain/mv-hill.c',
  'terrain/mv-terrain.c',
  'ties/mv-assortativity.c',
  'ties/mv-cohesion.c',
  'ties/mv-homophily.c',
  'ties/mv-mixing.c',
  'ties/mv-shuffles.c',
  'ties/mv-ties.c',
  c_args: strict_args + (openblas.found() ? ['-DHAVE_OPENBLAS'] : []),
  dependencies: analysis_deps,
)

analysis_dep = declare_dependency(link_with: analysis_lib, dependencies: analysis_deps)

subdir('derive')
