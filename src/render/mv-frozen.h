/* The frozen capture of what is shown, from which every export is made. It has a session and
 * results of its own, so one worker can finish what is still due and draw, while the window goes
 * on. */
#pragma once
#include "render/mv-view.h"
#include "render/paint/mv-picture.h"

#define MV_FIGURE_FONT "Cantarell, Sans"
#define MV_FIGURE_FONT_SIZE 13

/* Takes along what `results` has computed, unless that is NULL. Its `progress` may be set. */
MvFrozen *mv_frozen_new (MvSession *session, MvResults *results);
void mv_frozen_free (MvFrozen *self);

/* These fail with G_IO_ERROR_CANCELLED once `progress` is cancelled. */

/* Finds the clusters if the network's picture uses them, and with `layout` settles the layout. */
gboolean mv_frozen_settle (MvFrozen *self, gboolean layout, GError **error);

/* The bytes of a file named `path`: see mv_picture_render(). */
GBytes *mv_frozen_render (MvFrozen *self, const MvViewKind *view, const MvTheme *theme, MvPage page,
                          const char *path, GError **error);

/* Calls mv_network_export() with the shown layout and the nodes' look. */
gboolean mv_frozen_export_network (MvFrozen *self, MvNetworkFormat format, MvPortion portion,
                                   const char *path, GError **error);

/* The choices "light", "dark" and "clear", and the theme for the one at this place. */
extern const MvChoice mv_background_choices[];
MvTheme mv_frozen_make_theme (guint background, const char *font, double font_size);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvFrozen, mv_frozen_free)
