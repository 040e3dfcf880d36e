#include "layout/force/mv-springs.h"

#include "analysis/numeric/mv-algebra.h"

#include <math.h>

#define STRENGTH_LIMIT 30.0

static MvSprings *
springs_new (gsize n_bodies, gsize n_ends)
{
  MvSprings *self = g_new0 (MvSprings, 1);

  self->n_bodies = n_bodies;
  self->nodes = g_new0 (guint32, n_bodies + 1);
  self->charges = g_new0 (float, n_bodies + 1);
  self->offsets = g_new0 (guint32, n_bodies + 1);
  self->neighbours = g_new (guint32, n_ends + 1);
  self->strengths = g_new (float, n_ends + 1);
  return self;
}

static double
typical_weight (const MvGraph *graph)
{
  double sum = 0;
  guint n = 0;

  for (guint k = 0; k < 2 * graph->n_links; k++) {
    if (graph->weights[k] > 0) {
      sum += logf (graph->weights[k]);
      n++;
    }
  }
  return n > 0 ? exp (sum / n) : 1;
}

MvSprings *
mv_springs_new (const MvGraph *graph, const guint32 *order, const MvSpringRules *rules)
{
  guint n = graph->n_nodes;
  MvSprings *self = springs_new (n, 2 * (gsize) graph->n_links);
  g_autofree guint32 *body_of = g_new0 (guint32, (gsize) n + 1);
  gboolean weighted = rules->weight_influence > 0 && graph->min_weight < graph->max_weight;
  double typical = weighted ? typical_weight (graph) : 1;
  double mean_degree = MAX (2.0 * graph->n_links / MAX (n, 1), 1);

  for (guint i = 0; i < n; i++)
    body_of[order[i]] = i;
  for (guint i = 0, end = 0; i < n; i++) {
    guint node = self->nodes[i] = order[i];

    self->charges[i] = powf (MAX (mv_graph_degree (graph, node), 1) / mean_degree, rules->hub_room);
    for (guint k = graph->offsets[node]; k < graph->offsets[node + 1]; k++, end++) {
      double ratio = CLAMP (graph->weights[k] / typical, 1 / STRENGTH_LIMIT, STRENGTH_LIMIT);

      self->neighbours[end] = body_of[graph->neighbours[k]];
      self->strengths[end] = weighted ? powf (ratio, rules->weight_influence) : 1;
    }
    self->offsets[i + 1] = end;
  }
  return self;
}

#define SLICE(array, begin, end)                                                                   \
  ((array) ? g_memdup2 ((array) + (begin), ((end) - (begin)) * sizeof *(array)) : NULL)

MvSprings *
mv_springs_new_slice (const MvSprings *self, guint begin, guint end)
{
  MvSprings *slice = g_new0 (MvSprings, 1);
  guint first = self->offsets[begin], last = self->offsets[end];

  *slice = (MvSprings){ .n_bodies = end - begin,
                        .nodes = SLICE (self->nodes, begin, end),
                        .charges = SLICE (self->charges, begin, end),
                        .offsets = g_new (guint32, (gsize) end - begin + 1),
                        .neighbours = g_new (guint32, (gsize) last - first + 1),
                        .strengths = SLICE (self->strengths, first, last),
                        .lengths = SLICE (self->lengths, first, last),
                        .pinned = SLICE (self->pinned, begin, end),
                        .pulls = SLICE (self->pulls, begin, end),
                        .anchors = SLICE (self->anchors, begin, end),
                        .traits = SLICE (self->traits, begin, end) };
  for (guint i = begin; i <= end; i++)
    slice->offsets[i - begin] = self->offsets[i] - first;
  for (guint k = first; k < last; k++)
    slice->neighbours[k - first] = self->neighbours[k] - begin;
  return slice;
}

static gboolean
is_pinned (const MvSprings *self, guint body)
{
  return self->pinned != NULL && self->pinned[body];
}

/* The neighbour that is joined most strongly for its size, among the unpaired unless `mates` is
 * NULL. Preferring small ones keeps the coarse bodies alike. */
static guint
find_closest (const MvSprings *self, guint body, const guint32 *mates)
{
  guint best = MV_NONE;
  float best_score = -1;

  for (guint k = self->offsets[body]; k < self->offsets[body + 1]; k++) {
    guint other = self->neighbours[k];
    float score = self->strengths[k] / self->charges[other] /
                  (self->offsets[other + 1] - self->offsets[other]);

    if (score > best_score &&
        (mates == NULL || (mates[other] == MV_NONE && !is_pinned (self, other)))) {
      best = other;
      best_score = score;
    }
  }
  return best;
}

