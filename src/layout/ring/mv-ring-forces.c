#include "layout/ring/mv-ring-forces.h"

#include "layout/force/mv-islands.h"
#include "layout/mv-quality.h"

#include <glib/gi18n.h>
#include <math.h>

/* Forces are in units of the push of all the nodes together, from a distance of 1. */
#define GREATEST_PULL 20
#define USUAL_TENSION 0.8
#define GRAVITY 0.5
#define WALL 4

/* Anchors stand this far out, so that a block's nodes spread around them and not along the wall. */
#define ANCHOR_REACH 0.8

/* What holds a node with no link in the centre, beside the mean pull of the others. */
#define CENTRE_PULL 0.8

/* How much of the anchors' mean is taken off them, as what most nodes have would drag the whole
 * network to one side. */
#define RECENTRING 0.55F

/* The wall. It grows as the 13th power of the distance, and with the pull that it has to stop. */
static MvVector
push (const MvSprings *springs, guint body, const MvVector *points, gconstpointer data)
{
  const MvRing *ring = data;
  float out = mv_vector_square (points[body]) / (float) (ring->radius * ring->radius);
  float cube = out * out * out, pull = springs->pulls[body];
  float rate =
      (springs->charges[body] * WALL / (float) pow (ring->radius, 3) + 1.5F * pull) * cube * cube;
  MvVector force = points[body] * -rate;

  force[3] = 13 * rate;
  return force;
}

static MvVector
constrain (const MvSprings *springs, guint body, MvVector point, gconstpointer data)
{
  /* A little within the reach, for the sake of rounding. */
  float reach = (float) (0.9999 * MV_RING_REACH * ((const MvRing *) data)->radius);
  float square = mv_vector_square (point);

  return square > reach * reach ? point * (reach / sqrtf (square)) : point;
}

/* Gives each body the sum of its links, and their weighted mean on the unit circle. */
static void
sum_links (MvSprings *springs, const MvRing *ring)
{
  MvVector directions[MV_RING_MAX_BLOCKS] = { 0 };
  double weights[MV_RING_MAX_BLOCKS] = { 0 };

  for (gsize k = 0; k < ring->links->offsets[ring->n_nodes]; k++)
    weights[ring->links->entries[k].block] += ring->links->entries[k].strength;
  for (guint b = 0; b < ring->n_blocks; b++) {
    directions[b] = (MvVector){ cos (ring->blocks[b].angle), sin (ring->blocks[b].angle) };
    weights[b] = ring->blocks[b].off ? 0 : log (1 + ring->n_nodes / MAX (weights[b], 1));
  }
  springs->pulls = g_new0 (float, (gsize) springs->n_bodies + 1);
  springs->anchors = g_new0 (MvVector, (gsize) springs->n_bodies + 1);
  for (guint i = 0; i < springs->n_bodies; i++) {
    const gsize *offsets = ring->links->offsets + springs->nodes[i];

    for (gsize k = offsets[0]; k < offsets[1]; k++) {
      MvRingLink link = ring->links->entries[k];
      float pull = (float) (link.strength * weights[link.block]);

      springs->pulls[i] += pull;
      springs->anchors[i] += directions[link.block] * pull;
    }
    if (springs->pulls[i] > 0)
      springs->anchors[i] /= springs->pulls[i];
  }
}

/* Returns FALSE if nothing pulls. */
static gboolean
anchor (MvSprings *springs, const MvRing *ring, double stiffness)
{
  double total = 0, squares = 0, n_linked = 0;
  MvVector mean;

  sum_links (springs, ring);
  mv_points_spread (springs->anchors, springs->n_bodies, &mean);
  for (guint i = 0; i < springs->n_bodies; i++) {
    if (springs->pulls[i] > 0)
      springs->anchors[i] -= mean * RECENTRING;
    total += springs->pulls[i];
    squares += mv_vector_square (springs->anchors[i]);
    n_linked += springs->pulls[i] > 0;
  }
  if (n_linked == 0)
    return FALSE;

  /* Nodes with links all round would crowd the centre, so their differences are magnified. */
  double gain = CLAMP (0.75 / sqrt (squares / n_linked + 1e-9), 1, 3);

  for (guint i = 0; i < springs->n_bodies; i++) {
    double out = sqrtf (mv_vector_square (springs->anchors[i]));
    double share =
        springs->pulls[i] > 0 ? sqrt (springs->pulls[i] * n_linked / total) : CENTRE_PULL;

    springs->anchors[i] *=
        (float) (ANCHOR_REACH * ring->radius * gain / MAX (1 + (gain - 1) * out, gain * out));
    springs->pulls[i] = (float) (stiffness * share * springs->charges[i]);
  }
  return TRUE;
}

