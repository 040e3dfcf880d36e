#include "render/scene/mv-labels.h"

#include "render/scene/mv-axes.h"
#include "render/text/mv-wording.h"

#include <math.h>

#define FEW_NODES 400
#define COUNTED 10000

static gboolean
is_free (const GArray *taken, MvRect box)
{
  for (MV_EACH (const MvRect, other, taken))
    if (box.x < other->x + other->width && other->x < box.x + box.width &&
        box.y < other->y + other->height && other->y < box.y + box.height)
      return FALSE;
  return TRUE;
}

gboolean
mv_labels_claim (GArray *taken, MvRect box)
{
  if (!is_free (taken, box))
    return FALSE;
  g_array_append_val (taken, box);
  return TRUE;
}

static gboolean
is_within_radius (const MvScene *scene, MvRect box)
{
  MvPixel centre = mv_camera_project (&scene->camera, (MvPoint){ 0 });

  return scene->inner_radius == 0 ||
         hypot (fabs (box.x + box.width / 2 - centre.x) + box.width / 2,
                fabs (box.y + box.height / 2 - centre.y) + box.height / 2) <
             scene->inner_radius * scene->camera.scale + 2;
}

static MvRect
box_of_node (const MvScene *scene, guint node)
{
  MvPixel at = mv_scene_locate (scene, node);
  double radius = mv_scene_radius_of (scene, node) * 0.85;

  return (MvRect){ at.x - radius, at.y - radius, 2 * radius, 2 * radius };
}

static gboolean
place_label (const MvScene *scene, MvPen *pen, MvRect room, GArray *taken, const GArray *discs,
             guint node)
{
  g_autofree char *text = mv_wording_cell (scene->style->label_column, node);
  MvPixel at = mv_scene_locate (scene, node);
  double em = pen->theme->font_size * pen->zoom, limit = em * 12,
         gap = mv_scene_radius_of (scene, node) + 1.5;
  double width = mv_pen_measure (pen, text, MV_TEXT_SMALL, limit) + 4, height = em * 1.08;
  const MvPixel corners[] = {
    { at.x + gap, at.y - height / 2 },
    { at.x - gap - width, at.y - height / 2 },
    { at.x - width / 2, at.y - gap - height },
    { at.x - width / 2, at.y + gap },
    { at.x + gap * 0.6, at.y - gap * 0.6 - height },
    { at.x + gap * 0.6, at.y + gap * 0.6 },
    { at.x - gap * 0.6 - width, at.y - gap * 0.6 - height },
    { at.x - gap * 0.6 - width, at.y + gap * 0.6 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++) {
    MvRect box = { corners[i].x, corners[i].y, width, height };

    if (!mv_rect_has (room, box.x, box.y) || !mv_rect_has (room, box.x + width, box.y + height) ||
        !is_within_radius (scene, box) || !is_free (taken, box) ||
        (discs != NULL && !is_free (discs, box)))
      continue;
    g_array_append_val (taken, box);
    mv_pen_text (pen, text, box.x + 2, box.y + height / 2, pen->theme->text,
                 MV_TEXT_SMALL | MV_TEXT_HALO, limit);
    return TRUE;
  }
  return FALSE;
}

static gboolean
is_in_view (const MvScene *scene, MvRect room, guint node)
{
  MvPixel at = mv_scene_locate (scene, node);

  return mv_rect_has (room, at.x, at.y) && mv_scene_shows (scene, node);
}

void
mv_labels_draw (const MvScene *scene, MvPen *pen, const MvBitset *only, GArray *taken)
{
  const MvStyle *style = scene->style;
  const MvCamera *camera = &scene->camera;
  MvRect room = scene->embedding ? mv_axes_get_room (pen->theme, camera->width, camera->height)
                                 : (MvRect){ 0, 0, camera->width, camera->height };
  g_autoptr (GArray) wanted = g_array_new (FALSE, FALSE, sizeof (guint));
  const MvGraph *graph = style->snapshot->graph;
  guint greatest_degree = 1;

  if (style->label_column == NULL || style->label_density == 0)
    return;

  /* The count only sets the budget, so among many nodes a sample will do. */
  guint n = scene->positions->n_nodes, stride = n / COUNTED + 1, n_in_view = 0;

  for (guint node = 0; node < n; node += stride)
    n_in_view += is_in_view (scene, room, node) ? stride : 0;
  for (guint node = 0; style->label_sized && node < n; node++)
    greatest_degree = MAX (greatest_degree, mv_graph_degree (graph, node));

  /* The more nodes are in view, the fewer labels, so that those do not hide the nodes. */
  double area =
      scene->inner_radius > 0 ? G_PI * pow (scene->inner_radius * camera->scale, 2) : INFINITY;
  double budget = fmin (area, room.width * room.height) / 1000 * pow (style->label_density, 2);

  budget /= pow (fmax (n_in_view / 100.0, 1), 0.35);
  for (guint k = 0; k < n && wanted->len <= FEW_NODES + 3 * budget; k++) {
    guint node = (scene->label_order ? scene->label_order : style->order)[k];

    if ((only == NULL || mv_bitset_has (only, node)) && is_in_view (scene, room, node) &&
        !mv_bitset_has (style->label_column->missing, node) &&
        mv_graph_degree (graph, node) >= style->label_degree)
      g_array_append_val (wanted, node);
  }
  /* A selection covers a part of the view only, and axes have labels of their own. */
  if (scene->embedding == NULL && ((only != NULL && wanted->len > budget) || scene->linear))
    budget *= 0.5;
  if (scene->embedding != NULL && wanted->len > MAX (2 * budget, 25))
    return;

  /* Where the nodes are few, labels keep off them. The largest nodes are labelled in any case. */
  g_autoptr (GArray) discs = g_array_new (FALSE, FALSE, sizeof (MvRect));
  guint n_tried = (guint) fmin (wanted->len, ceil (budget * 2.5));

  for (guint k = 0; k < (wanted->len <= FEW_NODES ? wanted->len : n_tried); k++) {
    MvRect box = box_of_node (scene, g_array_index (wanted, guint, k));

    g_array_append_val (discs, box);
    if (k < budget / 4)
      g_array_append_val (taken, box);
  }
  for (guint k = 0, n_placed = 0; k < n_tried && n_placed < budget; k++) {
    guint node = g_array_index (wanted, guint, k);

    /* In a few steps, since each size of a font has its own glyphs to make. */
    if (style->label_sized && scene->embedding == NULL)
      pen->zoom =
          0.85 + round (8 * sqrt ((double) mv_graph_degree (graph, node) / greatest_degree)) / 9;
    n_placed +=
        place_label (scene, pen, room, taken, discs, node) ||
        (k < budget * style->label_density && place_label (scene, pen, room, taken, NULL, node));
  }
  pen->zoom = 1;
}
