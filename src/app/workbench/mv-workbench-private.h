/* What the workbench shares with the file of its actions. */
#pragma once
#include "app/workbench/mv-panes.h"
#include "app/workbench/mv-workbench.h"

struct _MvWorkbench {
  GtkBox parent_instance;
  MvWorkspace *workspace;
  GSimpleActionGroup *actions;
  MvPane *panes[MV_N_PANES];
  GtkWidget *search, *sidebar;
  GtkWidget *dividers[3]; /* inner ones first */
};

/* The name of the option, and of the action, that shows a pane. */
char *mv_workbench_dup_show_option (MvPane *pane);

/* mv-workbench-actions.c: fills `actions` and binds their keys, once there are panes. */
void mv_workbench_add_actions (MvWorkbench *self);
