/* Widgets for whatever splits the nodes into parts. Each has to be told when to show something new.
 */
#pragma once
#include "layout/layers/mv-division.h"
#include "views/base/mv-workspace.h"

/* Sets a column option of `group`, and in the same step resets the options named in `dependents`,
 * which is static and ends with NULL. It shows the column in use, which may have been guessed. */
GtkWidget *mv_division_picker_new (MvOptions *group, const char *option,
                                   const char *const *dependents);
void mv_division_picker_show (GtkWidget *picker, MvOptions *group, const char *option,
                              const MvDivision *parts);

/* A notice, with an offer to set the option "keep-largest". It is invisible without a notice. */
GtkWidget *mv_offer_new (MvOptions *group);
void mv_offer_show (GtkWidget *offer, const char *notice, gboolean too_many);

typedef enum {
  MV_PART_SELECT,
  MV_PART_HIDE,
  MV_PART_SOLO,
} MvPartAction;

typedef void (*MvPartFunc) (gpointer data, guint part, MvPartAction action,
                            GdkModifierType modifiers);

/* A row for each part, with its name and count. With `layered`, the last is on top, and each has
 * buttons to hide it and to show it alone. `data` must live as long as the list. */
GtkWidget *mv_part_list_new (gboolean layered, MvPartFunc func, gpointer data);
void mv_part_list_show (GtkWidget *list, guint n_parts, const char *const *labels,
                        const guint *counts, guint32 hidden);
