/* Zip and tar archives in memory. Nothing is ever written to disk. */
#pragma once
#include "io/source/mv-source.h"

gboolean mv_archive_is_zip (const MvSource *source);
gboolean mv_archive_is_tar (const MvSource *source);

/* Whether it is a zip with an entry whose path starts with `prefix`. */
gboolean mv_archive_has (const MvSource *archive, const char *prefix);

/* An MvSource for each file, named by its path and not decoded; with `only`, for that path alone.
 * Links are left out, and gzipped files are unpacked. Fails if all that, with what the workbooks
 * among them unpack to, is beyond MV_LIMIT_BYTES. */
GPtrArray *mv_archive_unpack (const MvSource *archive, const char *only, MvProgress *progress,
                              GError **error);
