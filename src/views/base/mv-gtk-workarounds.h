/* Repairs for faults of GTK 4.8 that could show in any window or dialog. */
#pragma once

/* Call it once, before the first window is made. */
void mv_gtk_workarounds_install (void);
