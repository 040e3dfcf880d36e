#include "layout/force/mv-engine.h"

#include <math.h>

#define COARSEST 3

/* Levels up to this size take no time, so they are turned freely and not shown. */
#define SMALL_LEVEL 200

#define MOMENTUM 0.93F
#define WARM_STEPS 250
#define STEPS_BEFORE_PREVIEW 6

/* A warm run ends when the bodies move less than this share of their spread in each of some steps.
 */
#define WARM_TOLERANCE 1.5e-4F
#define CALM_STEPS 12

typedef struct Level {
  const MvSprings *springs;
  MvVector *points;
  guint32 *parents; /* each body's body on the next coarser level */
  const struct Level *finer;
} Level;

typedef struct {
  const MvEngine *engine;
  MvProgress *progress;
  guint n_bodies;
  gboolean align;
  double work, work_at_preview, all_work; /* see step_cost() */

  /* Where a warm run began, if it has to undo the drift that the field's small errors add up to. */
  const MvVector *home;
} Run;

/* About the distance from a body to the next. */
static float
spacing (const MvVector *points, guint n)
{
  MvVector mean;
  float spread = mv_points_spread (points, n, &mean);

  return spread > 1e-6F ? 2 * spread / sqrtf (n) : 1;
}

/* A point in the cube from −1 to 1. It is hashed, not drawn, so previews use up no randomness. */
static MvVector
jitter (const MvEngine *engine, guint n_bodies, guint body)
{
  guint64 bits = ((guint64) engine->seed << 32 | body) * 0x9e3779b97f4a7c15U + n_bodies;
  MvVector point = { 0 };

  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
  for (guint a = 0; a < engine->forces.n_dims; a++)
    point[a] = (float) ((bits >> (48 - 16 * a)) & 0xffff) / 0x8000 - 1;
  return point;
}

static void
place (const MvEngine *engine, const MvSprings *springs, guint body, MvVector point,
       MvVector *points)
{
  const MvForces *forces = &engine->forces;

  if (springs->pinned == NULL || !springs->pinned[body])
    points[body] =
        forces->constrain ? forces->constrain (springs, body, point, forces->data) : point;
}

/* Starts each body of `level` between its own parent and those of its neighbours. */
static void
interpolate (const MvEngine *engine, const Level *level, const MvVector *coarse, guint n_coarse,
             MvVector *out)
{
  const MvSprings *springs = level->springs;
  float scatter = 0.3F * spacing (coarse, n_coarse);

  for (guint i = 0; i < springs->n_bodies; i++) {
    MvVector own = coarse[level->parents[i]], toward = { 0 };
    float total = 1e-20F;

    for (guint k = springs->offsets[i]; k < springs->offsets[i + 1]; k++) {
      toward += (coarse[level->parents[springs->neighbours[k]]] - own) * springs->strengths[k];
      total += springs->strengths[k];
    }
    place (engine, springs, i,
           own + toward * (0.4F / total) + jitter (engine, springs->n_bodies, i) * scatter, out);
  }
}

static void
show (const MvEngine *engine, const Level *level, const MvVector *points)
{
  const Level *finer = level->finer;

  if (finer == NULL) {
    engine->preview (points, engine->preview_data);
    return;
  }

  g_autofree MvVector *out = g_memdup2 (finer->points, finer->springs->n_bodies * sizeof *out);

  interpolate (engine, finer, points, level->springs->n_bodies, out);
  show (engine, finer, out);
}

/* The work of a step, in bodies moved. Coarse levels have many springs, so those count too. */
static double
step_cost (const MvSprings *springs)
{
  return springs->n_bodies + springs->offsets[springs->n_bodies] / 16.0;
}

/* Notes a step, and shows it if that is wanted and costs little beside the steps since the last. */
static gboolean
report_step (Run *run, const Level *level, gboolean worth_showing)
{
  run->work += step_cost (level->springs);
  if (worth_showing && run->engine->preview != NULL &&
      run->work - run->work_at_preview >= (level->finer ? 4.0 : 1.0) * run->n_bodies &&
      mv_progress_wants_preview (run->progress)) {
    run->work_at_preview = run->work;

    g_autofree MvVector *points =
        g_memdup2 (level->points, level->springs->n_bodies * sizeof *points);

    if (run->home != NULL)
      mv_points_match (points, run->home, run->n_bodies);
    show (run->engine, level, points);
  }
  return mv_progress_update (run->progress, run->work / run->all_work);
}

static gboolean
may_turn (const MvEngine *engine, const MvSprings *springs)
{
  return engine->align &&
         (springs->pinned == NULL || !memchr (springs->pinned, TRUE, springs->n_bodies));
}

static guint
count_steps (const MvEngine *engine, const MvSprings *springs)
{
  return (guint) (engine->effort * (springs->n_bodies <= 8         ? 40
                                    : step_cost (springs) <= 10000 ? 120
                                                                   : 60)) +
         1;
}

