#include "layout/force/mv-islands.h"

#include "layout/force/mv-packing.h"
#include "model/util/mv-parallel.h"

#include <math.h>

/* Keeps the cubes of distances within a float. */
#define MAX_COORDINATE 1e9

typedef struct {
  MvEngine engine;
  const MvSprings *springs, *largest;
  const MvComponents *components;
  const MvPositions *start;
  MvProgress *progress;
  MvVector *points;
  float *lengths; /* for each component, the mean length of its edges */
  gboolean warm;
  MvVector *shown; /* how far each component was shifted in the last preview, or NULL */
} Islands;

/* Also gives `springs` the pins. */
static MvVector *
load (MvSprings *springs, const MvPositions *start)
{
  MvVector *points = g_new0 (MvVector, (gsize) springs->n_bodies + 1);

  g_clear_pointer (&springs->pinned, g_free);
  if (!mv_bitset_is_empty (start->pinned))
    springs->pinned = g_new0 (guint8, (gsize) springs->n_bodies + 1);
  for (guint i = 0; i < springs->n_bodies; i++) {
    MvPoint point = start->points[springs->nodes[i]];

    points[i] = (MvVector){ point.x, point.y, point.z };
    for (guint a = 0; a < 3; a++)
      points[i][a] = fabsf (points[i][a]) < MAX_COORDINATE ? points[i][a] : 0;
    if (springs->pinned != NULL)
      springs->pinned[i] = mv_bitset_has (start->pinned, springs->nodes[i]);
  }
  return points;
}

static gboolean
has_pin (const Islands *self, guint c)
{
  const guint32 *offsets = self->components->offsets;
  const guint8 *pinned = self->springs->pinned;

  return pinned != NULL && memchr (pinned + offsets[c], TRUE, offsets[c + 1] - offsets[c]) != NULL;
}

static MvBox
bound (const MvVector *points, guint begin, guint end)
{
  MvBox box = { points[begin], points[begin] };

  for (guint i = begin + 1; i < end; i++)
    mv_vector_enclose (points[i], &box.low, &box.high);
  return box;
}

/* The side of a cell of the packing: the gap between components, and between isolated nodes. */
static float
choose_cell (const Islands *self, const MvVector *points)
{
  float length = mv_points_spring_length (points, self->largest);
  MvBox box = bound (points, 0, self->largest->n_bodies);
  float extent = MAX (box.high[0] - box.low[0], box.high[1] - box.low[1]);

  if (length <= 0 || extent <= 0)
    return 1;
  return MAX (MIN (extent / sqrtf (self->largest->n_bodies), 0.7F * length), extent / 70);
}

/* Small components would be specks, as nothing presses their edges apart. */
static void
enlarge (MvVector *points, guint n, float factor)
{
  MvVector mean;

  mv_points_spread (points, n, &mean);
  for (guint i = 0; i < n && factor > 1; i++)
    points[i] = mean + (points[i] - mean) * factor;
}

/* Goes on from `shifts`, one for each component, and updates them. */
static void
pack (const Islands *self, MvVector *points, MvVector *shifts, gboolean keep)
{
  const guint32 *offsets = self->components->offsets;
  guint n = 0, n_components = self->components->n_components;
  float cell = n_components > 1 ? choose_cell (self, points) : 1;
  g_autofree MvBox *boxes = g_new0 (MvBox, n_components);
  g_autofree MvVector *further = g_new0 (MvVector, n_components);
  g_autofree guint32 *placed = g_new0 (guint32, n_components);

  for (guint c = 0; c < n_components; c++) {
    if (c > 0 && has_pin (self, c))
      continue;
    if (self->lengths[c] > 0)
      enlarge (points + offsets[c], offsets[c + 1] - offsets[c], 0.8F * cell / self->lengths[c]);
    boxes[n] = bound (points, offsets[c], offsets[c + 1]);
    boxes[n].low += shifts[c];
    boxes[n].high += shifts[c];
    placed[n++] = c;
  }
  mv_boxes_arrange (boxes, n, cell, keep, further);
  for (guint b = 1; b < n; b++) {
    shifts[placed[b]] += further[b];
    for (guint i = offsets[placed[b]]; i < offsets[placed[b] + 1]; i++)
      points[i] += shifts[placed[b]];
  }
}

