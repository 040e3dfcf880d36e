/* The registry of art. */
#include "render/layouts/axes/mv-axes-layer.h"
#include "render/layouts/landscape/mv-floor-layer.h"
#include "render/layouts/landscape/mv-terrain-layer.h"
#include "render/layouts/layers/mv-planes-layer.h"
#include "render/layouts/sphere/mv-sphere-layer.h"
#include "render/scene/mv-pair.h"
#include "render/scene/mv-pile-layer.h"
#include "render/scene/mv-scene.h"
#include "render/scene/mv-star-layer.h"

/* The layouts' own art comes first, so that an overlay knows the scene's volume. */
static const MvArtKind *const registry[] = {
  &mv_pile_art,
  &mv_floor_art,
  &mv_axes_art,
  &mv_layers_art,
  &mv_columns_art,
  &mv_sphere_art,
  /* Overlays. */
  &mv_spikes_art,
  &mv_terrain_art,
  &mv_star_art,
  &mv_pair_art,
};

#define N_KINDS G_N_ELEMENTS (registry)

struct _MvArts {
  gpointer instances[N_KINDS];
  MvArt joined[N_KINDS + 1];
  GArray *keys;
  guint64 n_renewals;
  MvJobs *jobs;
  void (*renew) (gpointer owner);
  gpointer owner;
};

void
mv_part_clear (MvPart *self)
{
  g_clear_pointer (&self->nodes, mv_bitset_unref);
  g_clear_pointer (&self->text, g_free);
}

MvArts *
mv_arts_new (MvJobs *jobs, void (*renew) (gpointer owner), gpointer owner)
{
  MvArts *self = g_new0 (MvArts, 1);

  *self = (MvArts){ .keys = mv_keys_start (), .renew = renew, .owner = owner };
  g_set_object (&self->jobs, jobs);
  for (guint i = 0; i < N_KINDS; i++)
    self->instances[i] = g_malloc0 (registry[i]->size);
  return self;
}

void
mv_arts_free (MvArts *self)
{
  g_array_unref (self->keys);
  for (guint i = 0; i < N_KINDS; i++) {
    if (registry[i]->clear != NULL)
      registry[i]->clear (self->instances[i]);
    g_free (self->instances[i]);
  }
  g_clear_object (&self->jobs);
  g_free (self);
}

MvJobs *
mv_arts_get_jobs (const MvArts *self)
{
  return self->jobs;
}

void
mv_arts_renew (MvArts *self)
{
  self->n_renewals++;
  if (self->renew != NULL)
    self->renew (self->owner);
}

gpointer
mv_arts_get (const MvArts *self, const MvArtKind *kind)
{
  for (guint i = 0; i < N_KINDS; i++)
    if (registry[i] == kind)
      return self->instances[i];
  g_return_val_if_reached (NULL);
}

void
mv_arts_join (MvArts *self, MvScene *scene, MvSession *session)
{
  guint n = 0;

  g_array_set_size (self->keys, 0);
  for (guint i = 0; i < N_KINDS; i++)
    if (registry[i]->join (self->instances[i], scene, session)) {
      self->joined[n++] = (MvArt){ registry[i], self->instances[i] };
      scene->stamp = scene->stamp * 31 + i + 1;
    }
  self->joined[n].kind = NULL;
  scene->stamp = scene->stamp * 1000003 + self->n_renewals;
  MV_ARTS_FOREACH (art, self, add_keys)
    art->kind->add_keys (art->self, scene, self->keys);
}

const GArray *
mv_arts_get_keys (const MvArts *self)
{
  return self->keys;
}

const MvArt *
mv_arts_list (const MvArts *self)
{
  static const MvArt none;

  return self ? self->joined : &none;
}
