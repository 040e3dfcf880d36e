/* How each node and edge looks, worked out from the appearance options. Immutable. */
#pragma once
#include "model/data/mv-attribute.h"
#include "model/session/mv-session.h"
#include "render/paint/mv-strokes.h"
#include "render/scene/mv-edge-style.h"

typedef struct {
  MvTheme theme; /* with the chosen palettes */
  MvSnapshot *snapshot;
  const MvColumn *size_column, *label_column, *weight_column; /* each may be NULL */

  MvColouring fill;
  MvColouring shape; /* only its swatches count */
  float *sizes;      /* factors on the radius */
  guint32 *order;    /* the nodes, most important first */
  MvEdgeStyle edges;

  double node_scale, edge_opacity, label_density;
  guint label_degree; /* the least that gets a label */
  gboolean label_sized;
  gboolean legend;
  gboolean stars; /* nodes are star glyphs, all of one size */
} MvStyle;

MvStyle *mv_style_new (MvSession *session, const MvTheme *theme);
MvStyle *mv_style_ref (const MvStyle *self);
void mv_style_unref (MvStyle *self);

/* The factor on the radius for a value of the size column; the area grows linearly with it. */
double mv_style_size_of (const MvStyle *self, double value);

/* The node's label, or its id where it has none. */
char *mv_style_dup_name (const MvStyle *self, guint node);

/* Of an axis of a biplot: the attribute's label, or "link to" the node unless that is MV_NONE. */
char *mv_style_dup_axis_name (const MvStyle *style, MvAttribute attribute, guint node);

static inline MvShape
mv_style_shape_of (const MvStyle *self, guint node)
{
  guint swatch = self->shape.column ? self->shape.swatch_of[node] : MV_NO_SWATCH;

  return swatch != MV_NO_SWATCH ? self->shape.swatches[swatch].shape : MV_SHAPE_DISC;
}

/* Of a swatch of the colours: a disc, unless the shapes repeat them. */
static inline MvShape
mv_style_shape_of_swatch (const MvStyle *self, const MvSwatch *swatch)
{
  return self->shape.column == self->fill.column ? swatch->shape : MV_SHAPE_DISC;
}

/* As its nodes look, for lists that name it. */
void mv_style_draw_swatch (const MvStyle *self, const MvPen *pen, const MvSwatch *swatch,
                           MvPixel at, double radius);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvStyle, mv_style_unref)
