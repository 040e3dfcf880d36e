/* The widgets of one tab. A view that src/meson.build lists with a second file defines an
 * MvTabPageFunc named mv_NAME_page_new there. Any other view gets one of the two below. */
#pragma once
#include "render/mv-view.h"
#include "views/base/mv-workspace.h"

typedef struct {
  GtkWidget *content;
  GtkWidget
      *tools; /* beside the tabs, where the smallest window leaves about 100 pixels; or NULL */
} MvTabPage;

typedef MvTabPage MvTabPageFunc (MvWorkspace *workspace);

/* Shows the view's picture, and draws it again whenever anything has changed. */
MvTabPage mv_tab_page_new_picture (MvWorkspace *workspace, const MvViewKind *view);

/* Lists a result's table, above a line that says what it was computed on. */
MvTabPage mv_tab_page_new_table (MvWorkspace *workspace, const MvResultKind *result);

/* A menu with the controls of a result's own options, or NULL if it has none. `result` may be NULL.
 */
GtkWidget *mv_tab_page_create_settings (MvWorkspace *workspace, const MvResultKind *result);
