/* A histogram of the number that makes the layers, on which the cuts are dragged.
 *
 * A click adds a cut, and a right click or a drag off the histogram removes one. On the keyboard,
 * Left and Right move a cut, Page Up and Page Down choose another, Insert or + adds one and Delete
 * removes it. */
#pragma once
#include "layout/layers/mv-layers-layout.h"
#include "views/base/mv-canvas.h"

GtkWidget *mv_cuts_view_new (MvWorkspace *workspace, MvLayersLayout *layout);
