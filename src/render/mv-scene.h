/* Nodes in a plane, with or without their edges: the one drawing behind the graph canvas, the
 * scatterplot and their exports. A scene borrows all that it points to. */
#pragma once
#include "analysis/mv-mds.h"
#include "layout/pursuit/mv-biplot.h"
#include "layout/ring/mv-ring.h"
#include "render/mv-camera.h"
#include "render/mv-legend.h"

typedef struct {
  /* Set by the caller. */
  const MvStyle *style;
  const MvPositions *positions;
  const MvBitset *emphasis; /* these nodes stay vivid and the rest fade; NULL or empty for all */
  const MvEmbedding *embedding; /* makes it a scatterplot: axes, and neither edges nor sizes */
  gboolean with_legend;         /* for a scatterplot that stands alone; a network always may */
  gboolean hurried;             /* it is moving, so a huge network may show a sample of its edges */

  const MvBitset *picked; /* the ring's blocks that stand out, or NULL */

  /* Set by mv_scene_add_layout(). */
  const MvRing *ring;
  double link_opacity;
  const MvBiplot *biplot;
  guint n_named_axes;
  const char *focus; /* the name of the axis that stands out, or NULL */

  /* Set by mv_scene_frame(). */
  MvCamera camera;
  MvCamera fit;  /* the one that shows everything */
  double banner; /* its height */
  double radius; /* of a node whose size factor is 1 */
  MvLegend legend;
} MvScene;

/* Adds what the session's shown layout draws besides the network. */
void mv_scene_add_layout (MvScene *self, MvSession *session);

/* NULL unless the shown layout is a linear projection that is ready. */
const MvBiplot *mv_scene_find_biplot (MvSession *session);

/* Places the scene in a view, as the camera's option group says. */
void mv_scene_frame (MvScene *self, MvOptions *camera, double width, double height);

/* Spares drawing all edges and nodes again when only the emphasis has changed. */
typedef struct _MvSceneCache MvSceneCache;

MvSceneCache *mv_scene_cache_new (void);
void mv_scene_cache_free (MvSceneCache *self);

/* `cache` may be NULL. */
void mv_scene_draw (const MvScene *self, cairo_t *cr, MvSceneCache *cache);

/* Over the scene: a ring round a node, its edges, and haloes round its neighbours. */
void mv_scene_draw_hover (const MvScene *self, cairo_t *cr, guint node);

/* Whether `hurried` may leave anything out. */
gboolean mv_scene_is_huge (const MvScene *self);

static inline MvPixel
mv_scene_locate (const MvScene *self, guint node)
{
  return mv_camera_project (&self->camera, self->positions->points[node]);
}

static inline double
mv_scene_radius_of (const MvScene *self, guint node)
{
  return self->radius * (self->embedding ? 1 : self->style->sizes[node]);
}
