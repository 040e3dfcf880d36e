#include "layout/ring/mv-ring-affinity.h"

#include "analysis/clusters/mv-cluster-names.h"
#include "analysis/clusters/mv-clusters.h"
#include "analysis/clusters/mv-silhouette.h"
#include "analysis/numeric/mv-algebra.h"
#include "layout/ring/mv-ring-spacing.h"

#include <math.h>

#define MAX_SAMPLED 4000
#define MAX_AXES 12
#define MAX_STARTS 8

/* A sampled node takes `share` of another node's value. */
typedef struct {
  guint32 row, node;
  float share;
} Term;

static GArray *
list_terms (const MvNetwork *network, guint n_rows)
{
  const MvEdges *edges = network->edges;
  g_autoptr (gsl_rng) random = mv_random_new (0, 0);
  g_autofree guint32 *nodes = mv_random_draw (random, network->n_nodes, n_rows);
  g_autofree guint32 *rows = g_new0 (guint32, (gsize) network->n_nodes + 1);
  g_autofree guint32 *degrees = g_new0 (guint32, n_rows + 1);
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (Term));

  for (guint r = 0; r < network->n_nodes; r++)
    rows[nodes[r]] = r;
  for (gsize end = 0; end < 2 * (gsize) edges->n_edges; end++) {
    guint32 source = edges->source[end / 2], target = edges->target[end / 2];
    Term term = { rows[end % 2 ? source : target], end % 2 ? target : source };

    if (term.row < n_rows && source != target) {
      g_array_append_val (terms, term);
      degrees[term.row]++;
    }
  }
  for (guint t = 0; t < terms->len; t++)
    g_array_index (terms, Term, t).share = 0.5F / degrees[g_array_index (terms, Term, t).row];
  for (guint r = 0; r < n_rows; r++)
    g_array_append_vals (terms, &(Term){ r, nodes[r], degrees[r] > 0 ? 1 : 1.5F }, 1);
  return terms;
}

/* AᵀA for an n_rows × n matrix, as cosines. A column of zeros is unlike everything. */
static double *
cosines (const double *matrix, guint n_rows, gsize n)
{
  double *products = g_new0 (double, n *n + 1);
  double inverses[MV_RING_MAX_BLOCKS];

  mv_algebra_add_product (MV_PRODUCT_ATB, n, n_rows, n, matrix, matrix, products);
  for (gsize a = 0; a < n; a++)
    inverses[a] = products[a * n + a] > 1e-9 ? 1 / sqrt (products[a * n + a]) : 0;
  for (gsize a = 0; a < n; a++)
    for (gsize b = 0; b < n; b++)
      products[a * n + b] *= inverses[a] * inverses[b];
  return products;
}

static double *
measure_affinities (const MvPlan *self)
{
  gsize n = self->n_slots, n_rows = MIN (self->network->n_nodes, MAX_SAMPLED);
  g_autoptr (GArray) terms = list_terms (self->network, n_rows);
  g_autofree double *profiles = g_new0 (double, n_rows *n + 1);

  for (gsize s = 0; s < n; s++) {
    g_autofree float *values = mv_ring_dup_values (self->slots[s].attribute);
    g_autofree double *profile = g_new0 (double, n_rows + 1);
    double mean = 0;

    for (MV_EACH (const Term, term, terms))
      profile[term->row] += term->share * values[term->node];
    for (gsize r = 0; r < n_rows; r++)
      mean += profile[r] / n_rows;
    for (gsize r = 0; r < n_rows; r++)
      profiles[r * n + s] = profile[r] - mean;
  }
  return cosines (profiles, n_rows, n);
}

static void
reverse (guint *tour, guint first, guint last)
{
  for (; first < last; first++, last--) {
    guint kept = tour[first];

    tour[first] = tour[last];
    tour[last] = kept;
  }
}

/* Nearest neighbours from `start`, then reversals while they gain. Returns the round's sum. */
static double
find_tour (const double *gains, guint n, guint start, guint *tour)
{
  double sum = 0;

  for (guint i = 0; i < n; i++)
    tour[i] = (start + i) % n;
  for (guint i = 1; i < n; i++)
    for (guint j = i + 1; j < n; j++)
      if (gains[tour[i - 1] * n + tour[j]] > gains[tour[i - 1] * n + tour[i]])
        reverse (tour, i, j);
  for (gboolean gained = TRUE; gained;) {
    gained = FALSE;
    for (guint i = 1; i < n; i++) {
      for (guint j = i + 1; j < n; j++) {
        guint a = tour[i - 1], b = tour[i], c = tour[j], d = tour[(j + 1) % n];

        if (gains[a * n + c] + gains[b * n + d] > gains[a * n + b] + gains[c * n + d] + 1e-9) {
          reverse (tour, i, j);
          gained = TRUE;
        }
      }
    }
  }
  for (guint i = 0; i < n; i++)
    sum += gains[tour[i] * n + tour[(i + 1) % n]];
  return sum;
}

