#include "layout/landscape/mv-landscape-layout.h"

#include "layout/force/mv-islands.h"
#include "layout/landscape/mv-likeness.h"
#include "layout/layers/mv-spike-options.h"
#include "layout/mv-quality.h"

#include <glib/gi18n.h>
#include <math.h>

/* The paper's l_min, l_max and g₀. Two nodes with a spring of no length rest at distance 1. */
#define SHORTEST 0.1
#define LONGEST 8.0
#define LEAST_REPULSION 0.05

/* The pull toward the MDS plot at similarity 1, as a multiple of a node's springs. */
#define GREATEST_PULL 2.0

/* Spares each movement of the slider a PCA. The layout's frozen copies share it. */
typedef struct {
  GMutex lock;
  MvLikeness *likeness;
} Cache;

struct _MvLandscapeLayout {
  MvLayout parent_instance;
  Cache *cache;
};

G_DEFINE_FINAL_TYPE (MvLandscapeLayout, mv_landscape_layout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvOptionSpec specs[] = {
  { "similarity", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Pull of similarity"),
    N_ ("At 0 only the edges count; at 1 nodes lie mostly by how alike their attributes are"),
    0, 0, 1, 0.5 },
};
/* clang-format on */

static MvLikeness *
dup_likeness (Cache *cache, const MvSnapshot *snapshot, MvProgress *progress)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache->lock);
  const MvLikeness *old = cache->likeness;

  if (old == NULL || old->scale != snapshot->scale ||
      old->active->n_rows != snapshot->active->n_rows ||
      !mv_table_same (old->active, snapshot->active)) {
    g_clear_pointer (&cache->likeness, mv_likeness_unref);
    cache->likeness = mv_likeness_new (snapshot, progress);
  }
  return cache->likeness ? mv_likeness_ref (cache->likeness) : NULL;
}

/* Goes this `share` of the way to the paper's forces. The repulsion is divided by that of a typical
 * pair, so that the picture keeps its size. */
static void
add_likeness (MvSprings *springs, MvForces *forces, const MvLikeness *likeness, double share)
{
  gsize n_ends = springs->offsets[springs->n_bodies];
  g_autofree guint32 *others = g_new (guint32, springs->n_bodies);
  g_autofree double *distances = g_new (double, springs->n_bodies);
  double typical = likeness->typical + LEAST_REPULSION;

  springs->lengths = g_new (float, n_ends + 1);
  springs->traits = g_new (MvTraits, springs->n_bodies);
  for (guint i = 0; i < springs->n_bodies; i++) {
    guint first = springs->offsets[i], degree = springs->offsets[i + 1] - first;

    springs->traits[i] = likeness->traits[springs->nodes[i]];
    for (guint k = 0; k < degree; k++)
      others[k] = springs->nodes[springs->neighbours[first + k]];
    mv_metric_measure (likeness->metric, springs->nodes[i], others, degree, distances);
    for (guint k = 0; k < degree; k++)
      springs->lengths[first + k] =
          (float) (share *
                   (SHORTEST + (LONGEST - SHORTEST) * MIN (distances[k] / likeness->greatest, 1)));
  }
  forces->exponent = (float) (1.5 - 0.5 * share);
  forces->repulsion = (float) (share / typical);
  forces->kinship = (float) (LEAST_REPULSION + typical * (1 - share) / share);
  /* All components share one plane, so this alone keeps the small ones near. It is a share of
   * `repulsion`. */
  forces->compactness = (float) (0.4 * typical / share);
}

static void
pull_toward_mds (MvSprings *springs, const MvLikeness *likeness, double pull)
{
  guint n = springs->n_bodies;
  double squares = 0;

  for (guint i = 0; i < n; i++)
    squares += pow (likeness->traits[i].mean[0], 2) + pow (likeness->traits[i].mean[1], 2);

  float scale = (float) ((LONGEST / 3 + sqrt (n)) / sqrt (squares / n));

  for (guint i = 0; i < n; i++) {
    const float *place = springs->traits[i].mean;

    mv_springs_add_pull (springs, i, (MvVector){ place[0], place[1] } * scale,
                         (float) pull * MAX (springs->offsets[i + 1] - springs->offsets[i], 1));
  }
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  double similarity = mv_options_get_real (MV_OPTIONS (layout), "similarity");
  g_autoptr (MvLikeness) likeness =
      dup_likeness (MV_LANDSCAPE_LAYOUT (layout)->cache, snapshot, progress);

  if (likeness == NULL)
    return NULL;

  MvEngine engine = mv_engine_get_usual (snapshot->seed);
  g_autoptr (MvComponents) components = mv_components_new (snapshot->graph);
  g_autoptr (MvSprings) springs =
      mv_springs_new (snapshot->graph, components->nodes, &MV_USUAL_SPRINGS);

  if (likeness->traits != NULL && similarity > 1e-3)
    add_likeness (springs, &engine.forces, likeness, MIN (2 * similarity, 1));
  if (likeness->traits != NULL && similarity > 0.5)
    pull_toward_mds (springs, likeness, GREATEST_PULL * pow (2 * similarity - 1, 3));
  mv_spike_options_pull (layout, springs, FALSE, report);
  engine.align = springs->pulls == NULL;

  MvPositions *positions = springs->traits || springs->pulls
                               ? mv_islands_run_together (&engine, springs, start, progress)
                               : mv_islands_run (&engine, springs, components, start, progress);

  mv_report_add_quality (report, snapshot->graph, positions);
  if (report != NULL && positions != NULL)
    mv_report_add (report, "rank-correlation", mv_likeness_correlate (likeness, positions));
  return positions;
}

static void
cache_clear (gpointer data)
{
  Cache *cache = data;

  g_mutex_clear (&cache->lock);
  g_clear_pointer (&cache->likeness, mv_likeness_unref);
}

static void
share (MvLayout *layout, MvLayout *copy)
{
  mv_spike_options_share (layout, copy);
  g_atomic_rc_box_release_full (MV_LANDSCAPE_LAYOUT (copy)->cache, cache_clear);
  MV_LANDSCAPE_LAYOUT (copy)->cache = g_atomic_rc_box_acquire (MV_LANDSCAPE_LAYOUT (layout)->cache);
}

static void
finalize (GObject *object)
{
  g_atomic_rc_box_release_full (MV_LANDSCAPE_LAYOUT (object)->cache, cache_clear);
  G_OBJECT_CLASS (mv_landscape_layout_parent_class)->finalize (object);
}

static void
mv_landscape_layout_class_init (MvLandscapeLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  layout_class->id = "landscape";
  layout_class->label = N_ ("Landscape");
  layout_class->question = N_ ("Where in the network does an attribute peak?");
  layout_class->help =
      N_ ("Nodes that are linked and alike gather, and attributes rise above them as hills");
  layout_class->inputs = MV_CHANGE_GRAPH | MV_CHANGE_FEATURES | MV_CHANGE_SEED;
  layout_class->run = run;
  layout_class->has_ground = TRUE;
  layout_class->pulled_by_spikes = TRUE;
  layout_class->is_free = TRUE;
  layout_class->get_more_inputs = mv_spike_options_get_inputs;
  layout_class->share = share;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_landscape_layout_init (MvLandscapeLayout *self)
{
  self->cache = g_atomic_rc_box_new0 (Cache);
  g_mutex_init (&self->cache->lock);
}
