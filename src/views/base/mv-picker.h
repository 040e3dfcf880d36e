/* A button that opens a searchable list. The list is asked for on each opening, so a picker over
 * thousands of columns costs nothing until then. Emits "picked" (guint place, string text). */
#pragma once
#include <adwaita.h>

#define MV_TYPE_PICKER (mv_picker_get_type ())
G_DECLARE_FINAL_TYPE (MvPicker, mv_picker, MV, PICKER, AdwBin)

typedef GStrv (*MvListFunc) (gpointer data);

/* `name` is the accessible name. `data` must live as long as the picker. */
GtkWidget *mv_picker_new (const char *name, MvListFunc list, gpointer data);

/* What the button shows: a text with an arrow, or an icon. */
void mv_picker_set_text (MvPicker *self, const char *text);
void mv_picker_set_icon (MvPicker *self, const char *icon);
