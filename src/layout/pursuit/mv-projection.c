#include "layout/pursuit/mv-projection.h"

#include "io/project/mv-pack.h"

static gsize
size_for (guint n_features)
{
  return sizeof (MvProjection) + 2 * sizeof (double) * n_features;
}

MvProjection *
mv_projection_new (guint n_features)
{
  MvProjection *self = g_atomic_rc_box_alloc0 (size_for (n_features));

  self->parent.kind = &mv_projection_kind;
  self->n_features = n_features;
  return self;
}

MvProjection *
mv_projection_copy (const MvProjection *self)
{
  return g_atomic_rc_box_dup (size_for (self->n_features), (gpointer) self);
}

static gsize
measure (gconstpointer self)
{
  return 2 * sizeof (double) * ((const MvProjection *) self)->n_features;
}

static void
pack_projection (gconstpointer self, MvPack *pack, JsonObject *object)
{
  const MvProjection *projection = self;
  const MvAccuracy *accuracy = &projection->accuracy;
  const double shares[] = { accuracy->fitted, accuracy->held_out, accuracy->chance, accuracy->p };

  json_object_set_int_member (object, "space", projection->space);
  json_object_set_int_member (object, "request", projection->request);
  json_object_set_boolean_member (object, "moved", projection->moved);
  json_object_set_int_member (object, "classes", accuracy->n_classes);
  json_object_set_int_member (object, "classified", accuracy->n_nodes);
  mv_pack_put_array (pack, object, "accuracy", shares, G_N_ELEMENTS (shares), sizeof (double));
  mv_pack_put_array (pack, object, "centre", projection->centre, 2, sizeof (double));
  mv_pack_put_array (pack, object, "weights", projection->weights,
                     2 * (gsize) projection->n_features, sizeof (double));
}

/* NULL without a fault if it is not finite. */
static gpointer
unpack_projection (MvPack *pack, JsonObject *object, guint n_nodes)
{
  guint n_shares = 4, two = 2, n = MV_NONE;
  g_autofree double *shares =
      mv_pack_take_array (pack, object, "accuracy", &n_shares, sizeof (double));
  g_autofree double *centre = mv_pack_take_array (pack, object, "centre", &two, sizeof (double));
  g_autofree double *weights = mv_pack_take_array (pack, object, "weights", &n, sizeof (double));

  if (shares == NULL || centre == NULL || weights == NULL ||
      !mv_pack_check (pack, n % 2 == 0, "weights") ||
      !mv_pack_check (pack, mv_pack_are_within (shares, n_shares, 0, 1), "accuracy") ||
      !mv_pack_are_within (centre, two, -G_MAXDOUBLE, G_MAXDOUBLE) ||
      !mv_pack_are_within (weights, n, -G_MAXDOUBLE, G_MAXDOUBLE))
    return NULL;

  MvProjection *self = mv_projection_new (n / 2);

  self->space = mv_pack_get_int (pack, object, "space", 0, G_MAXUINT32);
  self->request = mv_pack_get_int (pack, object, "request", 0, G_MAXUINT32);
  self->moved = mv_pack_get_bool (pack, object, "moved");
  self->accuracy = (MvAccuracy){ 0, 0, shares[0], shares[1], shares[2], shares[3] };
  self->accuracy.n_classes = mv_pack_get_int (pack, object, "classes", 0, n_nodes);
  self->accuracy.n_nodes = mv_pack_get_int (pack, object, "classified", 0, n_nodes);
  memcpy (self->centre, centre, sizeof self->centre);
  memcpy (self->weights, weights, n * sizeof (double));
  return self;
}

const MvByProductKind mv_projection_kind = { "projection", .measure = measure, pack_projection,
                                             unpack_projection };
