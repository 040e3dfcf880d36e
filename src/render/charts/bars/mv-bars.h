/* The rows of the attribute bar chart: one for each column, and below an opened one its levels or
 * its histogram. A bar sets the selection's mean, or one node's value, against that of all nodes.
 */
#pragma once
#include "analysis/significance/mv-significance.h"
#include "layout/ring/mv-ring.h"
#include "render/charts/bars/mv-histogram.h"
#include "render/scene/mv-style.h"

/* A histogram takes this many rows. */
#define MV_BARS_HISTOGRAM_ROWS 4

typedef enum {
  MV_BAR_COLUMN, /* a category or tags column stands for its first level in the present order */
  MV_BAR_LEVEL,
  MV_BAR_HISTOGRAM,
} MvBarType;

typedef struct {
  MvBarType type;
  MvAttribute attribute;
  double value; /* NaN when there is neither a selection nor a node */
  double all;
  gboolean counted; /* `all` is instead the share of nodes that the ring would link to it */
  gboolean opened;
  guint part; /* which of a histogram's rows this is */
} MvBar;

typedef struct {
  MvComparison *comparison;
  MvStyle *style;
  MvBitset *selection;
  guint node;    /* whose values show instead of the selection's, or MV_NONE */
  GArray *rows;  /* of MvBar */
  double length; /* the place on a column's range that fills the track */
  MvRing *ring;  /* NULL unless the bars count links */
} MvBars;

/* With `steady`, the rows keep the order that they have there, so that none moves from under the
 * pointer. It may be NULL. */
MvBars *mv_bars_new (MvSession *session, const MvStyle *style, const MvComparison *comparison,
                     guint node, const MvBars *steady);
void mv_bars_free (MvBars *self);

static inline const MvBar *
mv_bars_get (const MvBars *self, guint row)
{
  return &g_array_index (self->rows, MvBar, row);
}

/* A value as a fraction of the way from its column's least to its greatest. */
double mv_bar_place_of (const MvBar *bar, double value);

/* A row in words, for tooltips and screen readers. */
char *mv_bars_describe (const MvBars *self, guint row);

/* Drawing. A row starts with the arrow that opens it and the tick that activates it. */
#define MV_BARS_ARROW_END 22
#define MV_BARS_TICK_END 42

void mv_bars_draw_key (const MvBars *self, MvPen *pen, MvRect line);

/* Any row of a histogram draws all of it. `marked` is a bin, or MV_NONE. */
void mv_bars_draw_row (const MvBars *self, MvPen *pen, guint row, MvRect line,
                       gboolean with_controls, guint marked);
MvRect mv_bars_get_histogram_box (const MvBar *bar, MvRect line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvBars, mv_bars_free)
