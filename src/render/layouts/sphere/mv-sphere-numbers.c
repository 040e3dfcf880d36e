/* Each region's number stands inside it, as near to its middle as the nodes and the rim allow. */
#include "render/layouts/sphere/mv-sphere-private.h"
#include "render/scene/mv-labels.h"

/* Among more nodes than this, a number covers some wherever it stands. */
#define MOST_AVOIDED 300

static MvRect
box_at (const MvScene *scene, MvPoint direction)
{
  MvPixel at = mv_camera_project (&scene->camera, direction);
  double em = scene->style->theme.font_size;

  return (MvRect){ at.x - 0.8 * em, at.y - 0.7 * em, 1.6 * em, 1.4 * em };
}

static gboolean
is_in_sight (const MvSphereLayer *self, const MvScene *scene, MvPoint direction)
{
  return mv_camera3d_face (&scene->camera.eye, direction).z >
         (self->projection == MV_SPHERE_MAP ? -0.97 : 0.3);
}

/* The corners that leave the region count once, and the nodes under the box twice. */
static guint
count_faults (const MvSphereLayer *self, const MvScene *scene, MvRect box, guint neuron)
{
  guint n_nodes = self->som->n_nodes, faults = 0;

  for (guint corner = 0; corner < 4; corner++) {
    MvPixel at = { box.x + (corner & 1 ? box.width : 0), box.y + (corner & 2 ? box.height : 0) };
    MvPoint direction;

    faults += !mv_sphere_projection_find (&scene->camera, at, &direction) ||
              self->regions[mv_dome_find (self->dome, direction, neuron)] != self->regions[neuron];
  }
  for (guint i = 0; i < n_nodes && n_nodes <= MOST_AVOIDED; i++) {
    MvPixel at = mv_scene_locate (scene, i);
    double r = mv_scene_radius_of (scene, i);

    if (mv_rect_has ((MvRect){ box.x - r, box.y - r, box.width + 2 * r, box.height + 2 * r }, at.x,
                     at.y))
      faults += 2;
  }
  return faults;
}

static MvPoint
find_middle (const MvSphereLayer *self, const MvScene *scene, guint region)
{
  MvPoint sum = { 0 };

  for (guint j = 0; j < self->dome->n_neurons; j++)
    if (self->regions[j] == region)
      sum = mv_vector_mix (1, sum, 1, self->dome->points[j]);
  if (self->projection == MV_SPHERE_GLOBE)
    sum = mv_vector_mix (1, mv_vector_unit (sum), 1, scene->camera.eye.toward);
  return mv_vector_unit (sum);
}

/* Tries each neuron, and a third of the way to each of its neighbours. */
static gboolean
place_number (const MvSphereLayer *self, const MvScene *scene, guint region, MvRect *best)
{
  const MvDome *dome = self->dome;
  MvPoint middle = find_middle (self, scene, region);
  double least = INFINITY;

  for (guint j = 0; j < dome->n_neurons; j++)
    for (guint a = 0; self->regions[j] == region && a <= mv_dome_degree (dome, j); a++) {
      MvPoint toward = dome->points[a > 0 ? dome->neighbours[j][a - 1] : j];
      MvPoint place = mv_vector_unit (mv_vector_mix (2, dome->points[j], 1, toward));
      /* Below 1, so that a fault counts for more than any distance. */
      double cost = (1 - mv_point_dot (middle, place)) / 3;

      if (cost >= least || !is_in_sight (self, scene, place))
        continue;

      MvRect box = box_at (scene, place);

      cost += count_faults (self, scene, box, j);
      if (cost < least) {
        least = cost;
        *best = box;
      }
    }
  return isfinite (least);
}

void
mv_sphere_number_regions (const MvSphereLayer *self, const MvScene *scene, MvPen *pen,
                          GArray *taken)
{
  for (guint r = 0; r < self->members->len; r++) {
    g_autofree char *text = g_strdup_printf ("%u", r + 1);
    MvRect box = { 0 };

    if (!place_number (self, scene, r, &box) || !mv_labels_claim (taken, box))
      continue;
    mv_pen_card (pen, box, 0.85);
    mv_pen_text (pen, text, box.x + box.width / 2, box.y + box.height / 2, pen->theme->text,
                 MV_TEXT_BOLD | MV_TEXT_CENTRE, 2 * box.width);
  }
}
