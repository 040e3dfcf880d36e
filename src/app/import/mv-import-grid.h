/* The first rows of one table of an import, with a drop-down for the kind of each column. */
#pragma once
#include "app/import/mv-import-rows.h"

#define MV_TYPE_IMPORT_GRID (mv_import_grid_get_type ())
G_DECLARE_FINAL_TYPE (MvImportGrid, mv_import_grid, MV, IMPORT_GRID, GtkBox)

MvImportGrid *mv_import_grid_new (MvChoiceFunc func, gpointer owner);

/* The focus stays with the column that has it. */
void mv_import_grid_show (MvImportGrid *self, const MvImportOptions *import_options,
                          const MvPreview *preview);
