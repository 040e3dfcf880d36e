#include "render/scene/mv-pick.h"

#include <math.h>

/* In the nodes' own order, which is far quicker to walk than that of their importance. */
static MvBitset *
find_near (const MvScene *scene, MvPixel at, double slack)
{
  MvBitset *near = mv_bitset_new (scene->positions->n_nodes);

  for (guint node = 0; node < near->size; node++) {
    MvPixel p = mv_scene_locate (scene, node);
    double reach = mv_scene_radius_of (scene, node) + slack;

    if ((p.x - at.x) * (p.x - at.x) + (p.y - at.y) * (p.y - at.y) <= reach * reach)
      mv_bitset_add (near, node);
  }
  return near;
}

guint
mv_pick_node (const MvScene *scene, MvPixel at, double slack)
{
  g_autoptr (MvBitset) near = find_near (scene, at, MAX (slack, 0));
  guint best = MV_NONE;
  double least = slack;

  for (guint k = 0; k < scene->positions->n_nodes; k++) {
    guint node = scene->style->order[k];

    if (!mv_bitset_has (near, node))
      continue;

    MvPixel p = mv_scene_locate (scene, node);
    double dx = p.x - at.x, dy = p.y - at.y;
    double gap = sqrt (dx * dx + dy * dy) - mv_scene_radius_of (scene, node);

    if ((gap > 0 && gap >= least) || !mv_scene_shows (scene, node))
      continue;
    /* The first that holds the pixel is the one on top, unless another is nearer. */
    if (gap <= 0 && !mv_scene_is_deep (scene))
      return node;
    if (gap > 0 || least > 0 || best == MV_NONE ||
        mv_scene_depth_of (scene, node) > mv_scene_depth_of (scene, best)) {
      least = MAX (gap, 0);
      best = node;
    }
  }
  return best;
}

const MvSceneLayer *
mv_pick_part (const MvScene *scene, MvPixel at, MvPart *part)
{
  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, pick) {
    if (layer->kind->pick (layer->self, scene, at, part))
      return layer;
  }
  return NULL;
}

static gboolean
is_upright_box (const MvPixel *c, guint n)
{
  return n == 4 &&
         ((c[0].x == c[1].x && c[1].y == c[2].y && c[2].x == c[3].x && c[3].y == c[0].y) ||
          (c[0].y == c[1].y && c[1].x == c[2].x && c[2].y == c[3].y && c[3].x == c[0].x));
}

/* Without a branch on each node's place, which a brush would guess wrong half the time. */
static void
pick_box (const MvScene *scene, MvPixel a, MvPixel b, MvBitset *nodes)
{
  MvPixel low = { MIN (a.x, b.x), MIN (a.y, b.y) }, high = { MAX (a.x, b.x), MAX (a.y, b.y) };

  for (guint w = 0; w < nodes->n_words; w++) {
    guint64 word = 0;

    for (guint node = 64 * w; node < MIN (64 * w + 64, nodes->size); node++) {
      MvPixel p = mv_scene_locate (scene, node);

      word |= (guint64) ((p.x >= low.x) & (p.x < high.x) & (p.y >= low.y) & (p.y < high.y) &
                         mv_scene_can_reach (scene, node))
              << node % 64;
    }
    nodes->words[w] = word;
  }
}

MvBitset *
mv_pick_polygon (const MvScene *scene, const MvPixel *corners, guint n_corners)
{
  MvBitset *nodes = mv_bitset_new (scene->positions->n_nodes);
  double top = INFINITY, bottom = -INFINITY;

  if (is_upright_box (corners, n_corners)) {
    pick_box (scene, corners[0], corners[2], nodes);
    return nodes;
  }
  for (guint k = 0; k < n_corners; k++) {
    top = fmin (top, corners[k].y);
    bottom = fmax (bottom, corners[k].y);
  }
  for (guint node = 0; node < nodes->size; node++) {
    MvPixel p = mv_scene_locate (scene, node);
    gboolean inside = FALSE;

    if (p.y < top || p.y > bottom || !mv_scene_can_reach (scene, node))
      continue;
    for (guint k = 0; k < n_corners; k++) {
      MvPixel a = corners[k], b = corners[k > 0 ? k - 1 : n_corners - 1];

      if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x))
        inside = !inside;
    }
    if (inside)
      mv_bitset_add (nodes, node);
  }
  return nodes;
}

guint
mv_pick_toward (const MvScene *scene, guint node, double dx, double dy)
{
  MvPixel from = mv_scene_locate (scene, node);
  double least = INFINITY;

  for (guint i = 0; i < scene->positions->n_nodes; i++) {
    MvPixel p = mv_scene_locate (scene, i);
    double ahead = (p.x - from.x) * dx + (p.y - from.y) * dy;
    double cost = ahead + 2 * fabs ((p.x - from.x) * dy - (p.y - from.y) * dx);

    if (ahead > 0 && cost < least && mv_scene_can_reach (scene, i)) {
      least = cost;
      node = i;
    }
  }
  return node;
}
