/* What GSettings keeps from one run to the next: the style, and the size of the window. A program
 * that was copied without its schema works too, and forgets them. */
#pragma once
#include <adwaita.h>

/* Adds the action "style", which is "system", "light" or "dark". Call it at startup. */
void mv_preferences_start (GtkApplication *application);

void mv_preferences_restore_window (GtkApplication *application, GtkWindow *window);
void mv_preferences_save_window (GtkApplication *application, GtkWindow *window);
