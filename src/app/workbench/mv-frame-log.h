/* With G_MESSAGES_DEBUG=mvnet, logs what the benchmarks read. Times are in microseconds.
 *
 *   frame START WORK LATENCY   LATENCY runs from the input event that the frame answers, or is -1
 *   stall LENGTH WORK          the main loop has not looked at its events for that long
 *   first picture              the network is drawn for the first time
 *   all views are filled       the first frame with no worker running */
#pragma once
#include "views/base/mv-workspace.h"

void mv_frame_log_attach (GtkWidget *widget, MvWorkspace *workspace);
void mv_frame_log_watch_loop (void);
