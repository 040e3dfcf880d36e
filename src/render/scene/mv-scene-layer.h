/* What a layout or an overlay adds to the picture of a network. A kind of layer is one
 * MvSceneLayerKind and one line in mv-scene-layers.c. It draws to any cairo surface, and knows
 * nothing of GTK.
 *
 * Each view has its own instance of each kind, which starts zeroed and may cache what it likes. The
 * style is replaced whenever the data or an option with MV_CHANGE_APPEARANCE changes, so references
 * to the style and the positions make a sufficient key. */
#pragma once
#include "layout/mv-layout.h"
#include "model/util/mv-job.h"
#include "render/scene/mv-keys.h"

typedef struct _MvScene MvScene;
typedef struct _MvSceneLayers MvSceneLayers;

#define MV_MAX_ROUTE 128

/* Something in the picture that stands for some nodes. */
typedef struct {
  gboolean clicked; /* given: whether it is being taken, rather than hovered */
  MvBitset *nodes;  /* owned */
  MvOrigin origin;
  const char *column; /* for MV_ORIGIN_COLUMN */
  char *text;         /* owned: its tooltip */
  guint index;        /* the layer's own number for it */
  gboolean opaque;    /* it hides the nodes behind it from the pointer */
} MvPart;

void mv_part_clear (MvPart *self);

/* All but `size` and `join` are optional. */
typedef struct {
  gsize size;

  /* The layout that it belongs to. While another is shown, the instance is cleared and does not
   * join. NULL for an overlay, which is asked under every layout. */
  GType (*get_layout_type) (void);

  /* Whether it takes part in the scene, whose style and positions are set. It may set the scene's
   * fields that are marked for it. Called for every frame and pointer movement, so it must be quick
   * when nothing has changed. */
  gboolean (*join) (gpointer self, MvScene *scene, MvSession *session, MvLayout *layout);
  void (*clear) (gpointer self);

  /* Fails with MV_ERROR_USAGE if an option names something that the layer would have to ignore. */
  gboolean (*check) (MvSession *session, GError **error);

  /* Called once the legend is placed. May set the scene's `top`; or its camera, and then returns
   * TRUE. */
  gboolean (*frame) (gpointer self, MvScene *scene, double width, double height);

  /* These three are kept as one picture for as long as the style, the positions, the camera and the
   * scene's stamp stay the same. `faded` says that an emphasis will be drawn on top. The body
   * replaces mv_scene_draw_network(). */
  void (*draw_under) (gpointer self, const MvScene *scene, MvPen *pen, gboolean faded);
  void (*draw_body) (gpointer self, const MvScene *scene, MvPen *pen, gboolean faded);
  void (*draw_over) (gpointer self, const MvScene *scene, MvPen *pen, gboolean faded);

  /* Lines of its own, just under the edges: those of `nodes`, or all for NULL. */
  void (*draw_links) (gpointer self, const MvScene *scene, const MvMarks *marks,
                      const MvBitset *nodes, double strength);

  /* Drawn each time, above the emphasis and before the labels, which keep off what it claims in
   * `taken`: see mv_labels_claim(). */
  void (*draw_front) (gpointer self, const MvScene *scene, MvPen *pen, GArray *taken);

  /* Just before each node that is drawn. Returns TRUE if it has taken the node's place. */
  gboolean (*draw_node) (gpointer self, const MvScene *scene, const MvMarks *marks, guint node,
                         double strength);

  /* May change how a link looks, or hide it by returning FALSE. */
  gboolean (*restyle) (gpointer self, const MvScene *scene, guint from, guint to, MvStroke *look);

  /* A link's way, as up to MV_MAX_ROUTE pixels for mv_marks_path(). Returns their number. */
  guint (*route) (gpointer self, const MvScene *scene, guint from, guint to, MvPixel *path);

  /* See mv_keys_add(). They come before the style's own keys. */
  void (*add_keys) (gpointer self, const MvScene *scene, GArray *keys);

  /* The part at a pixel. A node there comes first. From the keyboard, A takes the part under the
   * node that has the cursor. */
  gboolean (*pick) (gpointer self, const MvScene *scene, MvPixel at, MvPart *part);

  /* Marks a part that pick() or get_part() has just given. It must draw through cairo alone, since
   * the pen has no pixels: use mv_marks_begin (pen, 0). */
  void (*mark_part) (gpointer self, const MvScene *scene, MvPen *pen, const MvPart *part);

  /* Likewise marks what belongs to the hovered node, which may be hidden or aggregated. */
  void (*mark_node) (gpointer self, const MvScene *scene, MvPen *pen, guint node);

  /* For the keyboard: the shape that stands for one of the scene's aggregated nodes. */
  void (*get_aggregate) (gpointer self, const MvScene *scene, guint node, MvPart *part);

  /* For the keyboard: the parts that hold no node of their own, in the order of Page Down. Returns
   * FALSE beyond the last of them. */
  gboolean (*get_part) (gpointer self, const MvScene *scene, guint place, MvPart *part);

  /* In a window, after an option with MV_CHANGE_APPEARANCE has changed. May change the session. */
  void (*follow) (gpointer self, MvSession *session);
} MvSceneLayerKind;

/* Runs the check() of every kind, and stops at the first that fails. */
gboolean mv_scene_layers_check (MvSession *session, GError **error);

/* An instance of every kind. Without `jobs`, as for an export, a layer does all its work at once.
 * With them it may hand work to a worker, and call mv_scene_layers_renew() on the result, which
 * calls `renew`. */
MvSceneLayers *mv_scene_layers_new (MvJobs *jobs, void (*renew) (gpointer owner), gpointer owner);
void mv_scene_layers_free (MvSceneLayers *self);
MvJobs *mv_scene_layers_get_jobs (const MvSceneLayers *self);
void mv_scene_layers_renew (MvSceneLayers *self);

/* The instance of a kind, whether or not it takes part. */
gpointer mv_scene_layers_get (const MvSceneLayers *self, const MvSceneLayerKind *kind);

typedef struct {
  const MvSceneLayerKind *kind;
  gpointer self;
} MvSceneLayer;

/* Those that joined the last scene, up to one without a kind. `self` may be NULL. */
const MvSceneLayer *mv_scene_layers_list (const MvSceneLayers *self);

#define MV_SCENE_LAYERS_FOREACH(layer, layers, hook)                                               \
  for (const MvSceneLayer *(layer) = mv_scene_layers_list (layers); (layer)->kind != NULL;         \
       (layer)++)                                                                                  \
    if ((layer)->kind->hook != NULL)

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvPart, mv_part_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSceneLayers, mv_scene_layers_free)
