/* The one place where a text file is read: unpacks gzip, and decodes to UTF-8. */
#pragma once
#include <glib.h>

typedef struct {
  char *name; /* for messages */
  char *text; /* valid UTF-8 with no byte-order mark, and no NUL but the one that ends it */
  gsize length;
} MvSource;

/* The encoding is that of a byte-order mark, else UTF-8 if the text is valid as such, else that of
 * an XML declaration, else a guess, which adds to `warnings`. Binary files are refused. */
MvSource *mv_source_read (const char *path, GPtrArray *warnings, GError **error);
void mv_source_free (MvSource *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSource, mv_source_free)