static void
order_by (MvPlan *self, const double *affinities)
{
  guint n = self->n_slots, tour[MV_RING_MAX_BLOCKS];
  /* Attributes that are akin to the same others belong together too. */
  g_autofree double *gains = cosines (affinities, n, n);
  double best = -INFINITY;

  for (guint a = 0; a < n; a++)
    for (guint b = 0; b < n; b++)
      gains[a * n + b] +=
          affinities[a * n + b] +
          (self->slots[a].group && self->slots[a].group == self->slots[b].group) * 100;
  for (guint start = 0; start < MIN (n, MAX_STARTS); start++) {
    double sum = find_tour (gains, n, start, tour);

    if (sum <= best + 1e-9)
      continue;
    best = sum;
    for (guint i = 0; i < n; i++)
      self->slots[tour[i]].angle = mv_angle_wrap (G_PI / 2 - 2 * G_PI * i / n);
  }
  mv_plan_space_evenly (self);
}

void
mv_plan_order (MvPlan *self)
{
  g_autofree double *affinities = measure_affinities (self);

  order_by (self, affinities);
}

/* A row for each slot: the direction of its profile among the leading axes of all the profiles.
 * That is the transposed feature matrix, with its noise and nearly all of its width gone. */
static MvFeatures *
transpose (const double *affinities, guint n)
{
  guint n_axes = MIN (n, MAX_AXES);
  g_autofree double *vectors = g_new0 (double, n *n_axes + 1);
  g_autoptr (MvTable) table = mv_table_new (n);
  double values[MAX_AXES], squares[MV_RING_MAX_BLOCKS] = { 0 };

  mv_eigen_solve_matrix (n, affinities, n_axes, values, vectors, NULL);
  for (guint i = 0; i < n * n_axes; i++) {
    vectors[i] *= values[i % n_axes] > 1e-9 ? sqrt (values[i % n_axes]) : 0;
    squares[i / n_axes] += vectors[i] * vectors[i];
  }
  for (guint a = 0; a < n_axes; a++) {
    double *entries = g_new (double, n);
    char name[] = { 'a' + a, '\0' };

    for (guint s = 0; s < n; s++)
      entries[s] = squares[s] > 1e-9 ? vectors[s * n_axes + a] / sqrt (squares[s]) : 0;

    g_autoptr (MvColumn) column =
        mv_column_new_numeric (name, MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, n, entries);

    mv_table_put (table, column);
  }
  return mv_features_new (table, MV_SCALE_NONE);
}

static void
make_group (MvPlan *self, const double *affinities, const guint32 *labels, guint cluster)
{
  guint n = self->n_slots, central = 0;
  double best = -INFINITY;

  for (guint a = 0; a < n; a++) {
    double sum = 0;

    for (guint b = 0; b < n; b++)
      sum += labels[b] == cluster ? affinities[a * n + b] : 0;
    /* The name of a class says more than one of its words. */
    sum *= self->slots[a].attribute.column->kind == MV_KIND_CATEGORY ? 1.25 : 1;
    if (labels[a] == cluster && sum > best + 1e-9) {
      best = sum;
      central = a;
    }
  }

  g_autofree char *label = mv_attribute_dup_short_label (self->slots[central].attribute);
  g_autofree char *name = g_strdup_printf ("%s etc.", label);
  const char *group = mv_plan_new_group (self, name);

  for (guint s = 0; s < n; s++)
    if (labels[s] == cluster)
      self->slots[s].group = group;
}

void
mv_plan_group (MvPlan *self, guint k, double least_silhouette)
{
  g_autofree double *affinities = measure_affinities (self);
  g_autoptr (MvFeatures) features = transpose (affinities, self->n_slots);
  double curve[MV_CLUSTERING_CURVE_MAX + 1];

  if (k == 0)
    k = mv_clusters_suggest (features, 0, curve, NULL);

  g_autoptr (MvPartition) partition =
      mv_kmeans_run (features, MAX (k, 1), MV_KMEANS_RESTARTS, 0, NULL);
  double silhouette = mv_silhouette_measure (features, partition, MV_RING_MAX_BLOCKS, 0, NULL);

  for (guint s = 0; s < self->n_slots; s++)
    self->slots[s].group = NULL;
  for (guint c = 0; c < partition->k && k > 0 && silhouette >= least_silhouette; c++)
    if (partition->sizes[c] > 1)
      make_group (self, affinities, partition->labels, c);
  order_by (self, affinities);
}
