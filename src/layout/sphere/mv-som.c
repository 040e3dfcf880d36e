#include "layout/sphere/mv-som.h"

#include "io/project/mv-pack.h"

#include <math.h>

MvSom *
mv_som_new (guint frequency, guint n_nodes)
{
  MvSom *self = g_atomic_rc_box_new0 (MvSom);

  self->parent.kind = &mv_som_kind;
  self->frequency = frequency;
  self->n_neurons = mv_som_count_neurons (frequency);
  self->n_nodes = n_nodes;
  return self;
}

static void
som_clear (gpointer data)
{
  MvSom *self = data;

  g_free (self->homes);
  g_strfreev (self->names);
  g_free (self->planes);
  g_free (self->borders);
  g_free (self->merges);
  g_free (self->pairs);
}

static gsize
measure (gconstpointer data)
{
  const MvSom *self = data;

  return sizeof (float) * self->n_neurons * (self->n_features + 4) +
         sizeof (guint32) * self->n_nodes;
}

static void
pack_som (gconstpointer self, MvPack *pack, JsonObject *object)
{
  const MvSom *som = self;
  gsize k = som->n_neurons;

  json_object_set_int_member (object, "frequency", som->frequency);
  json_object_set_int_member (object, "request", som->request);
  json_object_set_int_member (object, "input", som->input);
  json_object_set_int_member (object, "suggested-regions", som->suggested_regions);
  json_object_set_int_member (object, "most-regions", som->most_regions);
  json_object_set_int_member (object, "landmarks", som->n_landmarks);
  json_object_set_boolean_member (object, "estimated", som->estimated);
  mv_pack_put_real (object, "xi", som->result.xi);
  mv_pack_put_real (object, "crossings", som->result.crossings);
  mv_pack_put_real (object, "distortion", som->result.distortion);
  mv_pack_put_real (object, "gap", som->gap);
  mv_pack_put_array (pack, object, "homes", som->homes, som->n_nodes, sizeof (guint32));
  mv_pack_put_strings (pack, object, "names", (const char *const *) som->names);
  mv_pack_put_array (pack, object, "planes", som->planes, som->n_features * k, sizeof (float));
  mv_pack_put_array (pack, object, "borders", som->borders, k, sizeof (double));
  mv_pack_put_array (pack, object, "merges", som->merges, 2 * (k - 1), sizeof (guint32));
  mv_pack_put_array (pack, object, "trials", som->trials, 3 * (gsize) som->n_trials,
                     sizeof (double));
  mv_pack_put_array (pack, object, "pairs", som->pairs, som->diameter + 1, sizeof (double));
}

static guint32 *
take_neurons (MvPack *pack, JsonObject *object, const char *name, guint n, guint n_neurons)
{
  guint32 *neurons = mv_pack_take_array (pack, object, name, &n, sizeof (guint32));

  for (guint i = 0; neurons != NULL && i < n; i++)
    mv_pack_check (pack, neurons[i] < n_neurons, name);
  return neurons;
}

static double *
take_reals (MvPack *pack, JsonObject *object, const char *name, guint *n, double least)
{
  double *values = mv_pack_take_array (pack, object, name, n, sizeof (double));

  mv_pack_check (pack, values == NULL || mv_pack_are_within (values, *n, least, G_MAXDOUBLE), name);
  return values;
}

static double
get_amount (MvPack *pack, JsonObject *object, const char *name)
{
  double value = mv_pack_get_real (pack, object, name);

  mv_pack_check (pack, isfinite (value) && value >= 0, name);
  return value;
}

static gpointer
unpack_som (MvPack *pack, JsonObject *object, guint n_nodes)
{
  g_autoptr (MvSom) som =
      mv_som_new (mv_pack_get_int (pack, object, "frequency", 1, MV_SOM_MAX_FREQUENCY), n_nodes);
  guint k = som->n_neurons, n_weights = MV_NONE, n_figures = MV_NONE, n_pairs = MV_NONE;
  g_autofree double *trials = take_reals (pack, object, "trials", &n_figures, -G_MAXDOUBLE);

  som->request = mv_pack_get_int (pack, object, "request", 0, G_MAXUINT32);
  som->input = mv_pack_get_int (pack, object, "input", 0, G_MAXUINT32);
  som->most_regions = mv_pack_get_int (pack, object, "most-regions", 1, k);
  som->suggested_regions = mv_pack_get_int (pack, object, "suggested-regions", 1, k);
  som->n_landmarks = mv_pack_get_int (pack, object, "landmarks", 0, n_nodes);
  som->estimated = mv_pack_get_bool (pack, object, "estimated");
  som->result.xi = mv_pack_get_real (pack, object, "xi");
  som->result.crossings = get_amount (pack, object, "crossings");
  som->result.distortion = get_amount (pack, object, "distortion");
  som->gap = get_amount (pack, object, "gap");
  som->homes = take_neurons (pack, object, "homes", n_nodes, k);
  som->merges = take_neurons (pack, object, "merges", 2 * (k - 1), k);
  som->borders = take_reals (pack, object, "borders", &k, 0);
  som->pairs = take_reals (pack, object, "pairs", &n_pairs, 0);
  som->names = mv_pack_take_strings (pack, object, "names", FALSE);
  som->planes = mv_pack_take_array (pack, object, "planes", &n_weights, sizeof (float));
  if (!mv_pack_check (pack, n_pairs > 0, "pairs") ||
      !mv_pack_check (pack, n_figures % 3 == 0 && n_figures <= 3 * MV_SOM_MAX_TRIALS, "trials"))
    return NULL;
  som->diameter = n_pairs - 1;
  som->n_features = g_strv_length (som->names);
  som->n_trials = n_figures / 3;
  if (n_figures > 0)
    memcpy (som->trials, trials, n_figures * sizeof (double));
  mv_pack_check (pack, n_weights == (gsize) som->n_features * k, "planes");
  for (guint i = 0; i < n_weights; i++)
    mv_pack_check (pack, som->planes[i] >= 0 && som->planes[i] <= 1, "planes");
  return pack->fault == NULL ? g_steal_pointer (&som) : NULL;
}

const MvByProductKind mv_som_kind = { "map", TRUE, som_clear, measure, pack_som, unpack_som };
