/* A GtkPaned whose position is a real option. */
#pragma once
#include "model/session/mv-options.h"

#include <gtk/gtk.h>

/* With `fixed`, the first child keeps its size as the window changes, and the option is that size.
 * Otherwise it is the first child's share, or 0 to share by the children's wishes. `option` must be
 * static. */
GtkWidget *mv_divider_new (GtkOrientation orientation, gpointer start, gpointer end,
                           MvOptions *group, const char *option, gboolean fixed);
