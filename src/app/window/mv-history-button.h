/* Lists a session's undo steps, and goes to any of them. */
#pragma once
#include "model/session/mv-session.h"

#include <gtk/gtk.h>

/* Gives a menu button that list. `session` may be NULL, which makes the button insensitive. */
void mv_history_button_attach (GtkMenuButton *button, MvSession *session);
