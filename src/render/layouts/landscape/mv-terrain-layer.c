/* Attribute surfaces: above the landscape layout, and on request as a map under any flat one. */
#include "model/util/mv-text.h"
#include "render/layouts/landscape/mv-relief.h"
#include "render/scene/mv-labels.h"

#include <glib/gi18n.h>
#include <math.h>

/* Nodes × surfaces × resolution² that the main loop may take on: about 10 ms. */
#define GRID_BUDGET 5e6
/* The same for Delaunay's points, and the most that a moving picture draws. */
#define POINT_BUDGET 2000
#define LOW_QUALITY_POINTS 4000

/* All that a terrain depends on. */
typedef struct {
  MvSnapshot *snapshot;
  MvPositions *positions;
  MvSurfacePlan plan;
  MvTerrainRules rules;
  MvBitset *left_out; /* or NULL; the rules borrow it */
} Request;

typedef struct {
  MvSceneLayers *layers;
  MvOptions *group;
  MvStyle *style; /* that the plan was read for */
  Request request;
  MvTerrain *rough, *fine; /* each made when first needed */
  MvJob *job;
  gboolean asked; /* a worker has been asked for `fine` */
  const MvTerrain *shown;
  double height;

  MvHill hovered; /* with `from`, the vertex that led to it */
  guint from;
  MvHill taken;
  double taken_level;
} Layer;

static void
request_clear (Request *request)
{
  g_clear_pointer (&request->snapshot, mv_snapshot_unref);
  g_clear_pointer (&request->positions, mv_positions_unref);
  g_clear_pointer (&request->left_out, mv_bitset_unref);
}

static void
request_free (gpointer request)
{
  request_clear (request);
  g_free (request);
}

static gpointer
build (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;

  return mv_terrain_new (request->positions, request->plan.attributes, request->plan.n_surfaces,
                         &request->rules, progress);
}

static void
on_built (gpointer owner, gpointer terrain)
{
  Layer *self = owner;

  if (self->fine == NULL)
    self->fine = mv_terrain_ref (terrain);
  mv_scene_layers_renew (self->layers);
}

static const MvJobKind job_kind = {
  .label = N_ ("Raising the surfaces…"),
  .run = build,
  .done = on_built,
  .free_input = request_free,
  .free_result = (GDestroyNotify) mv_terrain_unref,
};

static void
forget_terrain (Layer *self)
{
  if (self->job != NULL && self->asked)
    mv_job_cancel (self->job);
  self->asked = FALSE;
  self->shown = NULL;
  g_clear_pointer (&self->rough, mv_terrain_unref);
  g_clear_pointer (&self->fine, mv_terrain_unref);
  mv_hill_clear (&self->hovered);
  mv_hill_clear (&self->taken);
}

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->job, mv_job_free);
  forget_terrain (self);
  request_clear (&self->request);
  g_clear_pointer (&self->style, mv_style_unref);
}

static gboolean
is_same (const Request *a, const Request *b)
{
  gboolean same = a->positions == b->positions && a->plan.n_surfaces == b->plan.n_surfaces &&
                  a->rules.radius == b->rules.radius &&
                  a->rules.resolution == b->rules.resolution && a->rules.mean == b->rules.mean &&
                  a->rules.delaunay == b->rules.delaunay;

  for (guint s = 0; same && s < a->plan.n_surfaces; s++)
    same = a->plan.attributes[s].column == b->plan.attributes[s].column &&
           a->plan.attributes[s].level == b->plan.attributes[s].level;
  return same;
}

static void
update_request (Layer *self, const MvScene *scene)
{
  /* No hill rises over nodes that show only as the anchors of spikes. */
  const MvBitset *left_out = scene->aggregated == NULL ? scene->hidden : NULL;
  gboolean same_nodes = left_out != NULL && self->request.left_out != NULL
                            ? mv_bitset_equal (left_out, self->request.left_out)
                            : left_out == self->request.left_out;

  if (same_nodes && scene->style == self->style && scene->positions == self->request.positions)
    return;

  gboolean delaunay = mv_options_get_choice (self->group, "surface-model") == 1;
  Request request = { mv_snapshot_ref (scene->style->snapshot),
                      mv_positions_ref (scene->positions),
                      mv_surface_plan_read (self->group, scene->style),
                      { mv_terrain_suggest_radius (scene->positions, delaunay) *
                            mv_options_get_real (self->group, "surface-radius"),
                        mv_options_get_real (self->group, "surface-resolution"),
                        mv_options_get_choice (self->group, "surface-total") == 1, delaunay } };

  request.rules.left_out = request.left_out = left_out ? mv_bitset_ref (left_out) : NULL;
  if (!same_nodes || !is_same (&request, &self->request))
    forget_terrain (self);
  request_clear (&self->request);
  self->request = request;
  g_clear_pointer (&self->style, mv_style_unref);
  self->style = mv_style_ref (scene->style);
}

