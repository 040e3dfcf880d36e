/* What there is to show of a pursuit layout besides its nodes: an axis for each feature, and how
 * far the picture can be trusted. Immutable, and safe to read from any thread. */
#pragma once
#include "model/data/mv-attribute.h"
#include "model/data/mv-positions.h"

typedef struct _MvSpace MvSpace;

typedef struct {
  MvAttribute attribute; /* its column is NULL for an adjacency feature */
  guint node;            /* the node whose adjacency column it is, else MV_NONE */
  double x, y;           /* how far a node moves when the scaled feature grows by 1 */
  double deviation;      /* of the scaled feature */
} MvBiplotAxis;

typedef struct _MvBiplot {
  guint n_axes;             /* 0 when nothing varies */
  MvBiplotAxis *axes;       /* their columns last as long as the biplot */
  MvPoint origin;           /* where the axes start: the mean node, or all zeros without "centre" */
  const MvBitset *left_out; /* never NULL */

  /* The rest is translated, and each may be NULL. */
  char *notice;    /* why the picture is not what was asked for, and what to do */
  char *separated; /* the column whose classes were separated; with it come the next four */
  MvAccuracy accuracy;
  gboolean beats_chance;
  char *verdict; /* one sentence */
  char *caveat;  /* the classes come from the same attributes, as k-means clusters do */

  MvSpace *space; /* private */
} MvBiplot;

/* `classes` is the column that was to be separated, if it exists, and `asked` its name or NULL. */
MvBiplot *mv_biplot_new (const MvSpace *space, const MvProjection *projection, gboolean centred,
                         const char *asked, const MvColumn *classes);
void mv_biplot_free (MvBiplot *self);

/* The axis of an attribute, or MV_NONE. Costs O(axes). */
guint mv_biplot_find (const MvBiplot *self, MvAttribute attribute);

/* For each axis, tanh ((the mean of `nodes` − the overall mean) / deviation), which is in [−1, 1].
 * All 0 for no nodes. Costs O(axes + the non-zero values of `nodes`). Free it with g_free(). */
double *mv_biplot_compare (const MvBiplot *self, const MvBitset *nodes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvBiplot, mv_biplot_free)
