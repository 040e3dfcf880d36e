/* The registry of scene layers. */
#include "layout/mv-layouts.h"
#include "render/scene/mv-scene.h"

/* Each NAME stands for mv_NAME_layer. The layouts' own layers come before the overlays, so that an
 * overlay knows the scene's volume. */
#define LAYERS(X)                                                                                  \
  X (pile)                                                                                         \
  X (ring)                                                                                         \
  X (biplot)                                                                                       \
  X (floor) X (axes) X (planes) X (columns) X (sphere) X (spikes) X (terrain) X (star) X (pair)

#define DECLARE(name) extern const MvSceneLayerKind mv_##name##_layer;
#define LIST(name) &mv_##name##_layer,

LAYERS (DECLARE)

static const MvSceneLayerKind *const registry[] = { LAYERS (LIST) };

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

static gboolean
applies_to (const MvSceneLayerKind *kind, MvLayout *layout)
{
  return kind->get_layout_type == NULL ||
         G_TYPE_CHECK_INSTANCE_TYPE (layout, kind->get_layout_type ());
}

gboolean
mv_scene_layers_check (MvSession *session, GError **error)
{
  for (guint i = 0; i < N_KINDS; i++)
    if (registry[i]->check != NULL && applies_to (registry[i], mv_layouts_get_shown (session)) &&
        !registry[i]->check (session, error))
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
mv_scene_add_layout (MvScene *scene, MvSession *session)
{
  MvSceneLayers *self = scene->layers;
  MvLayout *layout = mv_layouts_get_shown (session);
  guint n = 0;

  scene->orbit = mv_session_get_group (session, MV_ORBIT);
  scene->linear = mv_layout_is_linear (layout);
  if (self == NULL || scene->positions == NULL)
    return;
  g_array_set_size (self->keys, 0);
  scene->keys = self->keys;
  for (guint i = 0; i < N_KINDS; i++)
    if (!applies_to (registry[i], layout)) {
      if (registry[i]->clear != NULL)
        registry[i]->clear (self->instances[i]);
    } else if (registry[i]->join (self->instances[i], scene, session, layout)) {
      self->joined[n++] = (MvSceneLayer){ registry[i], self->instances[i] };
      scene->stamp = scene->stamp * 31 + i + 1;
    }
  self->joined[n].kind = NULL;
  scene->stamp = scene->stamp * 1000003 + self->n_renewals;
  MV_SCENE_LAYERS_FOREACH (layer, self, add_keys)
    layer->kind->add_keys (layer->self, scene, self->keys);
}

const MvSceneLayer *
mv_scene_layers_list (const MvSceneLayers *self)
{
  static const MvSceneLayer none;

  return self ? self->joined : &none;
}
