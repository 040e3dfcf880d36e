/* Makes a network from texts, tags or a table, with a live count of what would come of it.
 *
 * A result with the same nodes replaces the edges in one undo step. One with other nodes opens in a
 * window of its own. */
#pragma once
#include "views/base/mv-workspace.h"

#include <adwaita.h>

void mv_derive_dialog_present (GtkWindow *parent, MvWorkspace *workspace);

/* The same with the method "topics", which adds a column and colours the nodes by it. */
void mv_derive_dialog_present_topics (GtkWindow *parent, MvWorkspace *workspace);
