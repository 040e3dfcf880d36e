/* Training sends equal nodes to one neuron, however many they are, and leaves those round it empty.
 */
#include "layout/sphere/mv-training-set.h"

#define LEAST_LOAD 3

/* The empty neuron that adjoins the neurons of `owner` and is nearest to it, or MV_NONE. */
static guint
find_room (const MvTrainingSet *training_set, const guint32 *owners, guint owner)
{
  const MvDome *dome = training_set->dome;
  const float *angles = training_set->angles + (gsize) owner * dome->n_neurons;
  guint best = MV_NONE;

  for (guint j = 0; j < dome->n_neurons; j++)
    for (guint a = 0; owners[j] == owner && a < mv_dome_degree (dome, j); a++) {
      guint next = dome->neighbours[j][a];

      if (owners[next] == MV_NONE && (best == MV_NONE || angles[next] < angles[best]))
        best = next;
    }
  return best;
}

gboolean
mv_neurons_share_out (const MvTrainingSet *training_set, guint32 *homes)
{
  guint k = training_set->dome->n_neurons;
  double most_load = fmax (LEAST_LOAD, 1.5 * training_set->n_rows / k);
  g_auto (MvBuckets) members = mv_buckets_make (homes, training_set->n_rows, k);
  g_autofree guint32 *owners = g_new0 (guint32, k);
  g_autofree double *loads = g_new0 (double, k);
  gboolean changed = FALSE;

  for (guint j = 0; j < k; j++) {
    loads[j] = mv_buckets_count (&members, j);
    owners[j] = loads[j] > 0 ? j : MV_NONE;
  }
  for (;;) {
    guint fullest = 0;

    for (guint j = 1; j < k; j++)
      if (loads[j] > loads[fullest])
        fullest = j;
    if (loads[fullest] <= most_load)
      break;

    guint room = find_room (training_set, owners, fullest);
    double count = mv_buckets_count (&members, fullest);

    loads[fullest] = room == MV_NONE ? 0 : count / (count / loads[fullest] + 1);
    if (room != MV_NONE) {
      owners[room] = fullest;
      changed = TRUE;
    }
  }

  g_auto (MvBuckets) lands = mv_buckets_make (owners, k, k);

  for (guint j = 0; j < k; j++)
    for (guint m = 0; m < mv_buckets_count (&members, j); m++)
      homes[members.items[members.starts[j] + m]] =
          lands.items[lands.starts[j] + m % mv_buckets_count (&lands, j)];
  return changed;
}
