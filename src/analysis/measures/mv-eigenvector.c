#include "analysis/measures/mv-eigenvector.h"

#include "model/data/mv-hops.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>
#include <math.h>

/* Of |Av − λv| / λ. */
#define TOLERANCE 1e-14
#define MAX_STEPS 200000
/* Less than this is rounding noise: in a node, and in the length of a whole component. */
#define LEAST_VALUE 1e-14
#define LEAST_COMPONENT 1e-7

/* The last two Lanczos vectors, and the tridiagonal matrix T that A is in their basis. */
typedef struct {
  const MvMergedEdges *arcs;
  const double *strengths; /* at most 1 */
  double *earlier, *present;
  GArray *diagonal, *beside; /* beside[k] joins the rows k and k + 1 */
} Lanczos;

static void
start (Lanczos *self)
{
  for (guint i = 0; i < self->arcs->n_nodes; i++) {
    self->earlier[i] = 0;
    self->present[i] = 1 / sqrt (self->arcs->n_nodes);
  }
  g_array_set_size (self->diagonal, 0);
  g_array_set_size (self->beside, 0);
}

static void
step (Lanczos *self)
{
  const guint32 *ends = self->arcs->ends;
  guint n = self->arcs->n_nodes, n_steps = self->beside->len;
  double *next = self->earlier, *present = self->present, along = 0, length = 0;
  double last = n_steps > 0 ? g_array_index (self->beside, double, n_steps - 1) : 0;

  for (guint i = 0; i < n; i++)
    next[i] *= -last;
  for (gsize k = 0; k < self->arcs->n_arcs; k++) {
    next[ends[2 * k]] += self->strengths[k] * present[ends[2 * k + 1]];
    next[ends[2 * k + 1]] += self->strengths[k] * present[ends[2 * k]];
  }
  for (guint i = 0; i < n; i++)
    along += next[i] * present[i];
  for (guint i = 0; i < n; i++) {
    next[i] -= along * present[i];
    length += next[i] * next[i];
  }
  length = sqrt (length);
  for (guint i = 0; i < n && length > 0; i++)
    next[i] /= length;
  g_array_append_val (self->diagonal, along);
  g_array_append_val (self->beside, length);
  self->earlier = present;
  self->present = next;
}

/* The pivots of xI − T. They are all positive, and TRUE is returned, if x is above T's eigenvalues.
 */
static gboolean
factor (const Lanczos *self, double x, double *pivots)
{
  const double *beside = &g_array_index (self->beside, double, 0);

  for (guint k = 0; k < self->diagonal->len; k++) {
    pivots[k] = x - g_array_index (self->diagonal, double, k) -
                (k > 0 ? beside[k - 1] * beside[k - 1] / pivots[k - 1] : 0);
    if (!(pivots[k] > 0))
      return FALSE;
  }
  return TRUE;
}

static void
normalise (double *vector, guint n)
{
  double squares = 0;

  for (guint i = 0; i < n; i++)
    squares += vector[i] * vector[i];
  for (guint i = 0; i < n; i++)
    vector[i] /= sqrt (squares);
}

/* T's leading eigenvector, by bisection and inverse iteration; NULL while the eigenvector of A that
 * it stands for is not yet within the tolerance. */
static double *
solve_tridiagonal (const Lanczos *self)
{
  guint m = self->diagonal->len;
  const double *beside = &g_array_index (self->beside, double, 0);
  g_autofree double *pivots = g_new0 (double, m);
  g_autofree double *vector = g_new0 (double, m);
  double low = 0, high = self->arcs->n_nodes + 1.0;

  while (high - low > 4e-16 * fmax (high, 1))
    *(factor (self, (low + high) / 2, pivots) ? &high : &low) = (low + high) / 2;
  factor (self, high, pivots);
  vector[0] = 1;
  for (int round = 0; round < 3; round++) {
    for (guint k = 1; k < m; k++)
      vector[k] += beside[k - 1] / pivots[k - 1] * vector[k - 1];
    for (guint k = m; k-- > 0;)
      vector[k] = (vector[k] + (k + 1 < m ? beside[k] * vector[k + 1] : 0)) / pivots[k];
    normalise (vector, m);
  }
  return beside[m - 1] * vector[m - 1] <= TOLERANCE * fmax (high, 1) ? g_steal_pointer (&vector)
                                                                     : NULL;
}

static void
remove_noise (const MvGraph *graph, double *values)
{
  g_autoptr (MvComponents) components = mv_components_new (graph);

  normalise (values, graph->n_nodes);
  for (guint c = 0; c < components->n_components; c++) {
    const guint32 *begin = components->nodes + components->offsets[c];
    const guint32 *end = components->nodes + components->offsets[c + 1];
    double squares = 0;

    for (const guint32 *node = begin; node < end; node++)
      squares += values[*node] * values[*node];
    for (const guint32 *node = begin; node < end; node++)
      if (sqrt (squares) < LEAST_COMPONENT || values[*node] < LEAST_VALUE)
        values[*node] = 0;
  }
}

gboolean
mv_eigenvector_compute (const MvGraph *graph, const MvMergedEdges *arcs, double *values,
                        MvProgress *progress, GError **error)
{
  g_autofree double *strengths =
      mv_merged_edges_dup_weights (arcs, MV_WEIGHTS_STRENGTH, MV_UNIT_GREATEST);
  g_autofree double *vectors = g_new (double, 2 * (gsize) arcs->n_nodes);
  g_autofree double *shares = NULL;
  g_autoptr (GArray) diagonal = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) beside = g_array_new (FALSE, FALSE, sizeof (double));
  Lanczos self = { arcs, strengths, vectors, vectors + arcs->n_nodes, diagonal, beside };
  guint n_steps = 0;

  start (&self);
  /* Looking often matters: some steps after it has converged, rounding makes a second copy of the
   * eigenvalue. Where the next vector is nearly 0, T already has all that the start can reach. */
  for (guint due = 1; shares == NULL && n_steps < MAX_STEPS;) {
    if (mv_progress_is_cancelled (progress))
      return FALSE;
    step (&self);
    if (++n_steps >= due || g_array_index (beside, double, n_steps - 1) < 1e-6) {
      shares = solve_tridiagonal (&self);
      due = n_steps + 1 + n_steps / 50;
    }
  }
  if (shares == NULL) {
    g_set_error_literal (
        error, MV_ERROR, MV_ERROR_INPUT,
        _ ("Eigenvector centrality does not settle on this network. Try PageRank"));
    return FALSE;
  }
  start (&self);
  for (guint k = 0; k < n_steps; k++) {
    if (!mv_progress_update (progress, 0.5 + 0.5 * k / n_steps))
      return FALSE;
    for (guint i = 0; i < arcs->n_nodes; i++)
      values[i] += shares[k] * self.present[i];
    step (&self);
  }
  remove_noise (graph, values);
  return TRUE;
}
