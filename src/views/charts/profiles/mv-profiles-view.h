/* Parallel coordinates. Dragging along an axis brushes a range; dragging its title moves it. */
#pragma once
#include "views/base/mv-canvas.h"

#define MV_TYPE_PROFILES_VIEW (mv_profiles_view_get_type ())
G_DECLARE_FINAL_TYPE (MvProfilesView, mv_profiles_view, MV, PROFILES_VIEW, MvCanvas)

GtkWidget *mv_profiles_view_new (MvWorkspace *workspace);

/* A button that adds an axis. It must not outlive the view. */
GtkWidget *mv_profiles_view_create_adder (MvProfilesView *self);
