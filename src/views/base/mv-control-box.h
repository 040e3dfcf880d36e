/* An upright box of controls that follows a workspace. It is the first member of a plain struct,
 * which lives as long as the widget does, so the controls need no GObject type of their own. */
#pragma once
#include "views/base/mv-workspace.h"

typedef struct {
  GtkWidget *widget;
  MvWorkspace *workspace;
  MvSession *session;
  GDestroyNotify clear; /* optional: frees what the struct holds */
} MvControlBox;

/* A zeroed struct of `size` bytes. */
gpointer mv_control_box_new (MvWorkspace *workspace, gsize size);

/* Calls `func (self, …)` on a signal, until the widget goes. */
void mv_control_box_connect (gpointer self, gpointer instance, const char *signal, GCallback func);

/* Adds the rows that follow, up to a NULL, and returns the widget. Calls `update (self, news)` now,
 * with all news, and on each change of the workspace. */
GtkWidget *mv_control_box_finish (gpointer self, GCallback update, ...) G_GNUC_NULL_TERMINATED;

/* The spin button of an option whose 0 means "Auto", and reads so. */
GtkWidget *mv_auto_spin_new (MvOptions *group, const char *option);
