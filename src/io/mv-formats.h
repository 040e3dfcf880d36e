/* The registry of the formats that MvNet reads. It decides which reader gets a file, and feeds the
 * file chooser and the help. tests/unit/io/test-formats.c holds the desktop's MIME lists to it. */
#pragma once
#include "io/graphs/mv-graph-readers.h"

typedef enum {
  MV_STORAGE_TEXT,    /* recognised and read after decoding */
  MV_STORAGE_ARCHIVE, /* recognised and read as bytes */
  MV_STORAGE_PROJECT, /* see mv_open_is_project() */
} MvStorage;

/* Returns a grid for each sheet, as mv_workbook_read() does. */
typedef GPtrArray *MvSheetsReader (const MvSource *archive, GPtrArray *warnings,
                                   MvProgress *progress, GError **error);

/* Adds MvRawTables to `raw_tables`, as mv_arff_read() does. */
typedef gboolean MvTablesReader (const MvSource *source, GPtrArray *raw_tables, GPtrArray *warnings,
                                 MvProgress *progress, GError **error);

typedef struct {
  const char *name;      /* NULL for a kind of file that is recognised only to be refused */
  const char *endings;   /* separated by spaces */
  const char *mime_type; /* only if the desktop should offer MvNet for every such file */
  MvStorage storage;

  /* A file must pass each of these tests that is given. */
  const char *start;    /* a pattern for the first 200 bytes after any comments, in any case */
  const char *xml_root; /* the name of the root element */
  gboolean (*recognise) (const MvSource *source);

  /* At most one is given. Without any, text is a delimited table and an archive holds files. */
  MvGraphReader *read_graph;
  MvSheetsReader *read_sheets;
  MvTablesReader *read_tables;

  gboolean is_table_too; /* it is delimited text, and can be read as any table instead */
} MvFormat;

/* In the order in which they are tried. */
extern const MvFormat mv_formats[];
extern const guint mv_n_formats;

/* The first format of this storage whose tests `source` passes. All text has one; bytes that are no
 * archive give NULL. */
const MvFormat *mv_formats_recognise (const MvSource *source, MvStorage storage);

/* The most general format that has the ending of this file name, or NULL. */
const MvFormat *mv_formats_find_by_ending (const char *name);

/* Every ending, separated by spaces. */
char *mv_formats_dup_endings (void);

/* Appends a line for each format, with its name and its endings. */
void mv_formats_describe (GString *out);
