/* The graph canvas: the network in the shown layout. */
#pragma once
#include "layout/mv-compare-session.h"
#include "views/base/mv-plot.h"

GtkWidget *mv_graph_view_new (MvWorkspace *workspace);

/* A second view that shows `compare_session`, as `runner` lays it out, beside `first` and in its
 * frame. The two must last until mv_graph_view_part() has been called on `first`. */
GtkWidget *mv_graph_view_new_second (GtkWidget *first, MvCompareSession *compare_session,
                                     MvRunner *runner);
void mv_graph_view_part (GtkWidget *first);
