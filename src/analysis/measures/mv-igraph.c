#include "analysis/measures/mv-igraph.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-error.h"

#include <dlfcn.h>
#include <glib/gi18n.h>
#include <igraph.h>
#include <math.h>

/* Searches between two reports of progress. Other callers get their turn then too. */
#define SOURCES_AT_ONCE 32
#define MAX_ROUNDS 10
#define LEAST_GAIN 1e-4

static GMutex mutex;
static GCond vacated;
static guint n_waiting;
static gboolean occupied;
static const MvProgress *watched; /* belongs to the thread whose turn it is */

/* One call's graph. All that igraph does with it lies between enter() and leave(). */
typedef struct {
  MvProgress *progress;
  gboolean built;
  igraph_error_t status;
  igraph_t graph;
  igraph_vector_t result, weight_view;
  const igraph_vector_t *weights; /* or NULL */
  double *numbers;
} Call;

static igraph_error_t
on_interruption (void *unused)
{
  if (!mv_progress_is_cancelled (watched))
    return IGRAPH_SUCCESS;
  IGRAPH_FINALLY_FREE ();
  return IGRAPH_INTERRUPTED;
}

/* PageRank's threads would make its last digits vary from run to run. The setting is per thread. */
static void
limit_openmp (void)
{
  void *program = dlopen (NULL, RTLD_LAZY);
  void (*set_threads) (int) = program ? dlsym (program, "omp_set_num_threads") : NULL;

  if (set_threads != NULL)
    set_threads (1);
  if (program != NULL)
    dlclose (program);
}

/* Lets a waiting thread go first, if `polite`. */
static void
enter (const Call *call, gboolean polite)
{
  g_mutex_lock (&mutex);
  if (polite && n_waiting > 0)
    g_cond_wait (&vacated, &mutex);
  n_waiting++;
  while (occupied)
    g_cond_wait (&vacated, &mutex);
  n_waiting--;
  occupied = TRUE;
  g_mutex_unlock (&mutex);
  watched = call->progress;
}

static void
leave (void)
{
  g_mutex_lock (&mutex);
  occupied = FALSE;
  g_cond_broadcast (&vacated);
  g_mutex_unlock (&mutex);
}

/* `wanted` says which way round the routine reads weights. */
static void
begin (Call *call, const MvMergedEdges *arcs, MvWeighting wanted, MvWeightUnit unit, guint32 seed,
       MvProgress *progress)
{
  g_autofree igraph_integer_t *ends = g_new0 (igraph_integer_t, 2 * (gsize) arcs->n_arcs + 1);
  igraph_vector_int_t view;

  *call = (Call){ progress };
  for (gsize k = 0; k < 2 * (gsize) arcs->n_arcs; k++)
    ends[k] = arcs->ends[k];
  mv_algebra_init ();
  enter (call, FALSE);
  igraph_set_error_handler (igraph_error_handler_ignore);
  igraph_set_warning_handler (igraph_warning_handler_ignore);
  igraph_set_interruption_handler (on_interruption);
  igraph_rng_seed (igraph_rng_default (), seed);
  if (arcs->weights != NULL && arcs->n_arcs > 0) {
    call->numbers = mv_merged_edges_dup_weights (arcs, wanted, unit);
    call->weights = igraph_vector_view (&call->weight_view, call->numbers, arcs->n_arcs);
  }
  call->status = igraph_vector_init (&call->result, 0);
  if (call->status == IGRAPH_SUCCESS)
    call->status = igraph_create (
        &call->graph, igraph_vector_int_view (&view, ends, 2 * (igraph_integer_t) arcs->n_arcs),
        arcs->n_nodes, arcs->directed);
  call->built = call->status == IGRAPH_SUCCESS;
}

static gboolean
is_going (const Call *call)
{
  return call->status == IGRAPH_SUCCESS && !mv_progress_is_cancelled (call->progress);
}

static gboolean
end (Call *call, GError **error)
{
  if (call->built)
    igraph_destroy (&call->graph);
  igraph_vector_destroy (&call->result);
  leave ();
  g_free (call->numbers);
  if (call->status != IGRAPH_SUCCESS && !mv_progress_is_cancelled (call->progress))
    g_set_error (error, MV_ERROR, MV_ERROR_INPUT, _ ("igraph has failed: %s"),
                 igraph_strerror (call->status));
  return is_going (call);
}

typedef struct {
  guint first, n;
  igraph_integer_t nodes[SOURCES_AT_ONCE];
  igraph_vector_int_t view;
} Piece;

static gboolean
next_piece (Call *call, Piece *piece, const guint32 *sources, guint n_sources)
{
  piece->first += piece->n;
  piece->n = MIN (n_sources - piece->first, SOURCES_AT_ONCE);
  if (piece->n == 0)
    return FALSE;
  leave ();
  mv_progress_update (call->progress, piece->first / (double) n_sources);
  enter (call, TRUE);
  for (guint i = 0; i < piece->n; i++)
    piece->nodes[i] = sources[piece->first + i];
  igraph_vector_int_view (&piece->view, piece->nodes, piece->n);
  return is_going (call);
}

