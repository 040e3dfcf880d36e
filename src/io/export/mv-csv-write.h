/* Tables as CSV (RFC 4180, in UTF-8, with line feeds). Binary is 0 or 1, and missing is empty. */
#pragma once
#include "model/data/mv-network.h"
#include "model/data/mv-result-table.h"

typedef enum {
  MV_CSV_EXACT,       /* for scripts: every text reads back as it is */
  MV_CSV_SPREADSHEET, /* text that would run as a formula gets an apostrophe before it, and a
                       * table starts with a byte-order mark */
  MV_CSV_CLIPBOARD,   /* likewise, but with tabs between the fields and without the mark */
} MvCsvStyle;

/* Appends one field of text, in quotes if need be. */
void mv_csv_append_text (GString *out, const char *text, MvCsvStyle style);

/* Appends a cell as one field. `scratch` is room to work in. */
void mv_csv_append_cell (GString *out, const MvColumn *column, guint row, MvCsvStyle style,
                         GString *scratch);

/* Appends the headings and the rows, without a byte-order mark. */
void mv_csv_append_result (GString *out, const MvResultTable *table, MvCsvStyle style);

/* Appends "id" and every node column, for the nodes in `shown`, which is NULL for all. */
void mv_csv_append_nodes (GString *out, const MvNetwork *network, const MvBitset *shown,
                          MvCsvStyle style);

/* Appends "source", "target" and every edge column, for the edges in `shown`, which is NULL for
 * all. If only some of them are directed and `undirected` is not set, a column "directed" says
 * which. */
void mv_csv_append_edges (GString *out, const MvNetwork *network, const MvBitset *shown,
                          gboolean undirected, MvCsvStyle style);
