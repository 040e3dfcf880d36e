/* The most that the readers of network files accept. See "Limits" in docs/files.md. */
#pragma once
#include <glib.h>

typedef enum {
  MV_LIMIT_BYTES,    /* 2 GB: of a file, and of all that a gzip file or a workbook unpacks to */
  MV_LIMIT_NODES,    /* 10 million; also the values in one line of a table */
  MV_LIMIT_EDGES,    /* 50 million; also the rows of a table */
  MV_LIMIT_COLUMNS,  /* 200,000 */
  MV_LIMIT_CELL,     /* 100 MB: one value or id */
  MV_LIMIT_NESTING,  /* 256 levels of XML, JSON or GML */
  MV_LIMIT_PATH,     /* 1,000 bytes: the keys of the lists round a value, which name its column */
  MV_LIMIT_SHEETS,   /* 1,000 */
  MV_LIMIT_GAPS,     /* 500 million cells that take memory though the file leaves them out */
  MV_LIMIT_UNLISTED, /* 2 million more Pajek vertices than their file has bytes */
  MV_LIMIT_FILES,    /* 1,000 files of a folder or an archive that make one network */
  MV_N_LIMITS
} MvLimit;

guint64 mv_limit_get (MvLimit limit);

/* Lets tests and fuzzers reach a limit with little input. Nothing may be being read. */
void mv_limit_set (MvLimit limit, guint64 value);

/* Fails with a message that states the limit if `count` is beyond it. The place is as in
 * mv_input_error(). */
gboolean mv_limit_check (MvLimit limit, guint64 count, const char *file, guint line,
                         GError **error);
