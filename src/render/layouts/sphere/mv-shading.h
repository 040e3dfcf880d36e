/* A value for each neuron, with the colours that show it. */
#pragma once
#include "layout/sphere/mv-som.h"
#include "model/data/mv-attribute.h"
#include "model/session/mv-options.h"
#include "model/session/mv-session.h"
#include "render/scene/mv-keys.h"

typedef struct {
  char *title;
  const MvColumn *column; /* of a component plane; not owned */
  gboolean is_share;
  double *values;
  double low, high; /* the values at the ends of the ramp */
  MvColour ramp[256];
} MvShading;

/* The distances between neighbouring neurons, in pale colours. */
MvShading *mv_shading_new_borders (const MvSom *som, const MvTheme *theme);

/* The component plane of the attribute with this label: the neurons' weights in its own units. For
 * an attribute that the map was not trained on, it is the mean of each neuron's nodes. `strength`
 * below 1 fades the colours. NULL if there is no such attribute, or if it has no values. */
MvShading *mv_shading_new_component (const MvSom *som, const MvTable *nodes, const char *label,
                                     const MvTheme *theme, double strength);
void mv_shading_free (MvShading *self);

char *mv_shading_dup_text (const MvShading *self, double value);

/* The ramp between its two values, on one line. */
void mv_shading_draw_ramp (const MvShading *self, MvPen *pen, MvRect box);
void mv_shading_add_keys (const MvShading *self, GArray *keys);

/* The labels of all attributes that have a plane. */
char **mv_component_maps_list (const MvTable *nodes);

/* Whether the sphere's options name only planes that there are. Fails with MV_ERROR_USAGE. */
gboolean mv_component_maps_check (MvSession *session, GError **error);

/* Those of the map's own that vary most over it, up to `n`, in their own order. */
char **mv_component_maps_suggest (const MvSom *som, guint n);

#define MV_SUGGESTED_COMPONENT_MAPS 12
