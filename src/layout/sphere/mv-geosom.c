#include "layout/sphere/mv-geosom.h"

#include "analysis/numeric/mv-algebra.h"
#include "layout/sphere/mv-crossings.h"
#include "layout/sphere/mv-regions.h"
#include "layout/sphere/mv-spread.h"
#include "model/util/mv-parallel.h"

/* The radius shrinks from an angle to a share of the dome's spacing, and is 0 for the last epochs.
 * A warm start has those alone, since any blending would shuffle the nodes of a full map. */
#define FIRST_RADIUS 1.0
#define LAST_RADIUS 0.3
#define SHRINKING_SHARE 0.85
#define CHECK_RADIUS 0.4

/* Tests of two arcs: to rank a restart, to finish a trial, and to finish a lone run. */
#define SCREEN_BUDGET 4e5
#define TRIAL_BUDGET 6e6
#define LONE_BUDGET 4e7

#define N_LOOSE 9
#define N_PREVIEWS 8
#define MOST_FACED 500

typedef struct {
  const MvTrainingSet *training_set;
  MvSomWeighting weighting;
  guint n_epochs, n_restarts;
  guint32 seed;
  MvProgress *progress;

  const MvPoint *earlier; /* for a warm start, with their neurons */
  const guint32 *earlier_homes;

  gboolean lone; /* there is one training in all, so it may show previews */
  gint n_done;   /* epochs, of all trainings */
  guint n_due;
  double xis[MV_SOM_MAX_TRIALS];
  MvPositions *results[MV_SOM_MAX_TRIALS];
} Run;

/* Takes over `homes`. The crossings are left at 0. */
static void
attach_map (MvPositions *positions, const MvTrainer *trainer, guint32 *homes)
{
  const MvTrainingSet *training_set = trainer->training_set;
  const MvDistances *distances = training_set->distances;
  MvSom *som = mv_som_new (training_set->dome->frequency, positions->n_nodes);
  gsize k = som->n_neurons, p = som->n_features = training_set->features->n_features;

  positions->by_product = &som->parent;
  som->homes = homes;
  som->names = g_new0 (char *, p + 1);
  som->planes = g_new0 (float, p *k + 1);
  for (guint f = 0; f < p; f++) {
    double low = training_set->lows[f], span = training_set->highs[f] - low;

    som->names[f] = mv_attribute_dup_label (training_set->features->attributes[f]);
    for (guint j = 0; span > 0 && j < k; j++) {
      double share = (mv_trainer_weight (trainer, j, f) - low) / span;

      som->planes[f * k + j] = (float) CLAMP (share, 0, 1);
    }
  }
  mv_regions_build (som, trainer);
  som->result = (MvTrial){ trainer->weighting == MV_WEIGHTING_NONLINEAR ? trainer->xi : NAN, 0,
                           mv_trainer_measure (trainer, homes) };
  som->estimated = training_set->graph->n_links > MV_MOST_COUNTED_LINKS;
  som->gap = mv_spread_get_gap (&(MvSpread){ training_set, homes });
  som->diameter = distances->diameter;
  som->pairs = g_memdup2 (distances->pairs, (som->diameter + 1) * sizeof (double));
  som->n_landmarks = distances->exact ? 0 : distances->n_landmarks;
}

static void
preview (const Run *run, const MvTrainer *trainer)
{
  MvPositions *positions =
      mv_positions_new (run->training_set->graph->n_nodes, MV_POSITIONS_REFINE);
  MvSpread spread = { run->training_set, mv_trainer_dup_homes (trainer, NULL), positions->points };

  mv_spread_seat (&spread);
  attach_map (positions, trainer, spread.homes);
  mv_progress_preview (run->progress, positions);
}

