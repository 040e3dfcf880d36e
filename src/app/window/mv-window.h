/* A window, which shows the start page or one session. */
#pragma once
#include "model/session/mv-session.h"

#include <adwaita.h>

#define MV_TYPE_WINDOW (mv_window_get_type ())
G_DECLARE_FINAL_TYPE (MvWindow, mv_window, MV, WINDOW, AdwApplicationWindow)

/* Reads GFiles on a worker. The open session stays until they are read and its changes are saved or
 * discarded. */
void mv_window_open_files (MvWindow *self, GListModel *files);

/* Asks about each draft that a crash has left, and opens those that are wanted. */
void mv_window_offer_drafts (MvWindow *self);

/* Shows a network that was made rather than read, in a new window. Returns its session. */
MvSession *mv_window_present_network (const MvNetwork *network, const char *name);
