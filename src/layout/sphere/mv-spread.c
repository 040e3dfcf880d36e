#include "layout/sphere/mv-spread.h"

#include "analysis/numeric/mv-algebra.h"
#include "layout/sphere/mv-crossings.h"

#define GOLDEN_ANGLE 2.399963229728653
#define TRADE_BUDGET 2e7
#define MOST_KEPT 100

/* Costs, in crossings: a link through a node, and straying by the radius of a disc. */
#define GRAZE_COST 0.6
#define STRAY_COST 0.15
#define SHIFT_COST 1.0

/* A neuron's nodes lie within `radius` of it, and `gap` apart. Half a gap stays free all round. */
typedef struct {
  double radius, gap;
} Disc;

static Disc
disc_of (const MvDome *dome, guint neuron, guint count)
{
  double gap = dome->reaches[neuron] * fmin (0.36, 1.35 / (sqrt (count) + 0.7));

  return (Disc){ dome->reaches[neuron] - gap / 2, gap };
}

static MvPoint
step (MvPoint from, double angle, double bearing)
{
  MvPoint east = mv_vector_across (from);
  MvPoint way = mv_vector_mix (cos (bearing), east, sin (bearing), mv_vector_cross (from, east));

  return mv_vector_unit (mv_vector_mix (cos (angle), from, sin (angle), way));
}

static MvBuckets
list_members (const MvSpread *self)
{
  return mv_buckets_make (self->homes, self->training_set->graph->n_nodes,
                          self->training_set->dome->n_neurons);
}

void
mv_spread_seat (const MvSpread *self)
{
  const MvDome *dome = self->training_set->dome;
  g_auto (MvBuckets) members = list_members (self);

  for (guint j = 0; j < dome->n_neurons; j++) {
    guint count = mv_buckets_count (&members, j);
    double radius = count > 1 ? disc_of (dome, j, count).radius : 0;

    for (guint m = 0; m < count; m++)
      self->points[members.items[members.starts[j] + m]] =
          step (dome->points[j], radius * sqrt ((m + 0.5) / count), m * GOLDEN_ANGLE + j);
  }
}

/* Whether a node may be at `point`, given `places` for the others of its neuron. */
static gboolean
is_free (const MvSpread *self, const MvBuckets *members, const MvPoint *places, guint node,
         MvPoint point)
{
  guint j = self->homes[node];
  Disc disc = disc_of (self->training_set->dome, j, mv_buckets_count (members, j));
  double limit = cos (disc.gap);

  if (mv_point_dot (point, self->training_set->dome->points[j]) < cos (disc.radius))
    return FALSE;
  for (guint m = members->starts[j]; m < members->starts[j + 1]; m++)
    if (members->items[m] != node && mv_point_dot (point, places[members->items[m]]) > limit)
      return FALSE;
  return TRUE;
}

/* Where all of a neuron's nodes fit in their earlier places, they take them. */
static void
go_back (const MvSpread *self, const MvBuckets *members)
{
  for (guint j = 0; j < self->training_set->dome->n_neurons; j++) {
    gboolean fit = mv_buckets_count (members, j) <= MOST_KEPT;

    for (guint m = members->starts[j]; fit && m < members->starts[j + 1]; m++)
      fit = is_free (self, members, self->earlier, members->items[m],
                     self->earlier[members->items[m]]);
    for (guint m = members->starts[j]; fit && m < members->starts[j + 1]; m++)
      self->points[members->items[m]] = self->earlier[members->items[m]];
  }
}

/* The cosines of a node's links, less that to `other`, sum to its place times this. */
static MvPoint
pull_on (const MvSpread *self, guint node, guint other)
{
  const MvGraph *graph = self->training_set->graph;
  MvPoint pull = { 0 };

  if (self->earlier != NULL)
    return self->earlier[node];
  for (guint k = graph->offsets[node]; k < graph->offsets[node + 1]; k++)
    if (graph->neighbours[k] != other)
      pull = mv_vector_mix (1, pull, 1, self->points[graph->neighbours[k]]);
  return pull;
}

static void
trade_within (const MvSpread *self, const MvBuckets *groups, const guint32 *keys, gsl_rng *random)
{
  for (guint a = 0; a < self->training_set->graph->n_nodes; a++) {
    guint count = mv_buckets_count (groups, keys[a]);

    if (count < 2)
      continue;

    guint b = groups->items[groups->starts[keys[a]] + gsl_rng_uniform_int (random, count)];
    MvPoint point = self->points[a];
    guint home = self->homes[a];

    if (mv_point_dot (mv_vector_mix (1, pull_on (self, a, b), -1, pull_on (self, b, a)),
                      mv_vector_mix (1, self->points[b], -1, point)) > 0) {
      self->points[a] = self->points[b];
      self->points[b] = point;
      self->homes[a] = self->homes[b];
      self->homes[b] = home;
    }
  }
}

