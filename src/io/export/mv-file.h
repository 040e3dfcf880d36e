/* Writing a file so that a failure never harms the one that is there. */
#pragma once
#include <glib.h>

/* Writes beside the file, syncs, and renames. Follows symbolic links; keeps the old file's
 * permissions, owner, extended attributes and hard links; and refuses one that is read-only. Fails
 * with MV_ERROR_INPUT, naming the cause. */
gboolean mv_file_replace (const char *path, const void *data, gsize length, GError **error);

/* A line of text that differs once the file has been changed or replaced; NULL if there is no file.
 */
char *mv_file_dup_stamp (const char *path);
