/* Controls derived from an option group's table. Each follows its option, undo included. */
#pragma once
#include "model/data/mv-network.h"
#include "model/session/mv-options.h"

#include <gtk/gtk.h>

/* The bare control, with the option's label as its accessible name. Columns are those of the
 * group's session, or of the network given to mv_control_use_network(). */
GtkWidget *mv_control_new (MvOptions *group, const char *name);

/* The control with its visible label. */
GtkWidget *mv_control_new_row (MvOptions *group, const char *name);

/* A row for a real option whose sensible range comes from the data. */
GtkWidget *mv_control_new_slider (MvOptions *group, const char *name, GtkAdjustment *range);

/* A row for each option that has a control, the advanced ones folded away. */
GtkWidget *mv_control_new_list (MvOptions *group);

/* Any control, laid out as those rows are. */
GtkWidget *mv_control_label (const char *label, GtkWidget *control);

/* For a group outside any session. */
void mv_control_use_network (MvOptions *group, const MvNetwork *network);

/* For a control over a list of names, which may be NULL: the list without `name`, and then with it
 * at the end if it is `wanted`. */
GStrv mv_names_toggle (const char *const *names, const char *name, gboolean wanted);
