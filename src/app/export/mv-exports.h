/* The window's three ways to export. A size is in pixels of the screen. */
#pragma once
#include "render/mv-view.h"
#include "views/base/mv-workspace.h"

/* Exporting or copying a picture of any view, with a preview. It starts from this view and size. */
void mv_picture_dialog_show (GtkWidget *parent, MvWorkspace *workspace, const MvViewKind *view,
                             int width, int height);

/* Exporting the network, or exporting or copying a table. It starts from this view's data. */
void mv_data_dialog_show (GtkWidget *parent, MvWorkspace *workspace, const MvViewKind *view);

/* Asks only for a file, and writes a view to it as it looks on the screen. */
void mv_quick_export (GtkWidget *parent, MvWorkspace *workspace, const MvViewKind *view, int width,
                      int height);
