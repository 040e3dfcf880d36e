/* The container of project files: a zip whose first entry, "mimetype", is stored uncompressed. */
#pragma once
#include <glib.h>

#define MV_PROJECT_MIME_TYPE "application/x-mvnet-project"

/* Whether the file starts as a project does. Never reads from a pipe. */
gboolean mv_zip_is_project (const char *path);

/* `names` ends with NULL, and `parts` has the content of each. The same input gives the same bytes.
 */
GBytes *mv_zip_pack (const char *const *names, GString *const *parts, GError **error);

/* As much of a damaged entry as can be unpacked, unchecked, in place of what `part` holds. */
void mv_zip_scrape (const char *path, const char *name, GString *part);

/* Appends each named entry to its part, and sets its flag in `whole` if it passes its checksum.
 * Fails at any damage, but reads on. An error's message gives the first cause alone, without the
 * file. */
gboolean mv_zip_read (const char *path, const char *const *names, GString *const *parts,
                      gboolean *whole, GError **error);
