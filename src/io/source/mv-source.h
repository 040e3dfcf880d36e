/* The one place where a text file is read: unpacks gzip, and decodes to UTF-8. */
#pragma once
#include "io/mv-import-options.h"
#include "model/util/mv-progress.h"

typedef struct {
  char *name; /* for messages */
  char *text; /* valid UTF-8 with no byte-order mark, and no NUL but the one that ends it */
  gsize length;
  /* A sheet of a workbook, with tabs between its cells and a record for each row. */
  gboolean is_grid;
  const char *stated_direction; /* "directed" or "undirected" in NodeXL's workbook; else NULL */
} MvSource;

/* The encoding is that of a byte-order mark, else UTF-8 if the text is valid as such, else that of
 * an XML declaration, else a guess, which adds to `warnings`. Binary files are refused. */
MvSource *mv_source_read (const char *path, GPtrArray *warnings, GError **error);

/* The same in two steps, between which `text` is any bytes. `import_options` may choose the
 * encoding, and may be NULL. */
MvSource *mv_source_load (const char *path, GError **error);
gboolean mv_source_decode (MvSource *self, MvImportOptions *import_options, GPtrArray *warnings,
                           GError **error);
void mv_source_free (MvSource *self);

/* Notes that a reader has come to `place` in the text. Fails once it is cancelled. */
gboolean mv_source_advance (const MvSource *self, const char *place, MvProgress *progress,
                            GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSource, mv_source_free)
