/* How each node looks, worked out from the appearance options. Immutable. */
#pragma once
#include "model/mv-session.h"
#include "render/mv-theme.h"

/* Maps a numeric column onto [0, 1]; by logarithm when a few large values would hide the rest. */
typedef struct {
  double min, max;
  double knee; /* 0 when linear */
} MvRange;

/* A line of the legend. */
typedef struct {
  char *label;
  MvColour colour;
  guint count;
  guint level; /* that it stands for, or MV_NONE */
} MvSwatch;

#define MV_NO_SWATCH 0xff

typedef struct {
  MvTheme theme;
  MvSnapshot *snapshot;
  const MvColumn *colour_column, *size_column, *label_column; /* each may be NULL */

  MvColour *colours;
  float *sizes;   /* factors on the radius */
  guint32 *order; /* the nodes, most important first */

  gboolean ramp; /* whether the colours come from the theme's ramp, through `colour_range` */
  MvRange colour_range;
  guint n_swatches;
  MvSwatch swatches[MV_PALETTE_SIZE + 2];
  guint8 *swatch_of; /* for each node */

  double node_scale, edge_opacity, label_density;
  gboolean legend;
} MvStyle;

MvStyle *mv_style_new (MvSession *session, const MvTheme *theme);
MvStyle *mv_style_ref (const MvStyle *self);
void mv_style_unref (MvStyle *self);

/* The factor on the radius for a value of the size column; the area grows linearly with it. */
double mv_style_size_of (const MvStyle *self, double value);

MvBitset *mv_style_select_swatch (const MvStyle *self, guint swatch);

/* The node's label, or its id where it has none. */
char *mv_style_dup_name (const MvStyle *self, guint node);

/* The value at a place on the range. */
double mv_range_value_at (MvRange range, double fraction);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvStyle, mv_style_unref)
