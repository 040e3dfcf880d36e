/* How to make a network from a table or from documents. See docs/documents.md.
 *
 * A recipe is an option group outside any session; its table in mv-recipe.c lists the options, in
 * the order for a dialog. Its column options name columns of the source. Setting "method" also puts
 * "strongest" and "threshold" back to what suits that method. Give a worker an mv_options_copy().
 */
#pragma once
#include "model/data/mv-network.h"
#include "model/session/mv-options.h"
#include "model/util/mv-progress.h"

extern const MvGroupKind mv_recipe_group;

#define MV_RECIPE_MAX_EDGES 10000000

/* Mirrors the choices of the option "method". */
typedef enum {
  MV_RECIPE_WORDS,
  MV_RECIPE_SHARED_TAGS,
  MV_RECIPE_TAG_NODES,
  MV_RECIPE_NEAREST,
  MV_RECIPE_TOPICS, /* adds a column, last in the table, and leaves the edges alone */
} MvRecipeMethod;

typedef struct {
  guint n_nodes;
  guint n_attributes; /* node columns that are attributes and not text */
  guint64 n_edges;    /* counting stops soon after MV_RECIPE_MAX_EDGES */
} MvRecipeCount;

/* With the method, the columns and the language that suit `source`. Reads a sample of its rows
 * only. */
MvOptions *mv_recipe_new (const MvNetwork *source);

/* Whether the option has any effect with the present method. */
gboolean mv_recipe_applies (MvOptions *self, const char *option);

/* The size of what mv_recipe_build() would give, in memory that does not grow with the edges beyond
 * the few strongest of each node. Fails exactly when that would, and fills `count` as far as it
 * got. */
gboolean mv_recipe_count (MvOptions *self, const MvNetwork *source, MvRecipeCount *count,
                          MvProgress *progress, GError **error);

/* A network with the source's node columns and warnings, and with undirected edges that have a
 * "weight", in place of the source's. Fails with MV_ERROR_USAGE if a column does not suit, with
 * MV_ERROR_INPUT if there would be no edges or more than MV_RECIPE_MAX_EDGES, and with
 * G_IO_ERROR_CANCELLED. Safe on any thread; the result does not depend on the number of threads. */
MvNetwork *mv_recipe_build (MvOptions *self, const MvNetwork *source, MvProgress *progress,
                            GError **error);
