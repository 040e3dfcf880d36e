/* The container of project files: a zip whose first entry, "mimetype", is stored uncompressed. */
#pragma once
#include "model/util/mv-progress.h"

#define MV_PROJECT_MIME_TYPE "application/x-mvnet-project"

/* Whether the file starts as a project does. Never reads from a pipe. */
gboolean mv_zip_is_project (const char *path);

/* Writes a container in memory. The same input gives the same bytes. */
typedef struct _MvZip MvZip;

MvZip *mv_zip_new (void);
void mv_zip_add (MvZip *self, const char *name, const char *text);

/* An entry in pieces, which must add up to `length`. */
void mv_zip_begin (MvZip *self, const char *name, gsize length);
void mv_zip_append (MvZip *self, const char *data, gsize length);

/* Frees `self`, and reports the first failure of any step. */
GBytes *mv_zip_finish (MvZip *self, GError **error);

/* As much of a damaged entry as can be unpacked, unchecked, in place of what `part` holds. */
void mv_zip_scrape (const char *path, const char *name, GString *part, const MvProgress *progress);

/* Appends each named entry to its part, and sets its flag in `whole` if it passes its checksum.
 * Fails at any damage, but reads on. An error's message gives the first cause alone, without the
 * file. Both readers stop early once cancelled, which the caller has to ask about. */
gboolean mv_zip_read (const char *path, const char *const *names, GString *const *parts,
                      gboolean *whole, const MvProgress *progress, GError **error);
