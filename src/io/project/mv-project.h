/* Project files: one zip that holds every option group of a session. See docs/project-format.md. */
#pragma once
#include "model/session/mv-session.h"
#include "model/util/mv-progress.h"

#define MV_PROJECT_VERSION 1
#define MV_PROJECT_MAX_JSON (64 << 20)

/* The zip's entries: the JSON, the arrays, and the JSON once more. Ends with NULL. */
extern const char *const mv_project_entries[];

/* Both take the result of mv_session_copy_groups(), and are safe on any thread. The file is
 * replaced in one step, or not at all. */
GBytes *mv_project_pack (const GPtrArray *groups, GError **error);
gboolean mv_project_write (const GPtrArray *groups, const char *path, GError **error);

/* Fills a new session. Options that the file lacks keep their defaults. A failure leaves the
 * session as it was. MV_ERROR_DAMAGED names what is lost; mv_project_salvage() then opens the rest.
 * Once cancelled, both fail with G_IO_ERROR_CANCELLED. */
gboolean mv_project_read (MvSession *session, const char *path, MvProgress *progress,
                          GError **error);
gboolean mv_project_salvage (MvSession *session, const char *path, MvProgress *progress,
                             GError **error);
