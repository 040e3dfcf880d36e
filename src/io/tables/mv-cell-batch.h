/* Cells that wait to be put into their columns, so that this is done many at a time, column by
 * column and on all cores. Cell by cell, it would wait for memory at each. */
#pragma once
#include "io/tables/mv-cells.h"

typedef struct _MvCellBatch MvCellBatch;

MvCellBatch *mv_cell_batch_new (void);

/* Drops what has not been flushed. It must go before any of its columns. */
void mv_cell_batch_free (MvCellBatch *self);

/* As mv_cells_set(), at the latest by the next flush. Until then nothing else may touch `cells`,
 * and `text` must last unless `copy` is set. */
void mv_cell_batch_add (MvCellBatch *self, MvCells *cells, guint row, MvTextSpan text, guint line,
                        gboolean copy);
void mv_cell_batch_flush (MvCellBatch *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvCellBatch, mv_cell_batch_free)
