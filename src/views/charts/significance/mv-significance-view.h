/* The significance table. */
#pragma once
#include "views/base/mv-rows.h"

#define MV_TYPE_SIGNIFICANCE_VIEW (mv_significance_view_get_type ())
G_DECLARE_FINAL_TYPE (MvSignificanceView, mv_significance_view, MV, SIGNIFICANCE_VIEW, MvRows)

GtkWidget *mv_significance_view_new (MvWorkspace *workspace);

/* The sentence that stands above the table. It follows the workspace by itself. */
GtkWidget *mv_significance_view_create_sentence (MvWorkspace *workspace);

/* A note that says when p is optimistic, and is otherwise empty. */
GtkWidget *mv_significance_view_create_caution (MvWorkspace *workspace);