static gboolean
is_quick (const Request *request)
{
  double resolution = request->rules.resolution, n = request->positions->n_nodes;

  return request->rules.delaunay
             ? n * resolution < POINT_BUDGET
             : n * request->plan.n_surfaces * resolution * resolution < GRID_BUDGET;
}

/* A coarse grid stands in while things move, and while a worker makes the fine one. */
static const MvTerrain *
choose_terrain (Layer *self, const MvScene *scene)
{
  const Request *request = &self->request;
  gboolean moving =
      scene->low_quality &&
      !(request->rules.delaunay &&
        (self->fine ? self->fine->n_vertices < LOW_QUALITY_POINTS : is_quick (request)));

  if (!moving && self->fine == NULL &&
      (is_quick (request) || mv_scene_layers_get_jobs (self->layers) == NULL)) {
    self->fine = build (request, NULL);
  } else if (!moving && self->fine == NULL && !self->asked) {
    if (self->job == NULL)
      self->job = mv_job_new (mv_scene_layers_get_jobs (self->layers), &job_kind, self);
    self->asked = TRUE;
    mv_snapshot_ref (request->snapshot);
    mv_positions_ref (request->positions);
    if (request->left_out != NULL)
      mv_bitset_ref (request->left_out);
    mv_job_start (self->job, g_memdup2 (request, sizeof *request));
  }
  if (!moving && self->fine != NULL)
    return self->fine;
  if (self->rough == NULL) {
    Request coarse = *request;
    double affordable =
        sqrt (GRID_BUDGET / 2 / MAX (request->positions->n_nodes * request->plan.n_surfaces, 1));

    coarse.rules.resolution = fmax (
        fmin (fmin (request->rules.resolution, 6 - request->plan.n_surfaces / 4.0), affordable), 2);
    coarse.rules.delaunay = FALSE;
    self->rough = build (&coarse, NULL);
  }
  return self->rough;
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;
  gboolean raised = scene->volume.grounded;

  self->layers = scene->layers;
  self->group = mv_session_get_group (session, MV_SURFACES);
  if (!raised && (scene->volume.shape != MV_VOLUME_FLAT ||
                  !mv_options_get_bool (self->group, "surface-map"))) {
    clear (self);
    return FALSE;
  }
  update_request (self, scene);
  if (self->request.plan.n_surfaces == 0)
    return FALSE;

  const MvTerrain *terrain = choose_terrain (self, scene);

  if (terrain != self->shown)
    mv_hill_clear (&self->hovered);
  self->shown = terrain;
  self->height =
      raised ? scene->volume.radius * mv_options_get_real (self->group, "surface-height") : 0;
  /* Summits seldom stand at the far rim. */
  scene->volume.centre.z = scene->volume.half_height = self->height * 0.36;
  scene->slow = TRUE;
  return TRUE;
}

static MvRelief
relief_of (const Layer *self, const MvScene *scene)
{
  return (MvRelief){ self->shown,
                     &self->request.plan,
                     &scene->camera,
                     self->height,
                     mv_options_get_real (self->group, "surface-opacity") *
                         (self->height > 0 ? 1 : 0.7),
                     scene->low_quality,
                     mv_options_get_bool (self->group, "stems") ? scene->positions : NULL };
}

static void
draw (const Layer *self, const MvScene *scene, const MvPen *pen, gboolean faded)
{
  MvRelief relief = relief_of (self, scene);

  relief.opacity *= faded ? 0.55 : 1;
  mv_relief_draw (&relief, pen);
}

static void
draw_under (gpointer self, const MvScene *scene, MvPen *pen, gboolean faded)
{
  if (!scene->volume.grounded)
    draw (self, scene, pen, faded);
}

/* The camera is above the ground, so nothing on the ground is in front of a surface. */
static void
draw_over (gpointer self, const MvScene *scene, MvPen *pen, gboolean faded)
{
  if (scene->volume.grounded)
    draw (self, scene, pen, faded);
}

static gboolean
differs_only_in_colour (const MvSurfacePlan *plan, guint s)
{
  for (guint other = 0; other < plan->n_surfaces; other++)
    if (other != s && plan->styles[other] == plan->styles[s])
      return TRUE;
  return FALSE;
}