void
mv_spread_trade (const MvSpread *self)
{
  const MvGraph *graph = self->training_set->graph;
  guint n = graph->n_nodes;
  double n_rounds = fmin (fmin (TRADE_BUDGET / (4.0 * n + 2.0 * graph->n_links + 1), 300), n);
  g_autoptr (gsl_rng) random = mv_random_new (self->seed, 703);
  g_auto (MvBuckets) kinds = mv_buckets_make (self->training_set->kinds, n, n);

  for (guint round = 0;
       self->earlier == NULL && round < 2 * n_rounds && !mv_progress_is_cancelled (self->progress);
       round++)
    trade_within (self, &kinds, self->training_set->kinds, random);

  g_auto (MvBuckets) members = list_members (self);

  for (guint round = 0; round < fmin (n_rounds, 60) && !mv_progress_is_cancelled (self->progress);
       round++)
    trade_within (self, &members, self->homes, random);
  if (self->earlier != NULL)
    go_back (self, &members);
}

/* From 0 when a node is `margin` or more from an arc, to 1 when it is on it. */
static inline double
graze (const MvPoint *points, const MvArc *arc, guint node, double margin)
{
  double off = fabs (mv_point_dot (arc->normal, points[node]));

  if (off >= margin || node == arc->from || node == arc->to)
    return 0;

  MvPoint ahead = mv_vector_cross (arc->normal, points[node]);

  return mv_point_dot (ahead, points[arc->from]) < 0 && mv_point_dot (ahead, points[arc->to]) > 0
             ? 1 - off / margin
             : 0;
}

/* All that depends on one node's place. Its own entries in `arcs` are not read. */
static double
cost_of (const MvSpread *self, const MvArc *arcs, guint node)
{
  const MvGraph *graph = self->training_set->graph;
  const MvDome *dome = self->training_set->dome;
  const MvPoint *points = self->points;
  double margin = dome->spacing / 14, grazes = 0, reach = dome->reaches[self->homes[node]];
  MvPoint rest = self->earlier ? self->earlier[node] : dome->points[self->homes[node]];
  guint crossings = 0;

  for (guint e = 0; e < graph->n_links; e++)
    grazes += graze (points, &arcs[e], node, margin);
  for (guint k = graph->offsets[node]; k < graph->offsets[node + 1]; k++) {
    MvArc own = mv_arc_make (points, node, graph->neighbours[k]);

    for (guint e = 0; e < graph->n_links; e++)
      crossings += mv_arcs_cross (points, &own, &arcs[e]);
    for (guint i = 0; i < graph->n_nodes; i++)
      grazes += graze (points, &own, i, margin);
  }
  return crossings + GRAZE_COST * grazes +
         (self->earlier ? SHIFT_COST : STRAY_COST) * mv_vector_angle (points[node], rest) / reach;
}

void
mv_spread_untangle (const MvSpread *self, double budget)
{
  const MvGraph *graph = self->training_set->graph;
  const MvDome *dome = self->training_set->dome;
  double n = graph->n_nodes, m = graph->n_links;
  guint n_sweeps = (guint) fmin (budget / (6 * m * (m + 1.5 * n) + 1), 400);

  if (m == 0 || n_sweeps == 0)
    return;

  g_autoptr (gsl_rng) random = mv_random_new (self->seed, 704);
  g_auto (MvBuckets) members = list_members (self);
  g_autofree MvArc *arcs = mv_arcs_new (graph, self->points);

  for (guint sweep = 0; sweep < n_sweeps && !mv_progress_is_cancelled (self->progress); sweep++) {
    double left = 1 - (sweep + 1.0) / n_sweeps, heat = self->earlier ? 0 : 0.5 * left * left;

    for (guint i = 0; i < graph->n_nodes; i++) {
      guint j = self->homes[i];
      double radius = disc_of (dome, j, mv_buckets_count (&members, j)).radius;
      double cost = cost_of (self, arcs, i);

      /* A leap to anywhere in the disc, and then a small step. */
      for (int small = FALSE; small <= TRUE; small++) {
        double angle = radius * sqrt (gsl_rng_uniform (random)) * (small ? 0.4 : 1);
        MvPoint before = self->points[i];
        MvPoint point =
            step (small ? before : dome->points[j], angle, 2 * G_PI * gsl_rng_uniform (random));

        if (!is_free (self, &members, self->points, i, point))
          continue;
        self->points[i] = point;

        double after = cost_of (self, arcs, i);

        if (after < cost - heat * log (gsl_rng_uniform_pos (random)))
          cost = after;
        else
          self->points[i] = before;
      }
      for (guint e = 0; e < graph->n_links; e++)
        if (arcs[e].from == i || arcs[e].to == i)
          arcs[e] = mv_arc_make (self->points, arcs[e].from, arcs[e].to);
    }
  }
}

double
mv_spread_get_gap (const MvSpread *self)
{
  g_auto (MvBuckets) members = list_members (self);
  double gap = G_PI;

  for (guint j = 0; j < self->training_set->dome->n_neurons; j++)
    gap = fmin (gap, disc_of (self->training_set->dome, j, mv_buckets_count (&members, j)).gap);
  return gap;
}
