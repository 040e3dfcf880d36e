/* The option groups that every session has. The tables in groups/ list the options. */
#pragma once
#include "model/session/mv-options.h"

/* The groups' names, as they stand in project files and in `--set GROUP.KEY=VALUE`. */
#define MV_DATA "data"
#define MV_SELECTION "selection"
#define MV_FILTERS "filters"
#define MV_NODE_SHEET "node-table"
#define MV_EDGE_SHEET "edge-table"
#define MV_APPEARANCE "appearance"
#define MV_EDGES "edges"
#define MV_SCATTER "scatter"
#define MV_KMEANS "kmeans"
#define MV_PANELS "panels"
#define MV_PANES "panes"
#define MV_PROFILES "profiles"
#define MV_GRAPH_CAMERA "graph-camera"
#define MV_SCATTER_CAMERA "scatter-camera"
#define MV_ORBIT "orbit"
#define MV_SURFACES "surfaces"
#define MV_COMPARE "compare"
#define MV_TIES "ties"
#define MV_MEASURES "measures"

#define MV_MAX_SHUFFLES 99999

/* These mirror the choices of the options "scale", "distance", "origin" and "bar-order". */
typedef enum {
  MV_SCALE_RANGE,
  MV_SCALE_Z,
  MV_SCALE_NONE
} MvScale;

typedef enum {
  MV_DISTANCE_EUCLIDEAN,
  MV_DISTANCE_COSINE,
  MV_DISTANCE_JACCARD,
  MV_DISTANCE_GOWER,
  MV_DISTANCE_GRAPH
} MvDistance;

typedef enum {
  MV_ORIGIN_STRUCTURE, /* picked by name or by place in the network */
  MV_ORIGIN_FEATURES,  /* picked by the active attributes, so that p is optimistic */
  MV_ORIGIN_COLUMN,    /* picked by the values of one column */
} MvOrigin;

typedef enum {
  MV_BAR_ORDER_DIFFERENCE,
  MV_BAR_ORDER_VALUE,
  MV_BAR_ORDER_NAME,
  MV_BAR_ORDER_FILE
} MvBarOrder;

/* For any group that offers the scales or the distances. */
extern const MvChoice mv_scale_choices[], mv_distance_choices[];

/* Adds the groups to a new session. */
void mv_settings_install (MvSession *session);

/* Adds the instances of one more kind of group, unless `kind` is NULL. */
void mv_settings_add (MvSession *session, const MvGroupKind *kind);