/* The pinned nodes are exactly as in `start`. */
static MvPositions *
store (const Islands *self, const MvVector *points, MvPositionsState state)
{
  MvPositions *positions = mv_positions_copy (self->start, state);
  const guint32 *nodes = self->springs->nodes;

  for (guint i = 0; i < self->springs->n_bodies; i++)
    if (!mv_bitset_has (self->start->pinned, nodes[i]))
      positions->points[nodes[i]] = (MvPoint){ points[i][0], points[i][1], points[i][2] };
  if (self->engine.finish != NULL)
    self->engine.finish (positions, self->engine.forces.data);
  return positions;
}

static void
show (const MvVector *largest, gpointer data)
{
  Islands *self = data;
  guint n = self->largest->n_bodies;
  g_autofree MvVector *points = g_memdup2 (self->points, self->springs->n_bodies * sizeof *points);
  gboolean keep = self->warm || self->shown != NULL;

  if (self->shown == NULL)
    self->shown = g_new0 (MvVector, self->components->n_components);
  memcpy (points, largest, n * sizeof *points);
  pack (self, points, self->shown, keep);
  mv_progress_preview (self->progress, store (self, points, MV_POSITIONS_REFINE));
}

static gboolean
run_one (const Islands *self, const MvEngine *engine, const MvSprings *springs, MvVector *points,
         MvProgress *progress)
{
  return (self->warm ? mv_engine_run_warm : mv_engine_run_cold) (engine, springs, points, progress);
}

static void
run_smaller (guint begin, guint end, gpointer data)
{
  const Islands *self = data;
  const guint32 *offsets = self->components->offsets;

  for (guint c = begin + 1; c <= end && !mv_progress_is_cancelled (self->progress); c++) {
    if (offsets[c + 1] - offsets[c] < 2)
      continue;

    g_autoptr (MvSprings) springs =
        mv_springs_new_slice (self->springs, offsets[c], offsets[c + 1]);

    run_one (self, &self->engine, springs, self->points + offsets[c],
             springs->n_bodies > 1000 ? self->progress : NULL);
    self->lengths[c] = mv_points_spring_length (self->points + offsets[c], springs);
  }
}

MvPositions *
mv_islands_run (const MvEngine *engine, MvSprings *springs, const MvComponents *components,
                const MvPositions *start, MvProgress *progress)
{
  if (springs->n_bodies == 0)
    return mv_positions_copy (start, MV_POSITIONS_SETTLED);

  g_autofree MvVector *points = load (springs, start);
  g_autofree float *lengths = g_new0 (float, components->n_components);
  g_autoptr (MvSprings) largest = mv_springs_new_slice (springs, 0, components->offsets[1]);
  Islands self = { *engine,    springs, largest,
                   components, start,   progress,
                   points,     lengths, start->state >= MV_POSITIONS_REFINE };

  /* The small ones go first, so that every preview has them all. */
  self.engine.preview = NULL;
  self.engine.n_tries = 1;
  mv_parallel_for (components->n_components - 1, 16, run_smaller, &self);
  self.engine.n_tries = engine->n_tries;
  self.engine.preview = show;
  self.engine.preview_data = &self;

  gboolean finished = run_one (&self, &self.engine, largest, points, progress);
  g_autofree MvVector *shifts = g_new0 (MvVector, components->n_components);

  g_free (self.shown);
  if (!finished)
    return NULL;
  /* Afresh, since the result must not depend on the previews. */
  pack (&self, points, shifts, self.warm);
  return store (&self, points, MV_POSITIONS_SETTLED);
}

MvPositions *
mv_islands_run_together (const MvEngine *engine, MvSprings *springs, const MvPositions *start,
                         MvProgress *progress)
{
  MvComponents all = { 1, (guint32[]){ 0, springs->n_bodies }, springs->nodes };

  return mv_islands_run (engine, springs, &all, start, progress);
}
