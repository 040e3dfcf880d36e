/* The first rows of each table that an import has read, for the import dialog. The functions that
 * make them do nothing unless the import options want previews. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

#define MV_PREVIEW_ROWS 20

typedef struct {
  char *table, *file; /* see mv-import-options.h */
  MvDomain domain;    /* that its columns go to, or MV_N_DOMAINS if they are no columns there */
  guint n_rows;       /* of the whole table */
  GPtrArray *names;   /* of all columns */
  GPtrArray *cells;   /* for each of the first columns, a GStrv of its first rows */
  GArray *kinds;      /* MvKind, for each of those; MV_N_KINDS for ids and ends */
  guint n_keys;       /* the columns in front that are ids or ends, whatever is chosen */
} MvPreview;

/* The lines of a text as they stand, until something better is known. `source` may be NULL. */
void mv_preview_add_text (MvImportOptions *import_options, const char *table,
                          const MvSource *source);

/* In place of the text. The raw table must still have all its columns. */
void mv_preview_add_raw_table (const MvRawTable *raw, MvDomain domain);

/* In place of the text: what a graph file has added to the pending network, from these rows on. */
void mv_preview_add_graph (const MvPendingNetwork *pending, const char *file,
                           const guint *first_rows);

/* Whether the column holds ids or ends. */
gboolean mv_preview_is_key (const MvPreview *self, const MvImportOptions *import_options,
                            guint column);

/* Fills in the kinds and the weights that the columns have been given. */
void mv_previews_finish (MvImportOptions *import_options, const MvNetwork *network);

void mv_preview_free (MvPreview *self);
