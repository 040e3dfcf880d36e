/* The manual in a window of its own, with its contents and a search. It needs no help viewer. */
#pragma once
#include <adwaita.h>

#define MV_TYPE_HELP_WINDOW (mv_help_window_get_type ())
G_DECLARE_FINAL_TYPE (MvHelpWindow, mv_help_window, MV, HELP_WINDOW, AdwWindow)
