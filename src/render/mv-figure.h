/* Pictures of a session without a display. The layout and the clusters are computed first if they
 * are due, so give a worker a session of its own: see mv_session_copy(). */
#pragma once
#include "model/session/mv-session.h"
#include "render/paint/mv-picture.h"

#define MV_FIGURE_FONT "Cantarell, Sans"
#define MV_FIGURE_FONT_SIZE 13

/* The views, for `--view` and for menus. The last is all five together. */
extern const MvChoice mv_figure_views[];

/* The bytes of a file named `path`: see mv_picture_render(). An unknown view is
 * MV_ERROR_USAGE. */
GBytes *mv_figure_render (MvSession *session, const char *view, const MvTheme *theme, MvPage page,
                          const char *path, GError **error);

/* Fails with MV_ERROR_USAGE if a setting names something that the picture would leave out. */
gboolean mv_figure_check (MvSession *session, GError **error);

/* Writes such a file, and replaces it in one step. */
gboolean mv_figure_write (MvSession *session, const char *view, const MvTheme *theme, MvPage page,
                          const char *path, GError **error);
