/* Turns one sheet of a workbook into delimited text. */
#pragma once
#include "io/source/mv-xml.h"

typedef enum {
  MV_FORMAT_NUMBER,
  MV_FORMAT_DATE,
  MV_FORMAT_TIME
} MvCellFormat;

/* What the sheets of a workbook share. */
typedef struct {
  GPtrArray *strings;
  GArray *formats;             /* MvCellFormat, for each style */
  gboolean from_1904;          /* its days count from then, not from 1900 */
  guint64 n_unpacked, n_spelt; /* bytes so far: of its parts, and of its grids */
} MvWorkbookParts;

/* Appends the text of the string element at hand, without its phonetic guides. */
void mv_worksheet_read_string (MvXml *xml, GString *text);

/* Appends a value to the text of a grid, in quotes if it needs them. */
void mv_worksheet_append_value (GString *out, const char *text);

/* The grid that mv_workbook_read() describes. Its text is empty if the sheet is. */
MvSource *mv_worksheet_read (const MvSource *part, const char *name, MvWorkbookParts *shared,
                             GPtrArray *warnings, MvProgress *progress, GError **error);
