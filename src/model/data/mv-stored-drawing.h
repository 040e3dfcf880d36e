/* The drawing that came with a network: its columns with MV_ROLE_VISUAL. */
#pragma once
#include "model/data/mv-table.h"

typedef enum {
  MV_DRAWN_X,
  MV_DRAWN_Y,
  MV_DRAWN_SIZE, /* of a node, or the width of an edge */
  MV_DRAWN_COLOUR,
} MvDrawn;

/* The column, if there is one of the right kind with any value; else NULL. */
const MvColumn *mv_stored_drawing_find (const MvTable *table, MvDrawn what);

/* The same, unless it has one value throughout. */
const MvColumn *mv_stored_drawing_find_varied (const MvTable *table, MvDrawn what);

/* Whether the nodes have positions, and not all the same one. */
gboolean mv_stored_drawing_has_positions (const MvTable *nodes);
