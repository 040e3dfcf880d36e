/* Turning a plot in three dimensions. */
#include "views/base/mv-plot-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define KEY_DEGREES 7.5

/* A globe follows the pointer. Anything else goes half round in about the width of the view. */
static double
degrees_per_pixel (const MvScene *scene)
{
  double across = scene->volume.radius * scene->camera.scale;

  if (scene->volume.shape == MV_VOLUME_MAP)
    return 180 / across;
  return scene->volume.shape == MV_VOLUME_GLOBE ? 180 / G_PI / across : 0.35;
}

/* What the user has brought to the middle of the view stays there. */
static void
keep_middle (const MvScene *scene, MvOptions *group)
{
  MvCamera camera = scene->camera;
  const MvVolume *volume = &scene->volume;
  MvPoint middle;

  if (mv_options_get_real (group, "span") == 0 || volume->shape != MV_VOLUME_DRUM ||
      !mv_camera3d_find (&camera.eye, camera.x, camera.y, volume->grounded ? 0 : volume->centre.z,
                         &middle) ||
      hypot (middle.x - volume->centre.x, middle.y - volume->centre.y) > volume->radius)
    return;
  camera.eye = mv_camera3d_load (volume, scene->orbit);
  middle = mv_camera3d_see (&camera.eye, middle);
  camera.x = middle.x;
  camera.y = middle.y;
  mv_camera_store (&camera, group);
}

static void
turn (MvPlot *self, const MvScene *scene, double yaw, double pitch)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));

  mv_session_begin_keyed (session, _ ("Turn"), "orbit");
  mv_camera3d_turn (&scene->camera.eye, scene->orbit, yaw, pitch);
  keep_middle (scene, mv_session_get_group (session, MV_PLOT_GET_CLASS (self)->camera));
  mv_session_end (session);
}

void
mv_plot_orbit_drag (MvPlot *self, const MvScene *scene, double dx, double dy)
{
  turn (self, scene, -dx * degrees_per_pixel (scene), dy * degrees_per_pixel (scene));
}

gboolean
mv_plot_orbit_key (MvPlot *self, const MvScene *scene, guint value, GdkModifierType modifiers)
{
  int dx = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);
  int dy = (value == GDK_KEY_Down) - (value == GDK_KEY_Up);
  const char *angle = value == GDK_KEY_o   ? "oblique"
                      : value == GDK_KEY_t ? "top"
                      : value == GDK_KEY_s ? "side"
                                           : NULL;

  if (!mv_camera_is_solid (&scene->camera))
    return FALSE;
  if (modifiers == GDK_ALT_MASK && (dx != 0 || dy != 0))
    turn (self, scene, -dx * KEY_DEGREES, dy * KEY_DEGREES);
  else if (modifiers == 0 && angle != NULL)
    mv_plot_look_from (self, angle);
  else if (modifiers == 0 && value == GDK_KEY_p)
    g_object_set (scene->orbit, "perspective", !mv_options_get_bool (scene->orbit, "perspective"),
                  NULL);
  else
    return FALSE;
  return TRUE;
}

void
mv_plot_look_from (MvPlot *self, const char *angle)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));

  mv_session_begin (session, _ ("Viewing angle"), FALSE);
  mv_session_set (session, MV_ORBIT, "angle", angle, "turn", 0.0, "tilt", 0.0, NULL);
  mv_plot_fit (self);
  mv_session_end (session);
}
