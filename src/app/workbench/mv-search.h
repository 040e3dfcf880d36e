/* The search bar: selects nodes by an expression, or by a part of their label or id. */
#pragma once
#include "views/base/mv-workspace.h"

/* A GtkSearchBar. */
GtkWidget *mv_search_new (MvWorkspace *workspace);

/* Shows it, and gives it the keyboard. */
void mv_search_focus (GtkWidget *bar);