MvPositions *
mv_ring_run (const MvRing *ring, const MvSnapshot *snapshot, double attribute_pull,
             double edge_pull, const MvPositions *start, MvProgress *progress)
{
  g_autoptr (MvComponents) components = mv_components_new (snapshot->graph);
  g_autoptr (MvSprings) springs =
      mv_springs_new (snapshot->graph, components->nodes, &(MvSpringRules){ 0.5, 0.3 });
  double charge = 0, stiffness = GREATEST_PULL * attribute_pull * attribute_pull;
  double edge_factor = 4 * edge_pull * edge_pull;

  if (ring->n_nodes == 0)
    return mv_positions_copy (start, MV_POSITIONS_SETTLED);
  for (guint i = 0; i < springs->n_bodies; i++)
    charge += springs->charges[i];
  if (!anchor (springs, ring, stiffness))
    stiffness = 0;

  /* Edges that the attributes stretch would take all the tension. A gentler law leaves enough for
   * the short ones to keep cliques together. */
  double exponent = 1.5 - 0.9 * stiffness / (1 + stiffness);
  /* Unhindered, a lone pair is this far apart. */
  double pair = MIN (1 / sqrt (ring->n_nodes), 0.25);
  MvEngine engine = {
    .forces = { .n_dims = 2,
                .attraction = edge_factor / charge / pow (pair, exponent + 2),
                .exponent = exponent,
                .repulsion = 1 / charge,
                .gravity = GRAVITY / (1 + stiffness),
                .tension = edge_factor * USUAL_TENSION * charge / (1 + stiffness / 5),
                .push = push,
                .constrain = constrain,
                .data = ring },
    .seed = snapshot->seed,
    .effort = 1,
    .n_tries = 6,
  };

  return mv_islands_run_together (&engine, springs, start, progress);
}

double
mv_ring_measure_fit (const MvRing *ring, const MvPositions *positions)
{
  MvPoint places[MV_RING_MAX_BLOCKS];
  double n_linked = 0, n_fitting = 0;

  for (guint b = 0; b < ring->n_blocks; b++)
    places[b] = mv_ring_get_point (ring, b);
  for (guint i = 0; i < ring->n_nodes; i++) {
    double best = -INFINITY, best_own = -INFINITY;
    gsize k = ring->links->offsets[i];

    /* On a circle, the nearest block has the greatest product with the point. */
    for (guint b = 0; b < ring->n_blocks; b++) {
      double along = places[b].x * positions->points[i].x + places[b].y * positions->points[i].y;
      gboolean own = k < ring->links->offsets[i + 1] && ring->links->entries[k].block == b;

      k += own;
      if (!ring->blocks[b].off) {
        best = MAX (best, along);
        best_own = own ? MAX (best_own, along) : best_own;
      }
    }
    n_linked += isfinite (best_own) != 0;
    n_fitting += isfinite (best_own) && best_own == best;
  }
  return n_linked > 0 ? n_fitting / n_linked : NAN;
}

void
mv_ring_report (const MvRing *ring, const MvGraph *graph, const MvPositions *positions,
                GString *report)
{
  for (char **entry = ring->unknown; *entry != NULL; entry++)
    g_string_append_printf (
        report, _ ("warning: “%s” names no attribute, and is not on the ring\n"), *entry);
  mv_report_add_quality (report, graph, positions);
  mv_report_add (report, "nearest-own-block", mv_ring_measure_fit (ring, positions));
  mv_report_add (report, "blocks", ring->n_blocks);
  mv_report_add (report, "links", (double) ring->links->offsets[ring->n_nodes]);
  for (guint b = 0; b < ring->n_blocks; b++) {
    g_autofree char *label = mv_attribute_dup_label (ring->blocks[b].attribute);
    g_autofree char *name = g_strconcat ("angle of ", label, NULL);

    mv_report_add (report, name, round (ring->blocks[b].angle * 180 / G_PI * 1e6) / 1e6);
  }
}
