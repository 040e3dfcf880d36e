/* The tabs Nodes and Edges: a table with its menus and its tools. */
#pragma once
#include "views/base/mv-workspace.h"

/* Each returns the page, and sets the table's canvas and what stands beside the tabs. */
GtkWidget *mv_sheet_page_new_nodes (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools);
GtkWidget *mv_sheet_page_new_edges (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools);
