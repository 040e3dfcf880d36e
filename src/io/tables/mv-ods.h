/* Reads an OpenDocument spreadsheet (.ods). See "Workbooks" in docs/files.md. */
#pragma once
#include "io/source/mv-source.h"

/* Whether the bytes are a zip that holds one. */
gboolean mv_ods_recognise (const MvSource *archive);

/* As mv_workbook_read(). */
GPtrArray *mv_ods_read (const MvSource *archive, GPtrArray *warnings, MvProgress *progress,
                        GError **error);
