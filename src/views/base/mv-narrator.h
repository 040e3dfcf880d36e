/* The accessible description of a view that draws itself. A screen reader speaks it when the view
 * takes the focus, and again whenever it changes. */
#pragma once
#include "views/base/mv-workspace.h"

/* From now on the description includes a summary of the selection. */
void mv_narrator_follow_selection (GtkWidget *view, MvWorkspace *workspace);

/* Likewise, with the text of an inscription as the summary. */
void mv_narrator_follow_text (GtkWidget *view, GtkInscription *inscription);

/* What the keyboard is on, or what the view shows; NULL for nothing. It comes before the summary
 * until the selection changes. */
void mv_narrator_say (GtkWidget *view, const char *text);
