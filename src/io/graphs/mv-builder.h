/* Adds the nodes and edges of one graph file to a pending network, whatever its format. */
#pragma once
#include "io/graphs/mv-graph-keys.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-cell-batch.h"

typedef struct {
  MvPendingNetwork *pending;
  const char *file;
  GError **error;
  MvGraphKeys *keys;
  guint first_rows[MV_N_DOMAINS];
  GPtrArray *graph_names;

  GArray *graph_of_edge, *graph_of_node; /* private; each plus 1 */
  MvTally no_id, no_end, repeated;       /* private */
  MvCellBatch *batch;
} MvBuilder;

/* A node or an edge. Nothing is set for one whose row is MV_NONE. */
typedef struct {
  MvDomain domain;
  guint row;
  guint line;
} MvOwner;

/* `error`, which is not NULL, is set when a limit is passed. Once it is set, nothing is added. */
MvBuilder *mv_builder_new (MvPendingNetwork *pending, const char *file, GError **error);
void mv_builder_free (MvBuilder *self);

/* Several graphs become relations. `name` may be NULL. */
void mv_builder_start_graph (MvBuilder *self, const char *name);

/* A blank declaration for the caller to fill. With `own`, its id is set to describe that own value.
 */
MvGraphKey *mv_builder_declare (MvBuilder *self, const char *own, guint line);

/* Declares the key `name` with one of GraphML's types, unless it has been set or declared so. */
void mv_builder_declare_type (MvBuilder *self, MvDomain domain, const char *name, const char *type);

/* What lacks an id or an end is skipped with a warning. */
MvOwner mv_builder_add_node (MvBuilder *self, const char *id, guint line);
MvOwner mv_builder_add_edge (MvBuilder *self, const char *source, const char *target,
                             gboolean directed, guint line);

/* The value for a key, declared or not. Returns its column, or NULL. */
MvCells *mv_builder_set (MvBuilder *self, MvOwner owner, const char *key, const char *text);

/* The same in two steps, and faster: the value is put in by mv_builder_finish() at the latest. A
 * key must be set in one way only. The first returns NULL if the value is to be dropped. */
MvCells *mv_builder_find_key (MvBuilder *self, MvOwner owner, const char *key);
void mv_builder_set_later (MvBuilder *self, MvOwner owner, MvCells *cells, MvTextSpan text);

/* A value that the format gives in a way of its own; and one that is part of a drawing: "x", "y"
 * (upward), "z", "size", "color" or "width". The first value counts. NULL and NaN set nothing. */
void mv_builder_set_own (MvBuilder *self, MvOwner owner, const char *name, const char *text);
void mv_builder_draw (MvBuilder *self, MvOwner owner, const char *name, const char *text);
void mv_builder_draw_number (MvBuilder *self, MvOwner owner, const char *name, double value);

/* Gives the edges that have no own "weight" a weight of 1, if any has one. */
void mv_builder_fill_weights (MvBuilder *self);

/* Hands the columns and the warnings to the pending network; or moves its error to `error`. */
gboolean mv_builder_finish (MvBuilder *self, GError **error);

/* The number that `text` spells, or NaN; `text` may be NULL. */
double mv_number_or_nan (const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvBuilder, mv_builder_free)
