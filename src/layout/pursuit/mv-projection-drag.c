#include "layout/pursuit/mv-projection-drag.h"

#include <math.h>

#define MAX_SCATTER 0.5
#define MAX_LEAD 3

struct _MvProjectionDrag {
  MvSpace *space;
  MvBitset *nodes;
  gboolean is_stuck;

  /* For a drag by 1: the change of each weight, of each node's place and of the centre. */
  double *weights, *moves, centre;
};

static MvBitset *
dup_held (const MvSpace *space, const MvBitset *nodes)
{
  MvBitset *held = mv_bitset_copy (nodes);

  mv_bitset_intersect (held, space->kept);
  return held;
}

/* Returns g, and sets `rest` to the mean move of the nodes that are not held. */
static double
choose_gain (const MvSpace *space, const MvBitset *held, const double *moves, double *rest)
{
  guint n = mv_bitset_count (space->kept), n_held = mv_bitset_count (held);
  double sum = 0, squares = 0, furthest = 0;

  MV_BITSET_FOREACH (i, held)
    sum += moves[i];
  /* The moves of all kept nodes sum to 0. */
  *rest = -sum / (n - n_held);

  double gap = sum / n_held - *rest;

  for (guint i = 0; i < held->size; i++) {
    double away = moves[i] - *rest, astray = away - gap * mv_bitset_has (held, i);

    if (mv_bitset_has (space->kept, i)) {
      squares += astray * astray;
      furthest = MAX (furthest, fabs (away));
    }
  }
  if (!(gap > 1e-14))
    return 0;

  double r = sqrt (squares / n) / gap / MAX_SCATTER;

  return MIN (1 / gap / MAX (r * r, 1), MAX_LEAD / furthest);
}

MvProjectionDrag *
mv_projection_drag_new (const MvSpace *space, const MvBitset *nodes)
{
  MvProjectionDrag *self = g_new0 (MvProjectionDrag, 1);
  const MvFeatures *features = space->features;
  g_autoptr (MvBitset) held = dup_held (space, nodes);
  double gain = 0, rest = 0;

  self->space = mv_space_ref (space);
  self->nodes = mv_bitset_copy (nodes);
  self->is_stuck = mv_bitset_is_empty (held) || features->n_features == 0;
  if (self->is_stuck)
    return self;
  self->moves = g_new (double, features->n_rows);
  MV_BITSET_FOREACH (i, held)
    self->moves[i] = 1;
  self->weights = mv_ridge_solve (space->ridge, self->moves, 1, held);
  mv_features_project (features, self->weights, 1, self->moves);
  if (mv_bitset_equal (held, space->kept)) {
    self->centre = 1;
  } else {
    gain = choose_gain (space, held, self->moves, &rest);
    self->centre = -gain * rest;
    self->is_stuck = gain == 0;
  }
  for (guint f = 0; f < features->n_features; f++)
    self->weights[f] *= gain;
  for (guint i = 0; i < features->n_rows; i++)
    self->moves[i] = gain * self->moves[i] + self->centre;
  return self;
}

void
mv_projection_drag_free (MvProjectionDrag *self)
{
  mv_space_unref (self->space);
  mv_bitset_unref (self->nodes);
  g_free (self->weights);
  g_free (self->moves);
  g_free (self);
}

gboolean
mv_projection_drag_holds (const MvProjectionDrag *self, const MvSpace *space, const MvBitset *nodes)
{
  return self != NULL && self->space == space && mv_bitset_equal (self->nodes, nodes);
}

/* A copy whose projection is its own too. */
static MvPositions *
copy_to_move (const MvPositions *from)
{
  MvPositions *to = mv_positions_copy (from, MV_POSITIONS_SETTLED);
  MvProjection *own = mv_projection_copy (mv_projection_of (from));

  own->moved = TRUE;
  mv_by_product_unref (to->by_product);
  to->by_product = &own->parent;
  return to;
}

