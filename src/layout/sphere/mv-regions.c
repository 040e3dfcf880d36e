#include "layout/sphere/mv-regions.h"

#include "model/util/mv-sort.h"

/* What an empty neuron counts for, so that it joins its likest neighbour early. */
#define EMPTY_MASS 1e-9

typedef struct {
  guint a, b; /* the regions' first neurons; equal once they have joined */
  double cost;
} Border;

static double
squared_distance (const float *weights, gsize p, guint a, guint b)
{
  double sum = 0;

  for (gsize f = 0; f < p; f++) {
    double difference = weights[a * p + f] - weights[b * p + f];

    sum += difference * difference;
  }
  return sum;
}

static double
ward (const double *masses, guint a, guint b, double squared)
{
  return masses[a] * masses[b] / (masses[a] + masses[b]) * squared;
}

/* costs[r] is that of going from r + 1 regions to r. */
static void
suggest (MvSom *som, const double *costs)
{
  double total = 0, best = 0;

  for (guint r = 1; r < som->n_neurons; r++)
    total += costs[r];

  double least = 1e-6 * total + 1e-9;

  for (som->most_regions = 1;
       som->most_regions < som->n_neurons && costs[som->most_regions] > least;)
    som->most_regions++;
  som->suggested_regions = som->most_regions;
  for (guint r = 3; r <= MIN (8, som->most_regions); r++) {
    double leap = costs[r - 1] / fmax (costs[r], least);

    if (leap > best) {
      best = leap;
      som->suggested_regions = r;
    }
  }
}

void
mv_regions_build (MvSom *som, const MvTrainer *trainer)
{
  const MvDome *dome = trainer->training_set->dome;
  gsize k = dome->n_neurons, p = som->n_features, n_borders = 0;
  g_autofree float *weights = g_new0 (float, k *p + 1);
  g_autofree double *masses = g_new0 (double, k);
  g_autofree double *costs = g_new0 (double, k);
  g_autofree guint32 *seen = g_new0 (guint32, k);
  g_autofree Border *borders = g_new0 (Border, 3 * k);

  som->borders = g_new0 (double, k);
  som->merges = g_new0 (guint32, 2 * k);
  for (guint i = 0; i < som->n_nodes; i++)
    masses[som->homes[i]]++;
  for (guint j = 0; j < k; j++) {
    masses[j] += EMPTY_MASS;
    for (guint f = 0; f < p; f++)
      weights[j * p + f] = mv_trainer_weight (trainer, j, f);
  }
  for (guint j = 0; j < k; j++)
    for (guint a = 0; a < mv_dome_degree (dome, j); a++) {
      guint next = dome->neighbours[j][a];
      double squared = squared_distance (weights, p, j, next);

      som->borders[j] += sqrt (squared) * trainer->training_set->unit / mv_dome_degree (dome, j);
      if (j < next)
        borders[n_borders++] = (Border){ j, next, ward (masses, j, next, squared) };
    }
  for (gsize step = 0; step + 1 < k; step++) {
    Border best = { .cost = INFINITY };

    for (gsize e = 0; e < n_borders; e++)
      if (borders[e].a != borders[e].b && borders[e].cost < best.cost)
        best = borders[e];
    som->merges[2 * step] = best.a;
    som->merges[2 * step + 1] = best.b;
    costs[k - 1 - step] = best.cost;
    masses[best.a] += masses[best.b];
    for (gsize f = 0; f < p; f++)
      weights[best.a * p + f] += (float) (masses[best.b] / masses[best.a]) *
                                 (weights[best.b * p + f] - weights[best.a * p + f]);
    for (Border *e = borders; e < borders + n_borders; e++) {
      gboolean first = e->a == best.a || e->a == best.b, second = e->b == best.a || e->b == best.b;
      guint other = first ? e->b : e->a;

      if (!first && !second)
        continue;
      if ((first && second) || seen[other] == step + 1) {
        e->b = e->a;
      } else {
        seen[other] = step + 1;
        *e = (Border){ best.a, other,
                       ward (masses, best.a, other, squared_distance (weights, p, best.a, other)) };
      }
    }
  }
  suggest (som, costs);
}

guint32 *
mv_regions_cut (const MvSom *som, guint *n_regions)
{
  guint k = som->n_neurons;
  guint wanted = MIN (*n_regions > 0 ? *n_regions : som->suggested_regions, som->most_regions);
  g_autofree guint32 *roots = mv_order_new (k);
  g_autofree guint32 *largest = mv_order_new (k);
  g_autofree guint32 *sizes = g_new0 (guint32, k); /* one more than the nodes; 0 for no region */
  guint32 *regions = g_new0 (guint32, k);

  for (gsize step = k - wanted; step-- > 0;)
    roots[som->merges[2 * step + 1]] = roots[som->merges[2 * step]];
  for (guint j = 0; j < k; j++)
    sizes[roots[j]] = 1;
  for (guint i = 0; i < som->n_nodes; i++)
    sizes[roots[som->homes[i]]]++;
  mv_sort_by_size (largest, k, sizes);
  for (*n_regions = 0; *n_regions < k && sizes[largest[*n_regions]] > 0; ++*n_regions)
    for (guint j = 0; j < k; j++)
      if (roots[j] == largest[*n_regions])
        regions[j] = *n_regions;
  return regions;
}

MvColumn *
mv_regions_new_column (const MvSom *som, guint n_regions, const char *name)
{
  g_autofree guint32 *regions = mv_regions_cut (som, &n_regions);
  guint32 *codes = g_new0 (guint32, som->n_nodes + 1);

  for (guint i = 0; i < som->n_nodes; i++)
    codes[i] = regions[som->homes[i]];
  return mv_column_new_numbered (name, MV_ROLE_ATTRIBUTE, som->n_nodes, n_regions, codes);
}
