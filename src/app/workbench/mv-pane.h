/* The frame round a view: its title, its own controls, a menu, and a button that maximises it. */
#pragma once
#include <gtk/gtk.h>

#define MV_TYPE_PANE (mv_pane_get_type ())
G_DECLARE_FINAL_TYPE (MvPane, mv_pane, MV, PANE, GtkBox)

/* `id` is the target of the "panes" actions. */
MvPane *mv_pane_new (const char *id, const char *title);
const char *mv_pane_get_id (MvPane *self);

/* Adds to the header, before the menu. */
void mv_pane_add_control (MvPane *self, GtkWidget *control);
void mv_pane_replace_title (MvPane *self, GtkWidget *title);

/* The section of the menu for the view's own items. */
GMenu *mv_pane_get_menu (MvPane *self);

void mv_pane_set_maximised (MvPane *self, gboolean maximised);