/* Above the summit, or else up to two lines higher. */
static void
name_summit (const MvRelief *relief, guint s, MvPen *pen, GArray *taken)
{
  MvAttribute attribute = relief->plan->attributes[s];
  g_autofree char *name = attribute.level != MV_NONE && attribute.column->role != MV_ROLE_CLUSTER
                              ? g_strdup (attribute.column->levels[attribute.level])
                              : mv_attribute_dup_label (attribute);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD;
  MvPixel at = mv_relief_locate_summit (relief, s);
  double em = pen->theme->font_size, width = mv_pen_measure (pen, name, flags, em * 12) + 10;

  for (int line = 1; line <= 3; line++) {
    MvRect box = { round (at.x - width / 2), round (at.y - line * em * 1.4 - 2), width, em * 1.3 };

    if (mv_labels_claim (taken, box)) {
      mv_pen_line (pen, at.x, at.y, at.x, box.y + box.height, 1, pen->theme->dim);
      mv_pen_card (pen, box, 0.85);
      mv_pen_text (pen, name, box.x + 5, box.y + box.height / 2,
                   mv_colour_mix (relief->plan->colours[s], pen->theme->text, 0.4), flags, em * 12);
      return;
    }
  }
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const Layer *self = data;
  MvRelief relief = relief_of (self, scene);

  for (guint s = 0; s < self->shown->n_surfaces; s++)
    if (self->shown->surfaces[s].peak > 0 && differs_only_in_colour (relief.plan, s))
      name_summit (&relief, s, pen, taken);
  relief.terrain = self->fine;
  if (self->taken.nodes != NULL && scene->emphasis != NULL &&
      mv_bitset_equal (self->taken.nodes, scene->emphasis))
    mv_relief_draw_foot (&relief, pen, &self->taken);
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const Layer *self = data;

  /* The scale must not twitch when the resolution drops. */
  mv_surface_key_add (keys, self->fine ? self->fine : self->shown, &self->request.plan,
                      self->height > 0);
}

static char *
describe (const Layer *self, const MvHill *hill)
{
  MvAttribute attribute = self->request.plan.attributes[hill->surface];
  guint n = mv_bitset_count (hill->nodes);
  g_autofree char *name = mv_attribute_dup_label (attribute);
  g_autofree char *count = mv_text_count (n);
  g_autofree char *height =
      mv_relief_dup_value (self->shown, hill->surface, attribute,
                           self->shown->surfaces[hill->surface].heights[hill->summit]);

  return mv_text_phrase (ngettext ("A hill of “%s”, %s high, over %s node",
                                   "A hill of “%s”, %s high, over %s nodes", n),
                         name, height, count);
}

static gboolean
pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part)
{
  Layer *self = data;
  MvRelief relief = relief_of (self, scene);
  double level = mv_options_get_real (self->group, "hill-level");
  guint surface = 0, vertex = 0;

  double opacity = mv_relief_pick (&relief, at, &surface, &vertex);

  if (opacity == 0)
    return FALSE;
  if (self->hovered.nodes == NULL || self->hovered.surface != surface || self->from != vertex ||
      part->clicked) {
    mv_hill_clear (&self->hovered);
    self->hovered = mv_hill_find (self->shown, surface, vertex, level);
    self->from = vertex;
  }
  if (part->clicked && self->shown == self->fine) {
    mv_hill_clear (&self->taken);
    self->taken = mv_hill_find (self->fine, surface, vertex, level);
    self->taken_level = level;
  }
  part->nodes = mv_bitset_ref (self->hovered.nodes);
  part->origin = MV_ORIGIN_FEATURES;
  part->opaque = self->height > 0 && opacity > 0.6;
  part->text = describe (self, &self->hovered);
  return TRUE;
}

static void
mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part)
{
  const Layer *self = data;
  MvRelief relief = relief_of (self, scene);

  mv_relief_draw_foot (&relief, pen, &self->hovered);
}

/* While the selection is the hill that was last clicked, it follows the option "hill-level". */
static void
follow (gpointer data, MvSession *session)
{
  Layer *self = data;
  const MvBitset *selection = mv_session_get_selection (session);
  double level = mv_options_get_real (mv_session_get_group (session, MV_SURFACES), "hill-level");
  MvHill old = self->taken;

  if (old.nodes == NULL || level == self->taken_level || old.nodes->size != selection->size)
    return;

  gboolean selected = mv_bitset_equal (old.nodes, selection);

  self->taken = mv_hill_find (self->fine, old.surface, old.summit, level);
  self->taken_level = level;
  mv_hill_clear (&old);
  mv_hill_clear (&self->hovered);
  if (!selected || mv_bitset_equal (self->taken.nodes, selection))
    return;

  g_autoptr (MvBitset) nodes = mv_bitset_ref (self->taken.nodes);

  /* This joins the slider's own undo step, which has the same key. */
  mv_session_begin_keyed (session, _ ("Foot of a hill"), MV_SURFACES ".hill-level");
  mv_session_select (session, nodes, MV_ORIGIN_FEATURES, NULL);
  mv_session_end (session);
}

const MvSceneLayerKind mv_terrain_layer = {
  .size = sizeof (Layer),
  .join = join,
  .clear = clear,
  .check = mv_surface_plan_check,
  .draw_under = draw_under,
  .draw_over = draw_over,
  .draw_front = draw_front,
  .add_keys = add_keys,
  .pick = pick,
  .mark_part = mark_part,
  .follow = follow,
};
