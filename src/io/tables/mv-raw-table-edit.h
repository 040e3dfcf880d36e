/* Changes to a raw table that has its header, for the dialects of mv-dialects.h. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* The first column whose heading is one of `words`, as mv_name_is() compares them; or MV_NONE. */
guint mv_raw_table_find (const MvRawTable *self, const char *words);

/* The text of each row. The strings last as long as the column does. */
const char **mv_raw_table_dup_texts (const MvRawTable *self, guint column);

/* Adds a last column with no cells yet. */
MvCells *mv_raw_table_append_column (MvRawTable *self, const char *name);

/* Adds a last column that has `text` in every row. */
MvCells *mv_raw_table_append_constant (MvRawTable *self, const char *name, const char *text);

/* A name that another column has gets a number after it. */
void mv_raw_table_rename_column (MvRawTable *self, guint column, const char *name);

/* Replaces each text of a column, except the blank, with what `respell` appends to `out`. */
typedef void MvRespell (const char *text, GString *out, gconstpointer data);
void mv_raw_table_respell (MvRawTable *self, guint column, MvRespell *respell, gconstpointer data);
void mv_raw_table_prefix (MvRawTable *self, guint column, const char *prefix);

void mv_raw_table_drop_rows (MvRawTable *self, const MvBitset *dropped);
void mv_raw_table_drop_blank_columns (MvRawTable *self, guint first);

/* Make it certain that this is an edge list with these ends, or a node table with this key. Only
 * headings change, so the import options can still choose any column by its name. */
void mv_raw_table_state_ends (MvRawTable *self, guint source, guint target);
void mv_raw_table_state_key (MvRawTable *self, guint key);

void mv_raw_table_state_role (MvRawTable *self, guint column, MvRole role, MvKind kind);

/* A node table "FILE/nodes" for what the edge list `edges` says about its ends. It has no rows, and
 * the one column "id". */
MvRawTable *mv_raw_table_new_nodes_of (const MvRawTable *edges);

/* Returns the number of the new row, whose cells are blank. */
guint mv_raw_table_append_row (MvRawTable *self, guint32 line);
