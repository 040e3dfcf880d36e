/* Turns files into a session. */
#pragma once
#include "io/mv-import-options.h"
#include "model/session/mv-session.h"
#include "model/util/mv-progress.h"

/* Reads files that together make one network, recognised by their content. `paths` ends with NULL.
 * A folder or an archive stands for the files in it, unless most are documents: then it gives a
 * node for each, with a column "text" and no edges.
 * Errors name the file, the line and the cause. Once cancelled, it fails with G_IO_ERROR_CANCELLED.
 * Safe on any thread. */
MvNetwork *mv_import (const char *const *paths, MvProgress *progress, GError **error);

/* Whether mv_open() would take these for a project. */
gboolean mv_open_is_project (const char *const *paths);

/* Fills a new session from one project file, or from what mv_import() takes. `is_project` may be
 * NULL. After a failure the session is only good for dropping. */
gboolean mv_open (MvSession *session, const char *const *paths, gboolean *is_project,
                  MvProgress *progress, GError **error);

/* The same with the choices of a new `import_options`, which receives the readers' answers and the
 * previews, even after a failure. See mv_import_options_check_used(). */
MvNetwork *mv_import_with (const char *const *paths, MvImportOptions *import_options,
                           MvProgress *progress, GError **error);
gboolean mv_open_with (MvSession *session, const char *const *paths,
                       MvImportOptions *import_options, gboolean *is_project, MvProgress *progress,
                       GError **error);
