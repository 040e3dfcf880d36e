/* The attribute ring in a scene: its blocks, their labels, its groups and its links. */
#pragma once
#include "layout/ring/mv-ring.h"
#include "render/scene/mv-scene.h"

typedef struct {
  MvRing *ring;
  MvBitset *picked; /* the blocks that stand out: the selected ones and the hovered ones */
  double link_opacity;
  guint serial;

  /* Set by the window. An undo that changes the number of blocks ends the hover and the drag. */
  MvBitset *hovered; /* the blocks under the pointer or the keyboard's cursor, or NULL */
  MvBitset *held;    /* the blocks that are dragged, or NULL */
  MvRing *pressed;   /* the ring when the drag began */
  double angle;      /* of the pointer */
  guint last;        /* the block that was last picked or reached by key, or MV_NONE */
} MvRingLayer;

extern const MvSceneLayerKind mv_ring_layer;

/* Forgets the hover and the drag. */
void mv_ring_layer_let_go (MvRingLayer *self);

/* The blocks that the selection's option "attributes" names. */
MvBitset *mv_ring_layer_get_picked (const MvRing *ring, MvSession *session);

typedef struct {
  guint block, group; /* at most one is not MV_NONE */
  double angle;       /* of the pixel, whatever is there */
} MvRingSpot;

/* What is drawn at a pixel. A block's label counts as the block. */
MvRingSpot mv_ring_layer_pick (const MvRingLayer *self, const MvScene *scene, MvPixel at);
