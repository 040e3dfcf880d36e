/* The sphere under its nodes: its shading, its regions, and edges as arcs. */
#include "layout/sphere/mv-regions.h"
#include "render/layouts/sphere/mv-sphere-private.h"

#include <glib/gi18n.h>

#define MOST_SMALL_MAPS 48

/* Arcs grow fainter once they are this long together, in radians. */
#define CLEAR_LENGTH 170

static void
clear (gpointer data)
{
  MvSphereLayer *self = data;

  g_clear_pointer (&self->style, mv_style_unref);
  g_clear_pointer (&self->positions, mv_positions_unref);
  g_clear_pointer (&self->shadings, g_ptr_array_unref);
  g_clear_pointer (&self->members, g_ptr_array_unref);
  g_clear_pointer (&self->everything, mv_bitset_unref);
  g_clear_pointer (&self->path, g_array_unref);
  g_free (self->regions);
  g_free (self->arcs);
  *self = (MvSphereLayer){ NULL };
}

static void
add_planes (MvSphereLayer *self, const char *const *chosen, guint n_suggested, double strength)
{
  g_auto (GStrv) suggested = chosen ? NULL : mv_component_maps_suggest (self->som, n_suggested);

  for (const char *const *label = chosen ? chosen : (const char *const *) suggested;
       *label != NULL && self->shadings->len < MOST_SMALL_MAPS; label++) {
    MvShading *shading = mv_shading_new_component (self->som, self->style->snapshot->network->nodes,
                                                   *label, &self->style->theme, strength);

    if (shading != NULL)
      g_ptr_array_add (self->shadings, shading);
  }
}

static void
prepare_background (MvSphereLayer *self, MvOptions *options)
{
  MvBackground background = mv_options_get_choice (options, "background");
  const char *const plane[] = { mv_options_get_string (options, "plane"), NULL };
  guint n_regions = mv_options_get_int (options, "regions");

  if (self->projection == MV_SPHERE_GRID) {
    add_planes (self, mv_options_get_names (options, "small-maps"), MV_SUGGESTED_COMPONENT_MAPS, 1);
  } else if (background == MV_BACKGROUND_BORDERS) {
    g_ptr_array_add (self->shadings, mv_shading_new_borders (self->som, &self->style->theme));
  } else if (background == MV_BACKGROUND_PLANE) {
    add_planes (self, plane[0] ? plane : NULL, 1, 0.45);
  } else if (background == MV_BACKGROUND_REGIONS) {
    self->regions = mv_regions_cut (self->som, &n_regions);
    for (guint r = 0; r < n_regions; r++)
      g_ptr_array_add (self->members, mv_bitset_new (self->som->n_nodes));
    for (guint i = 0; i < self->som->n_nodes; i++)
      mv_bitset_add (self->members->pdata[self->regions[self->som->homes[i]]], i);
  }
}

static void
prepare (MvSphereLayer *self, const MvScene *scene, MvOptions *options)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  const MvPoint *points = scene->positions->points;
  guint step = graph->n_nodes / 2000 + 1;

  clear (self);
  self->style = mv_style_ref (scene->style);
  self->positions = mv_positions_ref (scene->positions);
  self->projection = mv_options_get_choice (options, "projection");
  self->shadings = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_shading_free);
  self->members = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_bitset_unref);
  self->everything = mv_bitset_new_full (graph->n_nodes);
  for (guint i = 0; i < graph->n_nodes; i += step)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      self->length += step * mv_vector_angle (points[i], points[graph->neighbours[k]]) / 2;
  if (mv_som_of (scene->positions) != NULL &&
      mv_som_of (scene->positions)->n_nodes == graph->n_nodes) {
    self->som = mv_som_of (scene->positions);
    self->dome = mv_dome_get (self->som->frequency);
    prepare_background (self, options);
  }
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  MvSphereLayer *self = data;

  if (scene->positions->n_nodes != scene->style->snapshot->graph->n_nodes) {
    clear (self);
    return FALSE;
  }
  if (self->style != scene->style || self->positions != scene->positions)
    prepare (self, scene, MV_OPTIONS (layout));
  scene->volume = mv_sphere_projection_get_volume (self->projection != MV_SPHERE_GLOBE);
  scene->spacing = fmin (0.8 * sqrt (4 * G_PI / MAX (scene->positions->n_nodes, 1)), 0.28);
  scene->fixed = scene->slow = TRUE;
  /* Huge numbers of edges are faint already. */
  scene->edge_fading =
      1 - fmax (pow (fmax (self->length / CLEAR_LENGTH, 1), -0.55),
                fmin (fmax (sqrt (scene->style->snapshot->graph->n_links / 1e6), 0.12), 1));
  if (self->projection == MV_SPHERE_GRID) {
    scene->hidden = self->everything;
    scene->own_legend = TRUE;
  }
  return TRUE;
}

