/* Layouts that go by attributes alone put nodes with the same values on one point. This layer
 * spreads each such pile into a disc. The layout keeps the exact places. */
#include "render/scene/mv-piles.h"
#include "render/scene/mv-scene.h"

#include <glib/gi18n.h>

/* A projection changes with each movement of a drag, so a few piles are left unspread. */
#define LEAST_SHARE 0.02

typedef struct {
  MvSnapshot *snapshot;
  MvPositions *exact, *spread;
  guint n_moved;
  gboolean linear;
} Layer;

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->snapshot, mv_snapshot_unref);
  g_clear_pointer (&self->exact, mv_positions_unref);
  g_clear_pointer (&self->spread, mv_positions_unref);
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;
  double least = scene->linear ? LEAST_SHARE * scene->positions->n_nodes : 0;

  if (!MV_LAYOUT_GET_CLASS (layout)->makes_piles) {
    clear (self);
    return FALSE;
  }
  if (scene->positions != self->exact) {
    if (scene->style->snapshot == self->snapshot && self->linear && self->n_moved < least)
      return FALSE;
    clear (self);
    self->snapshot = mv_snapshot_ref (scene->style->snapshot);
    self->exact = mv_positions_ref (scene->positions);
    self->linear = scene->linear;
    self->spread = mv_piles_spread (self->exact, &self->n_moved);
  }
  if (self->n_moved == 0 || self->n_moved < least)
    return FALSE;
  scene->positions = self->spread;
  scene->n_piled = self->n_moved;
  return TRUE;
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  /* Translators: a short note in the legend */
  mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Equal nodes form a disc")));
}

const MvSceneLayerKind mv_pile_layer = {
  .size = sizeof (Layer), .join = join, .clear = clear, .add_keys = add_keys
};
