#include "io/project/mv-pack-option.h"

#include "io/project/mv-pack-network.h"
#include "model/data/mv-clustering.h"
#include "model/data/mv-positions.h"

#include <math.h>

#define CURVE_LENGTH (MV_CLUSTERING_CURVE_MAX + 1)

static const char *const states[] = { "empty", "restart", "refine", "settled" };

static JsonObject *
pack_bitset (MvPack *pack, const MvBitset *bits)
{
  JsonObject *object = json_object_new ();

  json_object_set_int_member (object, "size", bits->size);
  mv_pack_put_bits (pack, object, "bits", bits);
  return object;
}

static MvBitset *
unpack_bitset (MvPack *pack, JsonObject *object, guint n_nodes)
{
  mv_pack_get_int (pack, object, "size", n_nodes, n_nodes);
  return mv_pack_take_bits (pack, object, "bits", n_nodes);
}

static JsonObject *
pack_positions (MvPack *pack, const MvPositions *positions)
{
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "state", states[positions->state]);
  mv_pack_put_array (pack, object, "points", positions->points, 3 * (gsize) positions->n_nodes,
                     sizeof (double));
  mv_pack_put_bits (pack, object, "pinned", positions->pinned);
  if (positions->by_product != NULL) {
    JsonObject *part = json_object_new ();

    positions->by_product->kind->pack (positions->by_product, pack, part);
    json_object_set_object_member (object, positions->by_product->kind->name, part);
  }
  return object;
}

static MvPositions *
unpack_positions (MvPack *pack, JsonObject *object, guint n_nodes, const MvByProductKind *kind)
{
  guint n = 3 * n_nodes,
        state = mv_pack_get_choice (pack, object, "state", states, G_N_ELEMENTS (states));
  g_autofree double *points = mv_pack_take_array (pack, object, "points", &n, sizeof (double));
  g_autoptr (MvBitset) pinned = mv_pack_take_bits (pack, object, "pinned", n_nodes);

  if (points == NULL || pinned == NULL)
    return NULL;
  /* A layout that went astray must not cost the user the project: it can run again. */
  if (!mv_pack_are_within (points, n, -G_MAXDOUBLE, G_MAXDOUBLE))
    return mv_positions_new (n_nodes, MV_POSITIONS_EMPTY);

  MvPositions *positions = mv_positions_new (n_nodes, state);

  memcpy (positions->points, points, n * sizeof (double));
  mv_bitset_unite (positions->pinned, pinned);
  if (kind != NULL && mv_pack_has (object, kind->name))
    positions->by_product =
        kind->unpack (pack, mv_pack_get_object (pack, object, kind->name), n_nodes);
  return positions;
}

static JsonObject *
pack_clustering (MvPack *pack, const MvClustering *clustering)
{
  JsonObject *object = json_object_new ();

  json_object_set_int_member (object, "k", clustering->k);
  json_object_set_int_member (object, "suggested-k", clustering->suggested_k);
  json_object_set_boolean_member (object, "stale", clustering->stale);
  mv_pack_put_real (object, "silhouette", clustering->silhouette);
  mv_pack_put_real (object, "inertia", clustering->inertia);
  mv_pack_put_array (pack, object, "curve", clustering->curve, CURVE_LENGTH, sizeof (double));
  if (clustering->k > 0) {
    json_object_set_object_member (object, "column", mv_pack_column (pack, clustering->column));
    mv_pack_put_strings (pack, object, "names", (const char *const *) clustering->names);
    mv_pack_put_array (pack, object, "silhouettes", clustering->silhouettes, clustering->k,
                       sizeof (double));
  }
  return object;
}

static MvClustering *
unpack_clustering (MvPack *pack, JsonObject *object, guint n_nodes)
{
  g_autoptr (MvClustering) self = mv_clustering_new ();
  guint n_curve = MV_NONE;
  g_autofree double *curve = mv_pack_take_array (pack, object, "curve", &n_curve, sizeof (double));

  self->k = mv_pack_get_int (pack, object, "k", 0, n_nodes);
  self->suggested_k = mv_pack_get_int (pack, object, "suggested-k", 0, MV_CLUSTERING_CURVE_MAX);
  self->stale = mv_pack_get_bool (pack, object, "stale");
  self->silhouette = mv_pack_get_real (pack, object, "silhouette");
  self->inertia = mv_pack_get_real (pack, object, "inertia");
  if (curve != NULL)
    memcpy (self->curve, curve, MIN (n_curve, CURVE_LENGTH) * sizeof (double));
  if (self->k > 0) {
    const MvColumn *column = self->column =
        mv_unpack_column (pack, mv_pack_get_object (pack, object, "column"), n_nodes);

    self->names = mv_pack_take_strings (pack, object, "names", FALSE);
    self->silhouettes = mv_pack_take_array (pack, object, "silhouettes", &self->k, sizeof (double));
    mv_pack_check (pack, self->names != NULL && g_strv_length (self->names) == self->k, "names");
    mv_pack_check (pack,
                   column != NULL && column->kind == MV_KIND_CATEGORY &&
                       column->role == MV_ROLE_CLUSTER && column->n_levels == self->k &&
                       !g_str_equal (column->name, "id"),
                   "column");
  }
  return pack->fault == NULL ? g_steal_pointer (&self) : NULL;
}

