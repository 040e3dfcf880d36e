/* What can be done to the attribute ring and its picked blocks, as the actions "ring". */
#pragma once
#include "layout/ring/mv-ring-edit.h"
#include "views/base/mv-workspace.h"

/* NULL unless the ring is the layout on show. */
MvRingLayout *mv_ring_get_shown (MvWorkspace *workspace);

/* Picks blocks, and selects the nodes that are linked to any of them. */
void mv_ring_pick (MvWorkspace *workspace, const MvBitset *blocks);

/* They are enabled as far as they apply. "ring.rename" takes the new name; "panes.rename-group"
 * asks for it. */
void mv_ring_add_actions (GtkWidget *workbench, GActionMap *panes, MvWorkspace *workspace);

/* A menu of them all, for the ring as it is now. */
GMenuModel *mv_ring_create_menu (MvWorkspace *workspace);

/* The sidebar's buttons: a search that adds attributes, and that menu. */
GtkWidget *mv_ring_create_buttons (MvWorkspace *workspace);
