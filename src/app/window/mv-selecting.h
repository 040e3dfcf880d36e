/* What can be done with the selection beyond changing it by hand. */
#pragma once
#include "views/base/mv-workspace.h"

/* Selects a shortest path between the two selected nodes. */
void mv_selecting_find_path (MvWorkspace *workspace);

/* Dialogs: one saves the selection as a column, and one compares two groups with each other. */
void mv_selecting_ask_to_save (GtkWidget *parent, MvWorkspace *workspace);
void mv_selecting_ask_to_compare (GtkWidget *parent, MvWorkspace *workspace);
