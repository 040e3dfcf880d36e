/* The ways in which one raw table could be read, each with points for how well the table's own
 * headings and values speak for it. mv-weighing.h chooses among them. */
#pragma once
#include "io/tables/mv-table-profile.h"

typedef enum {
  MV_SHAPE_NODES,
  MV_SHAPE_EDGES,
  MV_SHAPE_ADJACENCY,     /* the rows and the columns are the same nodes */
  MV_SHAPE_INCIDENCE,     /* they are two kinds of node */
  MV_SHAPE_TWO_MODE_LIST, /* edges whose two ends are numbered separately */
  MV_SHAPE_NOMINATIONS,   /* nodes, with columns that name other nodes */
  MV_SHAPE_SKIP,
} MvRawTableShape;

typedef struct {
  MvRawTableShape shape;
  guint ends[2]; /* the columns of a list of edges, or the key of nominations; else MV_NONE */
  double points;
  gboolean stated;  /* by the headings or the user */
  gboolean evident; /* the values alone show that the ends are the same kind of thing */
} MvTableReading;

/* The answer to MV_ASK_TABLE for a shape. */
const char *mv_shape_get_id (MvRawTableShape shape);

static inline gboolean
mv_shape_gives_edges (MvRawTableShape shape)
{
  return shape != MV_SHAPE_NODES && shape != MV_SHAPE_SKIP;
}

static inline gboolean
mv_shape_is_edge_list (MvRawTableShape shape)
{
  return shape == MV_SHAPE_EDGES || shape == MV_SHAPE_TWO_MODE_LIST;
}

/* Drops the header if it is data. Returns the shape that the user, the format or the headings
 * state, or MV_SHAPE_SKIP if they state none. Guesses add to `warnings`. */
MvRawTableShape mv_shape_settle (MvRawTable *raw, const GPtrArray *raw_tables, GPtrArray *warnings);

/* At least one MvTableReading. `stated` is what mv_shape_settle() gave. `in_company` says that
 * there are other tables or files, and `beside_edges` that one of them surely has edges. */
GArray *mv_shape_list_readings (const MvTableProfile *profile, MvRawTableShape stated,
                                gboolean in_company, gboolean beside_edges);

/* A title such as "Edges from “a” to “b”". */
char *mv_table_reading_describe (const MvTableReading *self, const MvRawTable *raw);
