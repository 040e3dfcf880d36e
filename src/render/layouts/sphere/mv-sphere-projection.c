#include "render/layouts/sphere/mv-sphere-projection.h"

#define STEP_PIXELS 9
#define MOST_STEPS (MV_MAX_ROUTE - 8)

/* The sign of a zero x says which side of the seam is meant. */
static MvPoint
hammer (MvPoint turned)
{
  double level = sqrt (turned.x * turned.x + turned.z * turned.z);
  double sine = copysign (sqrt (MAX (level * (level - turned.z), 0) / 2), turned.x);
  double factor = sqrt (2 / (1 + sqrt (MAX (level * (level + turned.z), 0) / 2)));

  return (MvPoint){ 2 * factor * sine, factor * turned.y, turned.z };
}

MvVolume
mv_sphere_projection_get_volume (gboolean flat)
{
  return flat ? (MvVolume){ MV_VOLUME_MAP, .radius = 2 * G_SQRT2, .half_height = G_SQRT2,
                            .warp = hammer }
              : (MvVolume){ MV_VOLUME_GLOBE, .radius = 1, .half_height = 1 };
}

static gboolean
is_flat (const MvCamera *camera)
{
  return camera->eye.volume.shape == MV_VOLUME_MAP;
}

MvRect
mv_sphere_projection_get_box (const MvCamera *camera)
{
  const MvVolume *volume = &camera->eye.volume;
  MvPixel corner = mv_camera_place (camera, (MvPoint){ -volume->radius, volume->half_height });

  return (MvRect){ corner.x, corner.y, 2 * volume->radius * camera->scale,
                   2 * volume->half_height * camera->scale };
}

void
mv_sphere_projection_outline (const MvCamera *camera, cairo_t *cr)
{
  MvRect box = mv_sphere_projection_get_box (camera);

  if (!(box.height > 0.01))
    return;
  cairo_save (cr);
  cairo_translate (cr, box.x + box.width / 2, box.y + box.height / 2);
  cairo_scale (cr, box.width / 2, box.height / 2);
  cairo_new_sub_path (cr);
  cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
  cairo_restore (cr);
}

gboolean
mv_sphere_projection_find (const MvCamera *camera, MvPixel at, MvPoint *direction)
{
  const MvCamera3d *eye = &camera->eye;
  MvPoint p = mv_camera_unproject (camera, at);
  double u = p.x / eye->volume.radius, v = p.y / eye->volume.half_height, squared = u * u + v * v;
  double shrink = squared > 1 ? 1 / sqrt (squared) : 1;

  p = (MvPoint){ p.x * shrink, p.y * shrink, sqrt (1 - MIN (squared, 1)) };
  if (is_flat (camera)) {
    double t = sqrt (1 - MIN (squared, 1) / 2), cosine = 2 * t * t - 1, sine = t * p.x / 2;
    double level = sqrt (cosine * cosine + sine * sine) + 1e-300;

    p = (MvPoint){ 2 * cosine * sine / level, t * p.y, (cosine * cosine - sine * sine) / level };
  }
  *direction = mv_vector_mix (1, mv_vector_mix (p.x, eye->right, p.y, eye->up), p.z, eye->toward);
  return squared <= 1;
}

static MvPixel
place (const MvCamera *camera, MvPoint turned)
{
  return mv_camera_place (camera, is_flat (camera) ? hammer (turned) : turned);
}

/* Where the way from `a` to `b` meets a plane, given their distances from it. */
static MvPoint
meet (MvPoint a, double off_a, MvPoint b, double off_b)
{
  return off_a == 0 ? a : mv_vector_unit (mv_vector_mix (fabs (off_b), a, fabs (off_a), b));
}

guint
mv_sphere_projection_route (const MvCamera *camera, MvPoint from, MvPoint to, MvPixel *path)
{
  MvPoint a = mv_camera3d_face (&camera->eye, from), b = mv_camera3d_face (&camera->eye, to);
  gboolean flat = is_flat (camera), cut = FALSE;
  guint n = 0;

  if (!flat && a.z < 0 && b.z < 0)
    return 0;
  if (!flat && (a.z < 0 || b.z < 0))
    *(a.z < 0 ? &a : &b) = meet (a, a.z, b, b.z);

  double angle = mv_vector_angle (a, b), wanted = angle * camera->scale / STEP_PIXELS + 2;
  guint n_steps = wanted < MOST_STEPS ? (guint) wanted : MOST_STEPS;
  MvPoint ahead = mv_vector_mix (1, b, -mv_point_dot (a, b), a);
  double cosine = cos (angle / n_steps), sine = sin (angle / n_steps);

  ahead = mv_point_dot (ahead, ahead) > 1e-18 ? mv_vector_unit (ahead) : mv_vector_across (a);
  path[n++] = place (camera, a);
  for (guint s = 1; s <= n_steps; s++) {
    MvPoint next = s < n_steps ? mv_vector_mix (cosine, a, sine, ahead) : b;

    if (flat && !signbit (a.x) != !signbit (next.x)) {
      MvPoint seam = meet (a, a.x, next, next.x);

      /* Only an arc along the seam itself meets it twice, by rounding. It keeps its side. */
      if (seam.z < 0 && cut) {
        next.x = -next.x;
      } else if (seam.z < 0) {
        cut = TRUE;
        path[n++] = place (camera, (MvPoint){ copysign (0, a.x), seam.y, seam.z });
        path[n++] = (MvPixel){ NAN, NAN };
        path[n++] = place (camera, (MvPoint){ copysign (0, next.x), seam.y, seam.z });
      }
    }
    path[n++] = place (camera, next);
    ahead = mv_vector_mix (cosine, ahead, -sine, a);
    a = next;
  }
  return n;
}

void
mv_sphere_projection_trace (const MvCamera *camera, cairo_t *cr, MvPoint from, MvPoint to)
{
  MvPixel path[MV_MAX_ROUTE];
  guint n = mv_sphere_projection_route (camera, from, to, path);

  for (guint i = 0; i < n; i++)
    if (!isnan (path[i].x))
      (i == 0 || isnan (path[i - 1].x) ? cairo_move_to : cairo_line_to) (cr, path[i].x, path[i].y);
}

/* The point that is equally far from a neuron and from two of its neighbours in a row. */
static MvPoint
corner_of (const MvDome *dome, guint neuron, guint first)
{
  guint n = mv_dome_degree (dome, neuron);
  MvPoint middle = dome->points[neuron];

  return mv_vector_unit (mv_vector_cross (
      mv_vector_mix (1, dome->points[dome->neighbours[neuron][first % n]], -1, middle),
      mv_vector_mix (1, dome->points[dome->neighbours[neuron][(first + 1) % n]], -1, middle)));
}

void
mv_sphere_projection_trace_side (const MvCamera *camera, cairo_t *cr, const MvDome *dome,
                                 guint neuron, guint side)
{
  mv_sphere_projection_trace (camera, cr,
                              corner_of (dome, neuron, side + mv_dome_degree (dome, neuron) - 1),
                              corner_of (dome, neuron, side));
}