/* Bodies first pass through each other freely, then harden and come to rest. */
static gboolean
anneal (Run *run, const Level *level)
{
  guint n = level->springs->n_bodies, n_steps = count_steps (run->engine, level->springs);
  g_autoptr (MvMotion) motion = mv_motion_new (level->springs, &run->engine->forces, level->points);

  for (guint step = 0; step < n_steps; step++) {
    float left = 1 - (step + 1.0F) / n_steps;

    mv_motion_step (motion, MOMENTUM * MIN (1, 0.5F + 3 * left),
                    spacing (level->points, n) * (0.05F + 2 * left * left));
    if (!report_step (run, level, n > SMALL_LEVEL))
      return FALSE;
  }
  if (run->align && n <= SMALL_LEVEL &&
      (level->finer == NULL || level->finer->springs->n_bodies > SMALL_LEVEL))
    mv_points_align (level->points, n);
  return TRUE;
}

static gboolean solve (Run *run, Level *level);

/* Which groups end up side by side is decided on the small levels, where trying again is cheap. */
static gboolean
solve_best (const Run *run, const Level *level)
{
  gsize size = level->springs->n_bodies * sizeof (MvVector);
  g_autofree MvVector *points = g_memdup2 (level->points, size);
  MvEngine engine = *run->engine;
  double least = INFINITY;

  engine.n_tries = 1;
  for (guint attempt = 0; attempt < run->engine->n_tries; attempt++) {
    engine.seed = run->engine->seed + attempt * 0x9e3779b9U;
    solve (&(Run){ &engine, NULL, run->n_bodies, run->align }, &(Level){ level->springs, points });

    double energy = mv_forces_energy (&engine.forces, level->springs, points);

    if (attempt == 0 || energy < least) {
      least = energy;
      memcpy (level->points, points, size);
    }
  }
  return !mv_progress_is_cancelled (run->progress);
}

static gboolean
solve (Run *run, Level *level)
{
  const MvSprings *springs = level->springs;
  guint n = springs->n_bodies;

  if (mv_progress_is_cancelled (run->progress))
    return FALSE;
  if (n > COARSEST && n <= SMALL_LEVEL && run->engine->n_tries > 1)
    return solve_best (run, level);

  g_autofree guint32 *parents = g_new (guint32, (gsize) n + 1);
  g_autoptr (MvSprings) coarse =
      n > COARSEST ? mv_springs_coarsen (springs, run->engine->seed, parents) : NULL;

  run->all_work += step_cost (springs) * count_steps (run->engine, springs);
  level->parents = parents;
  if (coarse != NULL && coarse->n_bodies < 0.95 * n) {
    g_autofree MvVector *points = g_new0 (MvVector, coarse->n_bodies);

    for (guint i = 0; springs->pinned != NULL && i < n; i++)
      if (springs->pinned[i])
        points[parents[i]] = level->points[i];
    if (!solve (run, &(Level){ coarse, points, NULL, level }))
      return FALSE;
    interpolate (run->engine, level, points, coarse->n_bodies, level->points);
  } else {
    for (guint i = 0; i < n; i++)
      place (run->engine, springs, i, jitter (run->engine, n, i) * sqrtf (run->n_bodies),
             level->points);
  }
  g_clear_pointer (&coarse, mv_springs_free);
  return anneal (run, level);
}

MvEngine
mv_engine_get_usual (guint32 seed)
{
  return (MvEngine){
    .forces = { .n_dims = 2,
                .attraction = 1,
                .exponent = 1.5F,
                .repulsion = 1,
                .compactness = (float) (0.45 * 0.35) },
    .seed = seed,
    .effort = 1,
    .n_tries = 6,
    .align = TRUE,
  };
}

gboolean
mv_engine_run_cold (const MvEngine *self, const MvSprings *springs, MvVector *points,
                    MvProgress *progress)
{
  Run run = { self, progress, springs->n_bodies, may_turn (self, springs) };

  return solve (&run, &(Level){ springs, points });
}

gboolean
mv_engine_run_warm (const MvEngine *self, const MvSprings *springs, MvVector *points,
                    MvProgress *progress)
{
  guint n = springs->n_bodies, n_steps = (guint) (self->effort * WARM_STEPS) + 1;

  g_autoptr (MvMotion) motion = mv_motion_new (springs, &self->forces, points);
  /* A large graph shows each step, since one takes a frame. */
  guint first_shown = n < 10000 ? STEPS_BEFORE_PREVIEW : 1;
  g_autofree MvVector *home =
      may_turn (self, springs) ? g_memdup2 (points, n * sizeof *home) : NULL;
  Run run = { self, progress, n, .all_work = step_cost (springs) * n_steps, .home = home };
  float gap = spacing (points, n);

  /* Bodies at one point would feel no force apart. */
  for (guint i = 0; i < n; i++)
    place (self, springs, i, points[i] + jitter (self, n, i) * (0.002F * gap), points);
  for (guint step = 1, n_calm = 0; step <= n_steps && n_calm < CALM_STEPS; step++) {
    float left = 1 - step / (float) n_steps;
    float moved = mv_motion_step (motion, 0.85F * MIN (1, 0.5F + 3 * left), 0.05F * gap);

    gap = spacing (points, n);
    if (!report_step (&run, &(Level){ springs, points }, step >= first_shown))
      return FALSE;
    n_calm = moved < WARM_TOLERANCE * gap * sqrtf (n) / 2 ? n_calm + 1 : 0;
  }
  if (home != NULL)
    mv_points_match (points, home, n);
  return TRUE;
}
