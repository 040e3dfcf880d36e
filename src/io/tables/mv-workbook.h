/* Reads an Excel workbook (.xlsx). See "Workbooks" in docs/files.md. */
#pragma once
#include "io/source/mv-source.h"
#include "model/util/mv-progress.h"

/* An MvSource for each visible sheet that has cells, named "book.xlsx/Sheet", in which a row is a
 * record with tabs between its values. `archive` is loaded and not decoded. Fails if there is none.
 */
GPtrArray *mv_workbook_read (const MvSource *archive, GPtrArray *warnings, MvProgress *progress,
                             GError **error);
