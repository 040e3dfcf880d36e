/* The significance table. */
#pragma once
#include "views/base/mv-rows.h"

#define MV_TYPE_TABLE_VIEW (mv_table_view_get_type ())
G_DECLARE_FINAL_TYPE (MvTableView, mv_table_view, MV, TABLE_VIEW, MvRows)

GtkWidget *mv_table_view_new (MvWorkspace *workspace);

/* The sentence that stands above the table. It follows the workspace by itself. */
GtkWidget *mv_table_view_create_sentence (MvWorkspace *workspace);

/* A note that says when p is optimistic, and is otherwise empty. */
GtkWidget *mv_table_view_create_caution (MvWorkspace *workspace);
