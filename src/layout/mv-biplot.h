/* What there is to show of a linear layout besides its nodes: an axis for each feature, and how
 * far the picture can be trusted. Immutable, and safe to read from any thread. */
#pragma once
#include "model/data/mv-attribute.h"
#include "model/data/mv-positions.h"

typedef struct _MvSpace MvSpace;

/* How well the classes of a column can be separated; see layout/pursuit/mv-separation.h. */
typedef struct {
  guint n_classes; /* 0 when no classes have been separated; the rest is then 0 too */
  guint n_nodes;   /* those that have a class */
  double fitted;   /* the share of them that lie nearest to the centre of their own class */
  double held_out; /* the same for nodes that took no part in the fit */
  double chance;   /* what the held-out guesses would score if they were dealt out at random */
  double p;        /* of doing as much better than chance with shuffled classes */
} MvAccuracy;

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