static MvTrainer *
train (Run *run, double xi, guint restart)
{
  const MvTrainingSet *training_set = run->training_set;
  MvTrainer *trainer = mv_trainer_new (training_set, run->weighting, xi);
  g_autoptr (gsl_rng) random = mv_random_new (run->seed, 710 + restart);
  guint n_shrinking = run->earlier ? 0 : (guint) (SHRINKING_SHARE * run->n_epochs);
  guint between =
      run->n_epochs / (training_set->n_rows < training_set->graph->n_nodes ? 2 : N_PREVIEWS) + 1;
  double last = LAST_RADIUS * training_set->dome->spacing;

  for (guint r = 0; r < training_set->n_rows; r++)
    trainer->homes[r] = run->earlier ? run->earlier_homes[training_set->rows[r]]
                                     : gsl_rng_uniform_int (random, training_set->dome->n_neurons);
  for (guint epoch = 0; epoch < run->n_epochs; epoch++) {
    gboolean shrinking = epoch < n_shrinking;
    guint n_moved = 1;

    if (!shrinking && epoch + 1 < run->n_epochs && epoch < n_shrinking + 4)
      mv_neurons_share_out (training_set, trainer->homes);
    mv_trainer_update (
        trainer,
        shrinking ? FIRST_RADIUS * pow (last / FIRST_RADIUS, (double) epoch / n_shrinking) : 0);

    if (!shrinking && run->earlier == NULL && epoch < n_shrinking + N_LOOSE &&
        epoch + 2 < run->n_epochs && epoch > n_shrinking)
      mv_trainer_loosen (trainer, epoch % 4);
    else
      n_moved = mv_trainer_assign (trainer);

    if (!mv_progress_update (run->progress,
                             0.9 * g_atomic_int_add (&run->n_done, 1) / run->n_due) ||
        (epoch >= n_shrinking + 4 && n_moved == 0))
      break;
    if (run->lone && run->earlier == NULL && training_set->n_rows > MOST_FACED &&
        epoch % between == between - 1 && mv_progress_wants_preview (run->progress))
      preview (run, trainer);
  }
  return trainer;
}

/* How badly the first view, from −y, shows the points: links over its seam, and nodes at its rim.
 */
static double
cost_of_view (const MvGraph *graph, const MvPoint *points)
{
  double cost = 0;

  for (guint i = 0; i < graph->n_nodes; i++) {
    MvPoint a = points[i];

    cost += (pow (1 + a.y, 2) / 4 + pow (a.z, 4)) * (1 + mv_graph_degree (graph, i) / 2.0);
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      MvPoint b = points[graph->neighbours[k]];

      cost += a.x < 0 && b.x >= 0 && b.x * a.y - a.x * b.y > 0;
    }
  }
  return cost;
}

/* Takes the turn of the dome that gives the best first view. The trainer must have every node. */
static void
face_viewer (MvTrainer *trainer, const MvSpread *spread)
{
  const MvGraph *graph = spread->training_set->graph;
  g_autofree MvPoint *turned = g_new0 (MvPoint, graph->n_nodes + 1);
  double least = INFINITY;
  guint best = 0;

  for (guint turn = 0; turn < MV_DOME_N_TURNS; turn++) {
    for (guint i = 0; i < graph->n_nodes; i++)
      turned[i] = mv_dome_turn (turn, spread->points[i]);

    double cost = cost_of_view (graph, turned);

    if (cost < least) {
      least = cost;
      best = turn;
    }
  }
  for (guint i = 0; i < graph->n_nodes; i++) {
    spread->points[i] = mv_dome_turn (best, spread->points[i]);
    trainer->homes[i] = spread->homes[i] =
        mv_dome_find (spread->training_set->dome, spread->points[i], 0);
  }
  mv_trainer_update (trainer, 0);
}

/* The restart with the fewest crossings, untangled further. */
static MvPositions *
try_xi (Run *run, double xi)
{
  const MvGraph *graph = run->training_set->graph;
  g_autoptr (MvTrainer) best = NULL;
  g_autoptr (MvPositions) result = NULL;
  g_autofree guint32 *best_homes = NULL;
  MvSpread spread = { run->training_set, NULL, NULL, run->earlier, run->seed, run->progress };
  double fewest = INFINITY;

  for (guint restart = 0; restart < run->n_restarts; restart++) {
    g_autoptr (MvTrainer) trainer = train (run, xi, restart);

    if (mv_progress_is_cancelled (run->progress))
      return NULL;

    g_autoptr (MvPositions) positions = mv_positions_new (graph->n_nodes, MV_POSITIONS_SETTLED);
    g_autofree guint32 *homes = spread.homes = mv_trainer_dup_homes (trainer, run->earlier_homes);
    double crossings = 0;

    spread.points = positions->points;
    mv_spread_seat (&spread);
    mv_spread_trade (&spread);
    if (run->n_restarts > 1) {
      mv_spread_untangle (&spread, SCREEN_BUDGET);
      crossings = mv_crossings_count (graph, positions->points);
    }
    if (best == NULL || crossings < fewest) {
      fewest = crossings;
      g_clear_pointer (&best, mv_trainer_free);
      g_clear_pointer (&result, mv_positions_unref);
      g_free (best_homes);
      best = g_steal_pointer (&trainer);
      result = g_steal_pointer (&positions);
      best_homes = g_steal_pointer (&homes);
    }
  }
  if (result == NULL)
    return NULL;
  spread.homes = best_homes;
  spread.points = result->points;
  mv_spread_untangle (&spread, run->n_restarts > 1 ? TRIAL_BUDGET : LONE_BUDGET);
  if (run->earlier == NULL && graph->n_nodes <= MOST_FACED)
    face_viewer (best, &spread);
  attach_map (result, best, g_steal_pointer (&best_homes));
  mv_som_of (result)->result.crossings = mv_crossings_count (graph, result->points);
  return g_steal_pointer (&result);
}

