/* Nodes in a plane or in space, with or without their edges: the one drawing behind the graph
 * canvas, the scatterplot and their exports. A scene borrows all that it points to. */
#pragma once
#include "analysis/mds/mv-mds.h"
#include "render/scene/mv-camera.h"
#include "render/scene/mv-legend.h"
#include "render/scene/mv-scene-layer.h"

/* Spares drawing all edges and nodes again when only the emphasis has changed. */
typedef struct _MvSceneCache MvSceneCache;

struct _MvScene {
  /* Set by the caller. */
  const MvStyle *style;
  const MvPositions *positions;
  const MvBitset *emphasis; /* these nodes stay vivid and the rest fade; NULL or empty for all */
  const MvEmbedding *embedding; /* makes it a scatterplot: axes, and neither edges nor sizes */
  gboolean with_legend;         /* for a scatterplot that stands alone; a network always may */
  gboolean low_quality;         /* the picture is moving, so it may show a sample of the edges */
  gboolean may_scale;           /* see mv_scene_cache_scale() */

  MvSceneCache *memory;  /* caches what framing measures; may be NULL */
  MvSceneLayers *layers; /* NULL for the network alone */
  const MvPixel *places; /* while nodes glide: where each is drawn instead; else NULL */

  /* For a layer to set as it joins. */
  MvVolume volume;        /* makes the scene three-dimensional */
  MvRect bounds;          /* what a flat scene must show, if not just the nodes */
  double margins[4];      /* pixels to keep free at the left, top, right and bottom */
  double spacing;         /* between neighbouring nodes, which sets their size; 0 to estimate it */
  guint n_piled;          /* how many nodes mv_piles_spread() has moved in `positions` */
  double magnify;         /* a factor on the nodes' radius, for glyphs; or 0 */
  const MvBitset *hidden; /* nodes that are neither drawn nor picked, nor their edges */
  const MvBitset *aggregated; /* hidden nodes that a larger shape stands for; a brush takes them */
  const MvBitset *hollow;     /* nodes that are drawn with a hole */
  const guint32 *label_order; /* all nodes, those to label first; NULL for the style's order */
  double edge_fading;         /* from 0 to below 1, where edges are long; it wanes on zooming in */
  double inner_radius;        /* labels and the card keep this near the origin; 0 for no limit */
  gsize n_marks;              /* that draw_links() adds */
  gboolean fixed;             /* nodes cannot be dragged */
  gboolean narrow;            /* the legend is a strip */
  gboolean own_legend;        /* the legend has the keys of the layers alone */
  gboolean slow; /* `low_quality` makes a difference, so the picture is drawn again at rest */
  guint64 stamp; /* add to it whatever else the kept picture depends on */

  /* Set by mv_scene_add_layout(). */
  MvOptions *orbit;
  const GArray *keys; /* the layers' own, for the legend; or NULL */
  gboolean linear;    /* see mv_layout_is_linear() */

  /* Set by mv_scene_frame(). */
  MvCamera camera;
  MvCamera fit;  /* the one that shows everything */
  double top;    /* the pixels at the top of the view that a layer covers */
  double radius; /* of a node whose size factor is 1 */
  MvLegend legend;
};

/* Has the scene's layers join it, for the layout that the session shows. */
void mv_scene_add_layout (MvScene *scene, MvSession *session);

/* Places the scene in a view, as the camera's option group says. */
void mv_scene_frame (MvScene *self, MvOptions *camera, double width, double height);

MvSceneCache *mv_scene_cache_new (void);
void mv_scene_cache_free (MvSceneCache *self);

/* `cache` may be NULL. */
void mv_scene_draw (const MvScene *self, cairo_t *cr, MvSceneCache *cache);

/* The edges, and above them the nodes. `faded` says that an emphasis will be drawn on top. */
void mv_scene_draw_network (const MvScene *self, MvPen *pen, gboolean faded);

/* Over the scene: a ring round a node, its edges, and haloes round its neighbours. If the
 * node is not drawn, an outline of any shape that stands for it. */
void mv_scene_draw_hover (const MvScene *self, cairo_t *cr, guint node);

static inline gboolean
mv_scene_has_emphasis (const MvScene *self)
{
  return self->emphasis != NULL && !mv_bitset_is_empty (self->emphasis);
}

static inline MvPixel
mv_scene_locate (const MvScene *self, guint node)
{
  return self->places ? self->places[node]
                      : mv_camera_project (&self->camera, self->positions->points[node]);
}

/* How far a node is from the middle toward the viewer, in the layout's units; 0 in a flat scene. */
static inline double
mv_scene_depth_of (const MvScene *self, guint node)
{
  return mv_camera_is_solid (&self->camera)
             ? mv_camera3d_face (&self->camera.eye, self->positions->points[node]).z
             : 0;
}

/* Whether nodes can lie behind each other. On a level floor or on a sphere they overlap only where
 * they are about equally near. */
static inline gboolean
mv_scene_is_deep (const MvScene *self)
{
  return self->volume.shape == MV_VOLUME_BALL ||
         (self->volume.shape == MV_VOLUME_DRUM && !self->volume.grounded);
}

/* 1 for things in front, and less toward the back. */
static inline double
mv_scene_clarity_at (const MvScene *self, double depth)
{
  if (self->volume.shape != MV_VOLUME_DRUM && self->volume.shape != MV_VOLUME_BALL)
    return 1;
  return CLAMP (1 + depth / self->volume.radius *
                        (self->volume.shape == MV_VOLUME_BALL ? 0.65
                         : self->volume.grounded              ? 0.25
                                                              : 0.4),
                0.3, 1);
}

static inline gboolean
mv_scene_shows (const MvScene *self, guint node)
{
  return (self->hidden == NULL || !mv_bitset_has (self->hidden, node)) &&
         (self->volume.shape != MV_VOLUME_GLOBE || mv_scene_depth_of (self, node) >= 0);
}

static inline gboolean
mv_scene_is_aggregated (const MvScene *self, guint node)
{
  return self->aggregated != NULL && mv_bitset_has (self->aggregated, node);
}

/* Whether a brush or the keyboard's cursor can take it. */
static inline gboolean
mv_scene_can_reach (const MvScene *self, guint node)
{
  return mv_scene_is_aggregated (self, node) || mv_scene_shows (self, node);
}

/* What the radius would be without glyphs, which the edges go by. */
static inline double
mv_scene_get_plain_radius (const MvScene *self)
{
  return self->magnify > 0 ? self->radius / self->magnify : self->radius;
}

static inline double
mv_scene_radius_of (const MvScene *self, guint node)
{
  double radius = self->radius * (self->embedding ? 1 : self->style->sizes[node]);

  return self->camera.eye.nearness > 0
             ? radius * mv_camera3d_magnify (&self->camera.eye, mv_scene_depth_of (self, node))
             : radius;
}