static JsonObject *
pack_boxed (MvPack *pack, GType type, gconstpointer value)
{
  if (type == MV_TYPE_NETWORK)
    return mv_pack_network (pack, value);
  if (type == MV_TYPE_POSITIONS)
    return pack_positions (pack, value);
  if (type == MV_TYPE_CLUSTERING)
    return pack_clustering (pack, value);
  g_assert (type == MV_TYPE_BITSET);
  return pack_bitset (pack, value);
}

static gpointer
unpack_boxed (MvPack *pack, MvOptions *group, GType type, JsonObject *object, guint n_nodes)
{
  static const char *const no_notes[] = { NULL };

  if (type == MV_TYPE_NETWORK)
    return mv_unpack_network (pack, object, no_notes);
  if (type == MV_TYPE_POSITIONS)
    return unpack_positions (pack, object, n_nodes, MV_OPTIONS_GET_CLASS (group)->by_product);
  if (type == MV_TYPE_CLUSTERING)
    return unpack_clustering (pack, object, n_nodes);
  return unpack_bitset (pack, object, n_nodes);
}

static JsonArray *
pack_names (const char *const *names)
{
  JsonArray *list = json_array_new ();

  for (; *names != NULL; names++)
    json_array_add_string_element (list, *names);
  return list;
}

static char **
unpack_names (MvPack *pack, JsonObject *object, const char *name)
{
  JsonArray *list = mv_pack_get_list (pack, object, name);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (guint i = 0; list != NULL && i < json_array_get_length (list); i++) {
    JsonNode *node = json_array_get_element (list, i);

    if (mv_pack_check (pack,
                       json_node_get_value_type (node) == G_TYPE_STRING &&
                           g_utf8_validate (json_node_get_string (node), -1, NULL),
                       name))
      g_strv_builder_add (names, json_node_get_string (node));
  }
  return g_strv_builder_end (names);
}

void
mv_pack_option (MvPack *pack, JsonObject *object, MvOptions *group, const MvOptionSpec *spec)
{
  const GValue *value = mv_options_peek (group, spec->name);

  if (spec->type == MV_OPTION_BOOL)
    json_object_set_boolean_member (object, spec->name, g_value_get_boolean (value));
  else if (spec->type == MV_OPTION_INT)
    json_object_set_int_member (object, spec->name, g_value_get_int (value));
  else if (spec->type == MV_OPTION_REAL)
    mv_pack_put_real (object, spec->name, g_value_get_double (value));
  else if (g_value_peek_pointer (value) == NULL)
    json_object_set_null_member (object, spec->name);
  else if (spec->type == MV_OPTION_NAMES)
    json_object_set_array_member (object, spec->name, pack_names (g_value_get_boxed (value)));
  else if (spec->type == MV_OPTION_BOXED)
    json_object_set_object_member (
        object, spec->name, pack_boxed (pack, G_VALUE_TYPE (value), g_value_get_boxed (value)));
  else
    json_object_set_string_member (object, spec->name, g_value_get_string (value));
}

void
mv_unpack_option (MvPack *pack, JsonObject *object, MvOptions *group, const MvOptionSpec *spec,
                  guint n_nodes)
{
  g_auto (GValue) value = G_VALUE_INIT;
  GType type = G_VALUE_TYPE (mv_options_peek (group, spec->name));
  const char *name = spec->name;

  g_value_init (&value, type);
  if (spec->type == MV_OPTION_BOOL) {
    g_value_set_boolean (&value, mv_pack_get_bool (pack, object, name));
  } else if (spec->type == MV_OPTION_INT) {
    double number = (double) mv_pack_get_int (pack, object, name, G_MININT, G_MAXINT);

    g_value_set_int (&value, (int) CLAMP (number, spec->min, spec->max));
  } else if (spec->type == MV_OPTION_REAL) {
    double number = mv_pack_get_real (pack, object, name);

    mv_pack_check (pack, isfinite (number), name);
    g_value_set_double (&value, CLAMP (number, spec->min, spec->max));
  } else if (spec->type == MV_OPTION_CHOICE) {
    const char *id = mv_pack_get_string (pack, object, name);

    if (id != NULL)
      mv_options_parse (group, spec, id, NULL);
    return;
  } else if (!mv_pack_has (object, name)) {
    g_value_reset (&value);
  } else if (spec->type == MV_OPTION_NAMES) {
    g_value_take_boxed (&value, unpack_names (pack, object, name));
  } else if (spec->type == MV_OPTION_BOXED) {
    g_value_take_boxed (
        &value, unpack_boxed (pack, group, type, mv_pack_get_object (pack, object, name), n_nodes));
  } else {
    g_value_set_string (&value, mv_pack_get_string (pack, object, name));
  }
  if (pack->fault == NULL)
    g_object_set_property (G_OBJECT (group), name, &value);
}
