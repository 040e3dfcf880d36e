/* The findings, or the attributes ranked by assortativity. Choosing a row shows its evidence. */
#pragma once
#include "views/base/mv-rows.h"

GtkWidget *mv_ties_list_new (MvWorkspace *workspace, gboolean ranking);