/* Each body's mate, or MV_NONE. Pinned bodies stay single. */
static guint32 *
pair_up (const MvSprings *self, guint32 seed)
{
  guint n = self->n_bodies;
  g_autoptr (gsl_rng) random = mv_random_new (seed, n);
  g_autofree guint32 *order = mv_random_draw (random, n, n);
  gsize size = ((gsize) n + 1) * sizeof (guint32);
  guint32 *mates = memset (g_malloc (size), 0xff, size);
  g_autofree guint32 *waiting = memset (g_malloc (size), 0xff, size);

  for (guint at = 0; at < n; at++) {
    guint i = order[at];
    guint j = mates[i] == MV_NONE && !is_pinned (self, i) ? find_closest (self, i, mates) : MV_NONE;

    if (j != MV_NONE) {
      mates[i] = j;
      mates[j] = i;
    }
  }
  /* Pairs bodies that share a neighbour, or a star would shrink slowly.  Loose ones wait at n. */
  for (guint i = 0; i < n; i++) {
    if (mates[i] != MV_NONE || is_pinned (self, i))
      continue;

    guint closest = find_closest (self, i, NULL);
    guint32 *queue = &waiting[MIN (closest, n)];

    if (*queue != MV_NONE) {
      mates[i] = *queue;
      mates[*queue] = i;
    }
    *queue = *queue == MV_NONE ? i : MV_NONE;
  }
  return mates;
}

/* Adds a body to the last one of `coarse`. `slots` has, for each coarse body, the place where a
 * spring to it was last put, plus 1. */
static void
absorb (MvSprings *coarse, const MvSprings *self, guint body, const guint32 *parents,
        guint32 *slots)
{
  guint parent = parents[body];
  guint32 *end = &coarse->offsets[parent + 1];

  coarse->charges[parent] += self->charges[body];
  if (self->traits != NULL)
    mv_traits_blend (&coarse->traits[parent], &self->traits[body],
                     self->charges[body] / coarse->charges[parent]);
  if (self->pinned != NULL)
    coarse->pinned[parent] = self->pinned[body];
  if (self->pulls != NULL && self->pulls[body] > 0) {
    coarse->pulls[parent] += self->pulls[body];
    coarse->anchors[parent] += (self->anchors[body] - coarse->anchors[parent]) *
                               (self->pulls[body] / coarse->pulls[parent]);
  }
  for (guint k = self->offsets[body]; k < self->offsets[body + 1]; k++) {
    guint other = parents[self->neighbours[k]];

    if (other == parent)
      continue;
    if (slots[other] <= coarse->offsets[parent]) {
      coarse->neighbours[*end] = other;
      coarse->strengths[*end] = 0;
      slots[other] = ++*end;
    }

    guint slot = slots[other] - 1;

    coarse->strengths[slot] += self->strengths[k];
    if (self->lengths != NULL && self->strengths[k] > 0)
      coarse->lengths[slot] +=
          (self->lengths[k] - coarse->lengths[slot]) * self->strengths[k] / coarse->strengths[slot];
  }
}

MvSprings *
mv_springs_coarsen (const MvSprings *self, guint32 seed, guint32 *parents)
{
  g_autofree guint32 *mates = pair_up (self, seed);
  gsize n = 0, n_ends = self->offsets[self->n_bodies];

  for (guint i = 0; i < self->n_bodies; i++)
    parents[i] = mates[i] < i ? parents[mates[i]] : n++;

  MvSprings *coarse = springs_new (n, n_ends);
  g_autofree guint32 *slots = g_new0 (guint32, n + 1);

  coarse->lengths = self->lengths ? g_new0 (float, n_ends + 1) : NULL;
  coarse->traits = self->traits ? g_new0 (MvTraits, n + 1) : NULL;
  coarse->pinned = self->pinned ? g_new0 (guint8, n + 1) : NULL;
  coarse->pulls = self->pulls ? g_new0 (float, n + 1) : NULL;
  coarse->anchors = self->pulls ? g_new0 (MvVector, n + 1) : NULL;
  for (guint i = 0; i < self->n_bodies; i++) {
    if (mates[i] < i)
      continue;
    coarse->nodes[parents[i]] = self->nodes[i];
    coarse->offsets[parents[i] + 1] = coarse->offsets[parents[i]];
    absorb (coarse, self, i, parents, slots);
    if (mates[i] != MV_NONE)
      absorb (coarse, self, mates[i], parents, slots);
  }
  coarse->neighbours = g_renew (guint32, coarse->neighbours, (gsize) coarse->offsets[n] + 1);
  coarse->strengths = g_renew (float, coarse->strengths, (gsize) coarse->offsets[n] + 1);
  return coarse;
}

void
mv_springs_add_pull (MvSprings *self, guint body, MvVector anchor, float pull)
{
  if (self->pulls == NULL) {
    self->pulls = g_new0 (float, (gsize) self->n_bodies + 1);
    self->anchors = g_new0 (MvVector, (gsize) self->n_bodies + 1);
  }
  self->pulls[body] += pull;
  if (pull > 0)
    self->anchors[body] += (anchor - self->anchors[body]) * (pull / self->pulls[body]);
}

void
mv_springs_free (MvSprings *self)
{
  g_free (self->nodes);
  g_free (self->charges);
  g_free (self->offsets);
  g_free (self->neighbours);
  g_free (self->strengths);
  g_free (self->lengths);
  g_free (self->pinned);
  g_free (self->pulls);
  g_free (self->anchors);
  g_free (self->traits);
  g_free (self);
}