gboolean
mv_igraph_distances (const MvMergedEdges *arcs, const guint32 *sources, guint n_sources,
                     MvDistancesFunc func, gpointer data, MvProgress *progress, GError **error)
{
  g_autofree double *row = g_new0 (double, (gsize) arcs->n_nodes + 1);
  igraph_matrix_t matrix = { 0 };
  Piece piece = { 0 };
  Call call;

  begin (&call, arcs, MV_WEIGHTS_LENGTH, MV_UNIT_AS_GIVEN, 0, progress);
  if (is_going (&call))
    call.status = igraph_matrix_init (&matrix, 0, 0);
  while (next_piece (&call, &piece, sources, n_sources)) {
    call.status = igraph_distances_dijkstra (&call.graph, &matrix, igraph_vss_vector (&piece.view),
                                             igraph_vss_all (), call.weights, IGRAPH_OUT);
    for (guint i = 0; i < piece.n && is_going (&call); i++) {
      for (guint j = 0; j < arcs->n_nodes; j++)
        row[j] = MATRIX (matrix, i, j);
      func (sources[piece.first + i], row, data);
    }
  }
  igraph_matrix_destroy (&matrix);
  return end (&call, error);
}

gboolean
mv_igraph_betweenness (const MvMergedEdges *arcs, const guint32 *sources, guint n_sources,
                       double *values, MvProgress *progress, GError **error)
{
  Piece piece = { 0 };
  Call call;

  /* igraph takes two paths for equally long if they differ by less than 1e-10 × (1 + length). */
  begin (&call, arcs, MV_WEIGHTS_LENGTH, MV_UNIT_LEAST, 0, progress);
  while (next_piece (&call, &piece, sources, n_sources)) {
    call.status = igraph_betweenness_subset (&call.graph, &call.result, igraph_vss_all (),
                                             arcs->directed, igraph_vss_vector (&piece.view),
                                             igraph_vss_all (), call.weights);
    for (guint i = 0; i < arcs->n_nodes && is_going (&call); i++)
      values[i] += VECTOR (call.result)[i];
  }
  return end (&call, error);
}

gboolean
mv_igraph_pagerank (const MvMergedEdges *arcs, double *values, MvProgress *progress, GError **error)
{
  Call call;

  limit_openmp ();
  begin (&call, arcs, MV_WEIGHTS_STRENGTH, MV_UNIT_AS_GIVEN, 0, progress);
  if (is_going (&call))
    call.status = igraph_pagerank (&call.graph, IGRAPH_PAGERANK_ALGO_PRPACK, &call.result, NULL,
                                   igraph_vss_all (), arcs->directed, 0.85, call.weights, NULL);
  for (guint i = 0; i < arcs->n_nodes && is_going (&call); i++)
    values[i] = VECTOR (call.result)[i];
  return end (&call, error);
}

gboolean
mv_igraph_leiden (const MvMergedEdges *arcs, double resolution, guint32 seed, guint32 *groups,
                  MvProgress *progress, GError **error)
{
  igraph_vector_int_t membership = { 0 };
  double quality = -G_MAXDOUBLE, before = -INFINITY;
  Call call;

  /* The randomness of its refinement is in the unit of the weights. Rounding them keeps the last
   * bits of the scaling from steering it. */
  begin (&call, arcs, MV_WEIGHTS_STRENGTH, MV_UNIT_MEAN, seed, progress);
  for (guint k = 0; call.numbers != NULL && k < arcs->n_arcs; k++)
    call.numbers[k] = (float) call.numbers[k];
  if (is_going (&call))
    call.status = igraph_vector_int_init_range (&membership, 0, arcs->n_nodes);
  if (is_going (&call))
    call.status = igraph_strength (&call.graph, &call.result, igraph_vss_all (), IGRAPH_ALL, TRUE,
                                   call.weights);
  for (guint round = 0; round < MAX_ROUNDS && arcs->n_arcs > 0 && is_going (&call) &&
                        (round < 2 || quality > before + LEAST_GAIN);
       round++) {
    igraph_integer_t n_groups = 0;

    before = quality;
    call.status = igraph_community_leiden (&call.graph, call.weights, &call.result,
                                           resolution / igraph_vector_sum (&call.result), 0.01,
                                           TRUE, 1, &membership, &n_groups, &quality);
  }
  for (guint i = 0; i < arcs->n_nodes && is_going (&call); i++)
    groups[i] = (guint32) igraph_vector_int_get (&membership, i);
  igraph_vector_int_destroy (&membership);
  return end (&call, error);
}
