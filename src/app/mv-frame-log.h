/* Debug lines for the benchmarks, with G_MESSAGES_DEBUG=mvnet: each frame's start and length in
 * microseconds, and "all views are filled" after the first frame for which no work was pending. */
#pragma once
#include "views/mv-workspace.h"

/* Lasts as long as the widget. Does nothing while debug lines are off. */
void mv_frame_log_attach (GtkWidget *widget, MvWorkspace *workspace);