static void
try_some (guint begin, guint end, gpointer data)
{
  Run *run = data;

  for (guint t = begin; t < end; t++)
    run->results[t] = try_xi (run, run->xis[t]);
}

/* Whether the homes are those of an ordered map: most nodes stay close when it is rebuilt. */
static gboolean
homes_suit (const MvTrainingSet *training_set, const guint32 *homes)
{
  g_autoptr (MvTrainer) trainer = mv_trainer_new (training_set, MV_WEIGHTING_NONE, 0);
  double limit = pow (1.5 * training_set->dome->spacing, 2);
  guint n_close = 0;

  for (guint r = 0; r < training_set->n_rows; r++)
    trainer->homes[r] = homes[training_set->rows[r]];
  mv_trainer_update (trainer, CHECK_RADIUS * training_set->dome->spacing);
  mv_trainer_assign (trainer);
  for (guint r = 0; r < training_set->n_rows; r++) {
    gsize home = homes[training_set->rows[r]];

    n_close +=
        home != MV_NONE &&
        training_set->angles[home * training_set->dome->n_neurons + trainer->homes[r]] < limit;
  }
  return n_close > 0.5 * training_set->n_rows;
}

static guint32
digest_words (guint32 digest, const void *bytes, gsize size)
{
  for (gsize k = 0; k + sizeof (guint32) <= size; k += sizeof (guint32)) {
    guint32 word;

    memcpy (&word, (const guint8 *) bytes + k, sizeof word);
    digest = mv_digest_add (digest, word);
  }
  return digest;
}

static guint32
digest_settings (const MvGeosom *self, const MvSnapshot *snapshot)
{
  const guint32 words[] = { self->frequency, self->n_epochs, self->weighting, snapshot->scale };
  guint32 digest = digest_words (1, words, sizeof words);

  for (MV_EACH_COLUMN (column, snapshot->active))
    digest = mv_digest_add (digest, g_str_hash (column->name));
  return digest;
}

static guint32
digest_input (guint32 digest, const MvTrainingSet *training_set, guint32 seed)
{
  const MvGraph *graph = training_set->graph;

  digest = digest_words (digest ^ seed, graph->offsets, (graph->n_nodes + 1) * sizeof (guint32));
  digest = digest_words (digest, graph->neighbours, 2 * sizeof (guint32) * graph->n_links);
  digest = digest_words (digest, training_set->indices,
                         training_set->offsets[graph->n_nodes] * sizeof (guint32));
  return digest_words (digest, training_set->values,
                       training_set->offsets[graph->n_nodes] * sizeof (float));
}

