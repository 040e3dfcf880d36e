#include "layout/ring/mv-ring-default.h"

#include "analysis/numeric/mv-features.h"
#include "layout/ring/mv-ring-affinity.h"

#include <math.h>

#define MAX_LEVELS 12
#define MAX_EDGES 20000
#define LEAST_GROUPED 12
#define CLEAR_SILHOUETTE 0.2

MvTable *
mv_ring_list_candidates (const MvSnapshot *snapshot)
{
  MvTable *candidates = mv_table_copy (snapshot->active);

  for (MV_EACH_COLUMN (column, snapshot->listed))
    if (column->role == MV_ROLE_ATTRIBUTE && column->kind == MV_KIND_CATEGORY &&
        column->n_levels <= MAX_LEVELS)
      mv_table_put (candidates, column);
  return candidates;
}

/* Over both ends of the sampled edges, for one feature. */
typedef struct {
  double sum, squares, products;
} Ends;

static void
add_end (const MvFeatures *x, gsize row, const double *other, Ends *ends)
{
  gsize n_values = x->n_dense + x->offsets[row + 1] - x->offsets[row];

  for (gsize v = 0; v < n_values; v++) {
    gsize k = x->offsets[row] + v - x->n_dense, f = v < x->n_dense ? v : x->indices[k];
    double value = v < x->n_dense ? x->dense[row * x->n_dense + v] : x->values[k];

    ends[f].sum += value;
    ends[f].squares += value * value;
    ends[f].products += value * other[f];
  }
}

static double *
score (const MvFeatures *x, const MvEdges *edges)
{
  g_autofree Ends *ends = g_new0 (Ends, x->n_features + 1);
  g_autofree double *other = g_new0 (double, x->n_features + 1);
  double *scores = g_new0 (double, x->n_features + 1), n_ends = 0;

  for (guint e = 0; e < edges->n_edges; e += edges->n_edges / MAX_EDGES + 1) {
    guint32 pair[] = { edges->source[e], edges->target[e] };

    for (guint side = 0; side < 2 && pair[0] != pair[1]; side++, n_ends++) {
      mv_features_add_row (x, pair[side], 1, other, 1);
      add_end (x, pair[1 - side], other, ends);
      mv_features_add_row (x, pair[side], -1, other, 1);
    }
  }
  for (guint f = 0; f < x->n_features; f++) {
    double chance = ends[f].sum * ends[f].sum / MAX (n_ends, 1), spread = ends[f].squares - chance;
    /* The added 10 keeps an attribute at a handful of edges from looking like a law. */
    double r = (ends[f].products - chance) / (spread + 10);

    scores[f] = sqrt (x->variances[f]) * (0.1 + MAX (r, 0));
  }
  return scores;
}

char **
mv_ring_choose_entries (const MvNetwork *network, const MvTable *candidates)
{
  g_autoptr (MvFeatures) features = mv_features_new (candidates, MV_SCALE_RANGE);
  g_autofree double *scores = score (features, network->edges);
  g_autoptr (MvPlan) plan = mv_plan_new (network, NULL);

  for (guint n = 0; n < MIN (features->n_features, MV_PLAN_USUAL_SIZE); n++) {
    guint best = 0;

    for (guint f = 1; f < features->n_features; f++)
      if (scores[f] > scores[best])
        best = f;
    scores[best] = -1;
    mv_plan_add (plan, (MvSlot){ features->attributes[best], NAN });
  }
  if (plan->n_slots >= LEAST_GROUPED)
    mv_plan_group (plan, 0, CLEAR_SILHOUETTE);
  else
    mv_plan_order (plan);
  return mv_plan_dup_entries (plan);
}
