/* Exporting or copying a picture of any view, with a preview. */
#pragma once
#include "views/base/mv-workspace.h"

/* `view` is an id of mv_figure_views, and the size is that to start from. */
void mv_picture_dialog_show (GtkWidget *parent, MvWorkspace *workspace, const char *view, int width,
                             int height);
