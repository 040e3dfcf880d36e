/* What a table of nodes or edges holds: its columns and their widths, and its rows in their order.
 */
#pragma once
#include "render/scene/mv-style.h"
#include "render/text/mv-wording.h"

typedef struct {
  gboolean of_edges;
  MvSnapshot *snapshot;
  MvTable *table;       /* the keys come first, and the label next */
  double *starts;       /* where each column begins, and the last ends */
  MvDecimals *decimals; /* for each column */

  /* The nodes or edges that are listed, from the top. */
  guint n_rows;
  guint32 *rows;

  /* All of them in the order of one column. */
  MvColumn *sorted_by;
  gboolean descending;
  guint32 *sorted;
} MvSheetRows;

void mv_sheet_rows_clear (MvSheetRows *self);

/* Lists the rows in `listed`, in the order that `group` asks for. Missing values come last. */
void mv_sheet_rows_update (MvSheetRows *self, const MvStyle *style, MvOptions *group,
                           const MvBitset *listed);

/* How many columns are keys, which stay in sight. */
static inline guint
mv_sheet_rows_count_keys (const MvSheetRows *self)
{
  return self->of_edges ? 2 : 1;
}

/* A cell for the screen. An edge's end has its node's name. */
char *mv_sheet_rows_dup_cell (const MvSheetRows *self, const MvStyle *style, guint column,
                              guint row);

/* For the clipboard: the header and the listed rows that are in `chosen`, separated by tabs. No
 * text can run as a formula. */
char *mv_sheet_rows_dup_text (const MvSheetRows *self, const MvBitset *chosen);