static MvColour
colour_of_region (const MvTheme *theme, guint region)
{
  return mv_colour_mix (theme->background, mv_theme_category (theme, region % MV_PALETTE_SIZE),
                        0.24);
}

static void
draw_regions (const MvSphereLayer *self, const MvScene *scene, const MvPen *pen)
{
  g_autoptr (MvStencil) stencil =
      mv_stencil_new (&scene->camera, self->dome, scene->low_quality ? 4 : 2);
  g_autofree MvColour *colours = g_new (MvColour, self->dome->n_neurons);

  for (guint j = 0; j < self->dome->n_neurons; j++)
    colours[j] = colour_of_region (pen->theme, self->regions[j]);
  mv_stencil_fill (stencil, pen->cr, colours);
  mv_sphere_trace_region (self, &scene->camera, pen->cr, MV_NONE);
  mv_sphere_stroke (pen, 3, pen->theme->background, 1);
}

/* A globe darkens toward its rim, so that it looks round. */
static void
draw_rim (const MvCamera *camera, const MvPen *pen)
{
  if (camera->eye.volume.shape == MV_VOLUME_GLOBE) {
    MvPixel middle = mv_camera_place (camera, (MvPoint){ 0 });
    double radius = camera->scale;
    cairo_pattern_t *gradient =
        cairo_pattern_create_radial (middle.x, middle.y, 0.8 * radius, middle.x, middle.y, radius);

    for (int i = 0; i <= 4; i++)
      mv_gradient_add (gradient, i / 4.0, 0x101828,
                       (pen->theme->dark ? 0.45 : 0.16) * pow (i / 4.0, 2.5));
    mv_sphere_projection_outline (camera, pen->cr);
    cairo_new_sub_path (pen->cr);
    cairo_arc_negative (pen->cr, middle.x, middle.y, 0.8 * radius, 2 * G_PI, 0);
    cairo_set_source (pen->cr, gradient);
    cairo_fill (pen->cr);
    cairo_pattern_destroy (gradient);
  }
  mv_sphere_projection_outline (camera, pen->cr);
  mv_sphere_stroke (pen, 1, pen->theme->muted, 1);
}

static void
draw_under (gpointer data, const MvScene *scene, MvPen *pen, gboolean faded)
{
  const MvSphereLayer *self = data;
  const MvCamera *camera = &scene->camera;

  if (self->projection == MV_SPHERE_GRID) {
    mv_sphere_grid_draw (self, scene, pen);
    return;
  }
  if (self->regions != NULL) {
    draw_regions (self, scene, pen);
  } else if (self->shadings->len > 0) {
    double step = fmin (fmax (camera->scale * self->dome->spacing / 12, 2), 4);
    g_autoptr (MvStencil) stencil =
        mv_stencil_new (camera, self->dome, scene->low_quality ? 5 : step);

    mv_stencil_shade (stencil, pen->cr, self->shadings->pdata[0]);
  }
  draw_rim (camera, pen);
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  MvSphereLayer *self = data;

  if (self->projection == MV_SPHERE_GRID) {
    mv_sphere_grid_draw_nodes (self, scene, pen);
    return;
  }
  if (scene->places == NULL && scene->emphasis != NULL && mv_bitset_count (scene->emphasis) == 2)
    mv_sphere_draw_path (self, scene, pen, taken);
  if (self->regions != NULL)
    mv_sphere_number_regions (self, scene, pen, taken);
}

static guint
route (gpointer data, const MvScene *scene, guint from, guint to, MvPixel *path)
{
  return mv_sphere_projection_route (&scene->camera, scene->positions->points[from],
                                     scene->positions->points[to], path);
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const MvSphereLayer *self = data;

  if (self->projection != MV_SPHERE_GRID && self->shadings->len > 0)
    mv_shading_add_keys (self->shadings->pdata[0], keys);
  if (self->regions != NULL)
    mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Regions")));
  for (guint r = 0; r < MIN (self->members->len, MV_PALETTE_SIZE); r++)
    mv_keys_add_group (keys, g_strdup_printf ("%u", r + 1), self->members->pdata[r],
                       MV_SHAPE_SQUARE, colour_of_region (&scene->style->theme, r));
}

const MvSceneLayerKind mv_sphere_layer = {
  .size = sizeof (MvSphereLayer),
  .get_layout_type = mv_sphere_layout_get_type,
  .join = join,
  .clear = clear,
  .check = mv_component_maps_check,
  .draw_under = draw_under,
  .draw_front = draw_front,
  .route = route,
  .add_keys = add_keys,
  .pick = mv_sphere_pick,
  .mark_part = mv_sphere_mark_part,
};
