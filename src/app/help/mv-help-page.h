/* One page of the manual as widgets, made from its Markdown by md4c.
 *
 * The signal "follow" gives the address of a link within the manual when the user takes it. */
#pragma once
#include <gtk/gtk.h>

#define MV_TYPE_HELP_PAGE (mv_help_page_get_type ())
G_DECLARE_FINAL_TYPE (MvHelpPage, mv_help_page, MV, HELP_PAGE, GtkBox)

/* `address` must be that of a page: see mv-manual.h. */
MvHelpPage *mv_help_page_new (const char *address);

/* The heading that has this anchor, spelt as on GitHub, or NULL. */
GtkWidget *mv_help_page_find_heading (MvHelpPage *self, const char *anchor);
