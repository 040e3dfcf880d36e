/* A drop-down for each question about one table of an import, with the doubts under them. */
#pragma once
#include "io/tables/mv-preview.h"

#include <adwaita.h>

/* The user has chosen: see mv_import_options_choose(). */
typedef void (*MvChoiceFunc) (gpointer owner, MvQuestion question, const char *table,
                              const char *column, const char *value);

#define MV_TYPE_IMPORT_ROWS (mv_import_rows_get_type ())
G_DECLARE_FINAL_TYPE (MvImportRows, mv_import_rows, MV, IMPORT_ROWS, GtkGrid)

MvImportRows *mv_import_rows_new (MvChoiceFunc func, gpointer owner);

/* Shows the questions that arose for this table. The focus stays where it is. */
void mv_import_rows_show (MvImportRows *self, const MvImportOptions *import_options,
                          const MvPreview *preview);
