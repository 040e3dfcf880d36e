/* The registry of layouts. */
#pragma once
#include "layout/mv-layout.h"

/* Their names, with a space before each. */
extern const char mv_layout_names[];

/* A session with one group for each layout, in the order of the menu, and those of the results. */
MvSession *mv_layouts_new_session (void);

/* The layout that the appearance option "layout" names, or the first if it names none. */
MvLayout *mv_layouts_get_shown (MvSession *session);

/* Without a main loop: runs the shown layout now, unless it is settled. It finds the clusters
 * first if it needs them. `report` may be NULL; for a settled layout that needs no preparing it
 * receives just the figures of mv-quality.h. */
void mv_layouts_settle (MvSession *session, GString *report);

/* The same, but FALSE once cancelled. */
gboolean mv_layouts_settle_with (MvSession *session, GString *report, MvProgress *progress);
