/* A delimited text or ARFF file as columns of cells, before it is known what they stand for. */
#pragma once
#include "io/source/mv-source.h"
#include "io/tables/mv-cells.h"
#include "model/util/mv-progress.h"

/* See mv-side-files.h. */
typedef enum {
  MV_SIDE_NONE,
  MV_SIDE_NOTES,
  MV_SIDE_NODE_VALUES,
  MV_SIDE_EDGE_VALUES,
} MvSideFile;

typedef struct {
  char *file; /* the table's name: see mv-import-options.h */
  MvImportOptions *import_options;
  guint n_rows;
  guint n_columns;
  MvCells **columns; /* whoever takes one leaves NULL */
  char **header;     /* a name for each column as the file has it, perhaps blank; NULL if none */
  guint header_line;
  guint short_line;    /* of the first row that has too few values, or 0 */
  GArray *lines;       /* guint32: the line of each row */
  char *first_comment; /* the start of the file's first line, if that begins with # or %; or NULL */
  const char *stated_direction; /* as in MvSource */

  /* What the file leaves no doubt about. */
  gboolean declared; /* the header is one, and the columns have types */
  gboolean is_node_table;
  gboolean is_matrix; /* of adjacency; some nodes may lack their column */
  gboolean is_lists;  /* see mv_lists_read() */
  gboolean undirected;
  MvSideFile side_file;

  gboolean is_optional; /* one of several in a workbook, and perhaps no part of the network */
} MvRawTable;

/* A raw table with no rows or columns yet. The second has an empty header, and is `declared`. */
MvRawTable *mv_raw_table_new (const char *file);
MvRawTable *mv_raw_table_new_declared (const char *file);

/* Skips comments and a title above the table, and takes the first row as the header. Short rows are
 * filled with blanks, with a warning. A row with more values than the header is an error. */
MvRawTable *mv_raw_table_read (const MvSource *source, MvImportOptions *import_options,
                               GPtrArray *warnings, MvProgress *progress, GError **error);
void mv_raw_table_free (MvRawTable *self);

/* Gives the columns distinct names after the header. */
void mv_raw_table_name_columns (MvRawTable *self);

/* Makes the header the first row. The columns are then named "column 1" and so on. */
void mv_raw_table_drop_header (MvRawTable *self);

/* The user's answer about this raw table, or NULL; it counts as used. */
const char *mv_raw_table_ask (const MvRawTable *self, MvQuestion question);

/* The column that the user has chosen as the id or as an end, or MV_NONE. With `by_number`, a
 * number from 1 stands for the column in that place. */
guint mv_raw_table_find_chosen (const MvRawTable *self, MvQuestion question, gboolean by_number);

/* Takes over `cells`, whose name becomes their heading. */
void mv_raw_table_insert_column (MvRawTable *self, guint place, MvCells *cells);
void mv_raw_table_remove_column (MvRawTable *self, guint place);

static inline guint
mv_raw_table_get_line (const MvRawTable *self, guint row)
{
  return g_array_index (self->lines, guint32, row);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvRawTable, mv_raw_table_free)
