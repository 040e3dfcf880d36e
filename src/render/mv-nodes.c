#include "render/mv-nodes.h"

void
mv_nodes_draw_rim (const MvScene *scene, const MvMarks *marks, guint node, double width,
                   MvColour colour, double alpha)
{
  MvPixel at = mv_scene_locate (scene, node);
  MvShape shape = mv_style_shape_of (scene->style, node);
  double radius = mv_scene_radius_of (scene, node) + width;

  if (at.x > -2 * radius && at.y > -2 * radius && at.x < scene->camera.width + 2 * radius &&
      at.y < scene->camera.height + 2 * radius)
    mv_marks_shape (marks, at.x, at.y, radius,
                    shape == MV_SHAPE_RING && width > 0 ? MV_SHAPE_DISC : shape, colour, alpha);
}

void
mv_nodes_draw_one (const MvScene *scene, const MvMarks *marks, guint node, double strength)
{
  const MvTheme *theme = &scene->style->theme;
  MvColour colour = scene->style->fill.colours[node];
  double radius = mv_scene_radius_of (scene, node);

  if (radius > 1.8)
    mv_nodes_draw_rim (scene, marks, node, MIN (radius / 5, 1), theme->background, 0.8);
  mv_nodes_draw_rim (scene, marks, node, 0,
                     strength < 1 ? mv_colour_mix (theme->background, colour, strength) : colour,
                     scene->embedding ? 0.88 : 1);
  if (scene->biplot != NULL && mv_bitset_has (scene->biplot->left_out, node))
    mv_nodes_draw_rim (scene, marks, node, -MIN (radius * 0.4, 1.5), theme->background, 1);
  if (scene->embedding == NULL && mv_bitset_has (scene->positions->pinned, node)) {
    MvPixel at = mv_scene_locate (scene, node);

    mv_marks_disc (marks, at.x, at.y, radius * 0.55, 0, theme->background, 1);
    mv_marks_disc (marks, at.x, at.y, radius * 0.35, 0, theme->text, strength);
  }
}

void
mv_nodes_draw (const MvScene *scene, const MvMarks *marks, const MvBitset *only, double strength)
{
  const MvStyle *style = scene->style;

  for (int grey = 1; grey >= 0; grey--)
    for (guint k = scene->positions->n_nodes; k-- > 0;) {
      guint node = style->order[k];

      if ((style->fill.colours[node] == style->theme.muted) == grey &&
          (only == NULL || mv_bitset_has (only, node)))
        mv_nodes_draw_one (scene, marks, node, strength);
    }
}

void
mv_nodes_draw_halo (const MvScene *scene, const MvMarks *marks, guint node, double alpha)
{
  mv_nodes_draw_rim (scene, marks, node, CLAMP (scene->radius * 0.8, 1.2, 4),
                     scene->style->theme.accent, alpha);
}