MvPositions *
mv_projection_drag_drag (const MvProjectionDrag *self, const MvPositions *from, double dx,
                         double dy)
{
  if (self->is_stuck || (dx == 0 && dy == 0) || !isfinite (dx + dy))
    return NULL;

  MvPositions *to = copy_to_move (from);
  MvProjection *projection = mv_projection_of (to);

  projection->centre[0] += self->centre * dx;
  projection->centre[1] += self->centre * dy;
  for (gsize f = 0; f < projection->n_features; f++) {
    projection->weights[2 * f] += self->weights[f] * dx;
    projection->weights[2 * f + 1] += self->weights[f] * dy;
  }
  for (guint i = 0; i < to->n_nodes; i++) {
    to->points[i].x += self->moves[i] * dx;
    to->points[i].y += self->moves[i] * dy;
  }
  mv_space_place_left_out (self->space, to);
  return to;
}

/* Takes the mean of `rows` off all `n` pairs, and returns it. */
static MvPoint
centre_on (const MvBitset *rows, double *pairs, gsize n)
{
  guint count = mv_bitset_count (rows), first = mv_bitset_next (rows, 0);
  MvPoint start = { pairs[2 * (gsize) first], pairs[2 * (gsize) first + 1] }, mean = start;

  /* From the first row, so that rows on one spot come out as exactly 0. */
  MV_BITSET_FOREACH (i, rows) {
    mean.x += (pairs[2 * (gsize) i] - start.x) / count;
    mean.y += (pairs[2 * (gsize) i + 1] - start.y) / count;
  }
  for (gsize i = 0; i < n; i++) {
    pairs[2 * i] -= mean.x;
    pairs[2 * i + 1] -= mean.y;
  }
  return mean;
}

static double
mean_product (const MvBitset *rows, const double *a, const double *b)
{
  double sum = 0;

  MV_BITSET_FOREACH (i, rows)
    sum += a[2 * (gsize) i] * b[2 * (gsize) i] + a[2 * (gsize) i + 1] * b[2 * (gsize) i + 1];
  return sum / MAX (mv_bitset_count (rows), 1);
}

MvPositions *
mv_projection_drag_stretch (const MvSpace *space, const MvPositions *from, const MvBitset *nodes,
                            double factor)
{
  gsize n = from->n_nodes;
  g_autoptr (MvBitset) held = dup_held (space, nodes);

  if (mv_bitset_is_empty (held))
    return NULL;

  g_autoptr (MvBitset) rest = mv_bitset_copy (space->kept);
  g_autofree double *wanted = g_new0 (double, 2 * n);
  g_autofree double *moves = g_new0 (double, 2 * n);

  mv_bitset_subtract (rest, held);
  for (gsize i = 0; i < n; i++) {
    wanted[2 * i] = (factor - 1) * from->points[i].x;
    wanted[2 * i + 1] = (factor - 1) * from->points[i].y;
  }
  centre_on (held, wanted, n);

  g_autofree double *weights = mv_ridge_solve (space->ridge, wanted, 2, held);

  mv_features_project (space->features, weights, 2, moves);

  MvPoint drift = centre_on (held, moves, n);
  double size = mean_product (held, wanted, wanted), reached = mean_product (held, moves, moves);
  double stirred = mean_product (rest, moves, moves);

  if (!(size > 1e-20 * mean_product (space->kept, wanted, wanted) && reached > 0))
    return NULL;

  double gain = MIN (mean_product (held, wanted, moves) / reached,
                     stirred > 0 ? sqrt (size / stirred) : INFINITY);
  g_autoptr (MvProjection) projection = mv_projection_copy (mv_projection_of (from));

  projection->moved = TRUE;
  projection->centre[0] -= gain * drift.x;
  projection->centre[1] -= gain * drift.y;
  for (gsize k = 0; k < 2 * (gsize) projection->n_features; k++)
    projection->weights[k] += gain * weights[k];
  return mv_space_project (space, projection);
}
