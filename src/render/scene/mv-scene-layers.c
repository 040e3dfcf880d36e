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
static const MvSceneLayerKind *const registry[] = {
  &mv_pile_layer,
  &mv_floor_layer,
  &mv_axes_layer,
  &mv_planes_layer,
  &mv_columns_layer,
  &mv_sphere_layer,
  /* Overlays. */
  &mv_spikes_layer,
  &mv_terrain_layer,
  &mv_star_layer,
  &mv_pair_layer,
};

#define N_KINDS G_N_ELEMENTS (registry)

struct _MvSceneLayers {
  gpointer instances[N_KINDS];
  MvSceneLayer joined[N_KINDS + 1];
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

gboolean
mv_scene_layers_check (MvSession *session, GError **error)
{
  for (guint i = 0; i < N_KINDS; i++)
    if (registry[i]->check != NULL && !registry[i]->check (session, error))
      return FALSE;
  return TRUE;
}

MvSceneLayers *
mv_scene_layers_new (MvJobs *jobs, void (*renew) (gpointer owner), gpointer owner)
{
  MvSceneLayers *self = g_new0 (MvSceneLayers, 1);

  *self = (MvSceneLayers){ .keys = mv_keys_start (), .renew = renew, .owner = owner };
  g_set_object (&self->jobs, jobs);
  for (guint i = 0; i < N_KINDS; i++)
    self->instances[i] = g_malloc0 (registry[i]->size);
  return self;
}

void
mv_scene_layers_free (MvSceneLayers *self)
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
mv_scene_layers_get_jobs (const MvSceneLayers *self)
{
  return self->jobs;
}

void
mv_scene_layers_renew (MvSceneLayers *self)
{
  self->n_renewals++;
  if (self->renew != NULL)
    self->renew (self->owner);
}

gpointer
mv_scene_layers_get (const MvSceneLayers *self, const MvSceneLayerKind *kind)
{
  for (guint i = 0; i < N_KINDS; i++)
    if (registry[i] == kind)
      return self->instances[i];
  g_return_val_if_reached (NULL);
}

void
mv_scene_layers_join (MvSceneLayers *self, MvScene *scene, MvSession *session)
{
  guint n = 0;

  g_array_set_size (self->keys, 0);
  for (guint i = 0; i < N_KINDS; i++)
    if (registry[i]->join (self->instances[i], scene, session)) {
      self->joined[n++] = (MvSceneLayer){ registry[i], self->instances[i] };
      scene->stamp = scene->stamp * 31 + i + 1;
    }
  self->joined[n].kind = NULL;
  scene->stamp = scene->stamp * 1000003 + self->n_renewals;
  MV_SCENE_LAYERS_FOREACH (layer, self, add_keys)
    layer->kind->add_keys (layer->self, scene, self->keys);
}

const GArray *
mv_scene_layers_get_keys (const MvSceneLayers *self)
{
  return self->keys;
}

const MvSceneLayer *
mv_scene_layers_list (const MvSceneLayers *self)
{
  static const MvSceneLayer none;

  return self ? self->joined : &none;
}