/* Plans the trainings, and returns the number of trials. */
static guint
plan (Run *run, const MvGeosom *self)
{
  const MvTrainingSet *training_set = run->training_set;
  guint n = training_set->graph->n_nodes;
  gboolean small = n <= 100 && training_set->graph->n_links <= 400 &&
                   training_set->offsets[n] <= 2000 && training_set->dome->frequency <= 3;
  gboolean tunes = run->earlier == NULL && self->weighting == MV_WEIGHTING_NONLINEAR &&
                   isnan (self->xi) && (small || self->tune) && training_set->moments.deviation > 0;
  guint n_trials = tunes ? MV_SOM_MAX_TRIALS : 1;

  run->n_epochs = self->n_epochs > 0 ? self->n_epochs : n <= 500 ? 300 : n <= 5000 ? 100 : 50;
  if (run->earlier != NULL)
    run->n_epochs = MIN (run->n_epochs, 20);
  run->n_restarts = !small || run->earlier ? 1 : n <= 40 ? 12 : 4;
  run->n_due = n_trials * run->n_restarts * run->n_epochs;
  run->lone = n_trials * run->n_restarts == 1;
  run->xis[0] = isnan (self->xi) ? training_set->moments.skewness : self->xi;
  /* Steps of half the skewness's standard error, but no finer than the paper's. */
  for (guint t = 0; tunes && t < n_trials; t++)
    run->xis[t] =
        training_set->moments.skewness +
        (t - (n_trials - 1) / 2.0) * fmax (sqrt (15 / training_set->moments.n_pairs) / 2, 0.03);
  return n_trials;
}

/* The fewest crossings, then the least distortion, then the nearest to the skewness. */
static MvPositions *
take_best (Run *run, guint n_trials)
{
  MvPositions *best = run->results[n_trials / 2];

  for (guint k = 1; k < n_trials; k++) {
    MvPositions *other = run->results[k % 2 ? n_trials / 2 - (k + 1) / 2 : n_trials / 2 + k / 2];
    MvTrial a = mv_som_of (other)->result, b = mv_som_of (best)->result;

    if (a.crossings < b.crossings || (a.crossings == b.crossings && a.distortion < b.distortion))
      best = other;
  }

  MvSom *som = mv_som_of (best);

  for (guint t = 0; n_trials > 1 && t < n_trials; t++)
    som->trials[som->n_trials++] = mv_som_of (run->results[t])->result;
  return mv_positions_ref (best);
}

MvPositions *
mv_geosom_run (const MvGeosom *self, const MvSnapshot *snapshot, const MvPositions *start,
               MvProgress *progress)
{
  guint n = snapshot->graph->n_nodes;
  const MvDome *dome = mv_dome_get (self->frequency > 0 ? self->frequency : mv_dome_suggest (n));
  g_autoptr (MvTrainingSet) training_set = mv_training_set_new (
      dome, snapshot->graph, mv_features_new (snapshot->active, snapshot->scale), snapshot->seed,
      progress);

  if (training_set == NULL)
    return NULL;

  Run run = { training_set, self->weighting, .seed = snapshot->seed, .progress = progress };
  guint32 settings = digest_settings (self, snapshot);
  double xi = isnan (self->xi) ? G_MAXDOUBLE : self->xi;
  guint32 request = digest_words (settings + self->tune, &xi, sizeof xi) | 1;
  guint32 input = digest_input (settings, training_set, snapshot->seed);
  const MvSom *old = mv_som_of (start);

  if (start->state >= MV_POSITIONS_REFINE && old != NULL && old->request == request &&
      old->input == input)
    return mv_positions_copy (start, MV_POSITIONS_SETTLED);

  g_autofree MvPoint *earlier = g_new0 (MvPoint, n + 1);
  g_autofree guint32 *homes = g_new0 (guint32, n + 1);

  if (start->state >= MV_POSITIONS_REFINE && (old == NULL || old->request == request)) {
    for (guint i = 0; i < n; i++) {
      earlier[i] = mv_vector_unit (start->points[i]);
      homes[i] = mv_point_dot (earlier[i], earlier[i]) > 0.5 ? mv_dome_find (dome, earlier[i], 0)
                                                             : MV_NONE;
    }
    if (homes_suit (training_set, homes)) {
      run.earlier = earlier;
      run.earlier_homes = homes;
    }
  }

  guint n_trials = plan (&run, self);

  mv_parallel_for (n_trials, 1, try_some, &run);

  MvPositions *result = mv_progress_is_cancelled (progress) ? NULL : take_best (&run, n_trials);

  for (guint t = 0; t < n_trials; t++)
    g_clear_pointer (&run.results[t], mv_positions_unref);
  if (result == NULL)
    return NULL;

  MvSom *som = mv_som_of (result);

  som->request = request;
  som->input = input;
  if (som->n_trials == 0 && old != NULL && old->input == som->input) {
    som->n_trials = old->n_trials;
    memcpy (som->trials, old->trials, sizeof som->trials);
  }
  return result;
}
