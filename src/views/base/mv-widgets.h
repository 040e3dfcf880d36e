/* Small widgets, made with their accessible names. */
#pragma once
#include <gtk/gtk.h>

/* Sets the accessible name, and the tooltip unless `help` is NULL. Returns the widget. */
GtkWidget *mv_widget_name (GtkWidget *widget, const char *name, const char *help);

/* What a screen reader says after the name, in place of the tooltip. */
void mv_widget_describe (GtkWidget *widget, const char *text);

/* A flat button with an icon. `action` is a detailed action name, or NULL. */
GtkWidget *mv_icon_button_new (const char *icon, const char *name, const char *action);
GtkWidget *mv_menu_button_new (const char *icon, const char *name, GMenuModel *menu);

/* Flush left, and cut short rather than widen its parent. `css_class` may be NULL. */
GtkWidget *mv_label_new (const char *text, const char *css_class);

/* The same, but wrapped instead. */
GtkWidget *mv_paragraph_new (const char *text, const char *css_class);

/* A check button with a count at its right. */
GtkWidget *mv_counted_check_new (const char *text, guint count);

/* A box of the children that follow, up to a NULL. */
GtkWidget *mv_box_new (GtkOrientation orientation, int spacing, ...) G_GNUC_NULL_TERMINATED;
void mv_box_clear (GtkWidget *box);

/* Gives a label its text and one style class, which may be NULL, in place of those that it had. */
void mv_label_show (gpointer label, const char *text, const char *css_class);

/* Loops over the children of a widget, as in `for (MV_EACH_CHILD (row, list))`. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define MV_EACH_CHILD(child, parent)                                                               \
  GtkWidget *child = gtk_widget_get_first_child (parent);                                          \
  child != NULL;                                                                                   \
  child = gtk_widget_get_next_sibling (child)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Scrolls upright only. */
GtkWidget *mv_scroller_new (GtkWidget *child);

/* Whether it is wholly above or below what its scroller shows, or is about to show. */
gboolean mv_widget_is_scrolled_away (GtkWidget *widget);

/* Within its scroller, once it has its new size. */
void mv_widget_scroll_into_sight (GtkWidget *widget);

/* Has an expander scroll into sight when it is unfolded, and returns it; and a folded one that
 * does. */
GtkWidget *mv_expander_scroll_on_unfolding (GtkWidget *expander);
GtkWidget *mv_expander_new (const char *label, GtkWidget *child);

/* Shows each GtkStringObject of a list as a label that may be cut short. */
GtkListItemFactory *mv_text_factory_new (void);

/* Names each row of a signal factory after its GtkStringObject. */
void mv_factory_name_items (GtkListItemFactory *factory);

/* Both take over `texts`. The second may be narrower than its longest text. */
GtkWidget *mv_drop_down_new_wide (GtkStringList *texts);
GtkWidget *mv_drop_down_new (GtkStringList *texts);
