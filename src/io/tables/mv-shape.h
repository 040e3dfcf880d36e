/* Decides what a raw table stands for. See "Tables" in docs/files.md for the rules. */
#pragma once
#include "io/tables/mv-raw-table.h"

typedef enum {
  MV_SHAPE_NODES,
  MV_SHAPE_EDGES,
  MV_SHAPE_ADJACENCY, /* the rows and the columns are the same nodes */
  MV_SHAPE_INCIDENCE, /* they are two kinds of node */
} MvRawTableShape;

/* The answer to MV_ASK_TABLE for a shape. */
const char *mv_shape_get_id (MvRawTableShape shape);

/* Gives the shape of each of the raw tables, and drops the header of those whose first row is data.
 * `has_edges` says that some other file has given edges. Guesses add to `warnings`. */
MvRawTableShape *mv_shapes_find (const GPtrArray *raw_tables, gboolean has_edges,
                                 GPtrArray *warnings);

/* The columns that hold the ends of an edge list. `target` may lie beyond the last. */
void mv_shape_get_ends (const MvRawTable *raw, guint *source, guint *target);

/* The key of a node table: its id-like column, unless another holds more of the ids in `ends`.
 * MV_NONE if there is none, so that the rows must be numbered. */
guint mv_shape_get_key (const MvRawTable *raw, const MvDictionary *ends);
