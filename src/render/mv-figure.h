/* Pictures of a session, without a display. */
#pragma once
#include "model/mv-session.h"

/* Draws `view` ("graph", "mds", "bars", "profiles" or "ties") to a .png, .svg or .pdf file,
 * computing first whatever is unsettled. An unknown view or ending is MV_ERROR_USAGE. */
gboolean mv_figure_export (MvSession *session, const char *view, int width, int height,
                           const char *path, GError **error);
