/* What a layout adds to the window: one MvLayoutUi, and one line in mv-layout-ui.c. */
#pragma once
#include "views/base/mv-plot.h"

/* All but the first are optional. */
typedef struct {
  GType (*get_layout_type) (void);

  /* For the sidebar, above the controls that are derived from the shown layout's options. */
  GtkWidget *(*create_controls) (MvWorkspace *workspace);

  /* Called once for each workbench, whichever layout is shown. `panes` is its own action group. */
  void (*add_actions) (GtkWidget *workbench, GActionMap *panes, MvWorkspace *workspace);

  /* What screen readers are told about the picture whenever it is new. */
  char *(*describe) (MvLayout *layout);

  /* For the graph canvas. What must last between events belongs in the layout's scene layer: see
   * mv_scene_layers_get(). */
  const MvPlotHandlers *handlers;
} MvLayoutUi;

/* That of the shown layout. It is blank if the layout adds nothing. */
const MvLayoutUi *mv_layout_ui_find (MvWorkspace *workspace);

/* Calls every add_actions(). */
void mv_layout_ui_add_actions (GtkWidget *workbench, GActionMap *panes, MvWorkspace *workspace);

/* The sidebar's sections for the overlays that work under many layouts, and whether each is in use.
 * Under a layout without a ground, surfaces are there only while a switch for the map is on. */
GtkWidget *mv_surface_controls_new (MvWorkspace *workspace);
guint mv_surface_controls_count_uses (MvSession *session);
GtkWidget *mv_spike_controls_new (MvWorkspace *workspace);
guint mv_spike_controls_count_uses (MvSession *session);
