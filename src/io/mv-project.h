/* Project files: one zip that holds every option group of a session. See docs/project-format.md. */
#pragma once
#include "model/mv-session.h"

/* Writes the result of mv_session_copy_groups(). The file is replaced in one step, or not at all.
 * Safe on any thread. */
gboolean mv_project_write (const GPtrArray *groups, const char *path, GError **error);

/* Fills a new session. Options that the file lacks keep their defaults. */
gboolean mv_project_read (MvSession *session, const char *path, GError **error);
