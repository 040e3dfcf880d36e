#include "render/scene/mv-nodes.h"

#include "render/scene/mv-dense-scene.h"

#define N_SLICES 1024

void
mv_nodes_draw_rim (const MvScene *scene, const MvMarks *marks, guint node, double width,
                   MvColour colour, double alpha)
{
  MvPixel at = mv_scene_locate (scene, node);
  MvShape shape = mv_style_shape_of (scene->style, node);
  double radius = mv_scene_radius_of (scene, node) + width;

  if (at.x > -2 * radius && at.y > -2 * radius && at.x < scene->camera.width + 2 * radius &&
      at.y < scene->camera.height + 2 * radius && mv_scene_shows (scene, node))
    mv_marks_shape (marks, at.x, at.y, radius,
                    mv_shape_is_hollow (shape) && width > 0 ? MV_SHAPE_DISC : shape, colour, alpha);
}

void
mv_nodes_draw_one (const MvScene *scene, const MvMarks *marks, guint node, double strength)
{
  const MvTheme *theme = &scene->style->theme;
  MvColour colour = scene->style->fill.colours[node];
  double radius = mv_scene_radius_of (scene, node);

  if (!mv_scene_shows (scene, node))
    return;
  strength *= mv_scene_clarity_at (scene, mv_scene_depth_of (scene, node));
  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, draw_node) {
    if (layer->kind->draw_node (layer->self, scene, marks, node, strength))
      return;
  }
  if (radius > 1.8)
    mv_nodes_draw_rim (scene, marks, node, MIN (radius / 5, 1), theme->background, 0.8);
  mv_nodes_draw_rim (scene, marks, node, 0,
                     strength < 1 ? mv_colour_mix (theme->background, colour, strength) : colour,
                     scene->embedding ? 0.88 : 1);
  if (scene->hollow != NULL && mv_bitset_has (scene->hollow, node))
    mv_nodes_draw_rim (scene, marks, node, -MIN (radius * 0.4, 1.5), theme->background, 1);
  if (scene->embedding == NULL && mv_bitset_has (scene->positions->pinned, node)) {
    MvPixel at = mv_scene_locate (scene, node);

    mv_marks_disc (marks, at.x, at.y, radius * 0.55, 0, theme->background, 1);
    mv_marks_disc (marks, at.x, at.y, radius * 0.35, 0, theme->text, strength);
  }
}

/* A counting sort into thin slices, within which the important nodes still come last. */
static void
draw_by_depth (const MvScene *scene, const MvMarks *marks, const MvBitset *only, double strength)
{
  guint n = scene->positions->n_nodes, starts[N_SLICES + 1] = { 0 };
  double reach = scene->volume.radius + scene->volume.half_height;
  g_autofree guint16 *slices = g_new0 (guint16, n + 1);
  g_autofree guint32 *order = g_new0 (guint32, n + 1);

  for (guint i = 0; i < n; i++)
    if (only == NULL || mv_bitset_has (only, i)) {
      double place = (mv_scene_depth_of (scene, i) / reach + 1) * N_SLICES / 2;

      slices[i] = (guint16) (place > 0 ? MIN (place, N_SLICES - 1) : 0);
      starts[slices[i] + 1]++;
    }
  for (guint s = 0; s < N_SLICES; s++)
    starts[s + 1] += starts[s];
  for (guint k = n; k-- > 0;)
    if (only == NULL || mv_bitset_has (only, scene->style->order[k]))
      order[starts[slices[scene->style->order[k]]]++] = scene->style->order[k];
  for (guint k = 0; k < starts[N_SLICES]; k++)
    mv_nodes_draw_one (scene, marks, order[k], strength);
}

void
mv_nodes_draw (const MvScene *scene, const MvMarks *marks, const MvBitset *only, double strength)
{
  const MvStyle *style = scene->style;
  g_autoptr (MvBitset) large = mv_dense_draw_nodes (scene, marks, only, strength);

  if (large != NULL && mv_bitset_is_empty (only = large))
    return;
  if (mv_scene_is_deep (scene)) {
    draw_by_depth (scene, marks, only, strength);
    return;
  }
  for (int grey = 1; grey >= 0; grey--)
    for (guint k = scene->positions->n_nodes; k-- > 0;) {
      guint node = style->order[k];

      if ((only == NULL || mv_bitset_has (only, node)) &&
          (style->fill.colours[node] == style->theme.muted) == grey)
        mv_nodes_draw_one (scene, marks, node, strength);
    }
}

void
mv_nodes_draw_halo (const MvScene *scene, const MvMarks *marks, guint node, double alpha)
{
  mv_nodes_draw_rim (scene, marks, node, CLAMP (scene->radius * 0.8, 1.2, 4),
                     scene->style->theme.accent, alpha);
}
