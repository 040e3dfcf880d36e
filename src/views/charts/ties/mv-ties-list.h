/* The findings, or the attributes ranked by assortativity. Choosing a row shows its evidence. */
#pragma once
#include "views/base/mv-rows.h"

#define MV_TYPE_TIES_LIST (mv_ties_list_get_type ())
G_DECLARE_FINAL_TYPE (MvTiesList, mv_ties_list, MV, TIES_LIST, MvRows)

GtkWidget *mv_ties_list_new (MvWorkspace *workspace, gboolean ranking);
