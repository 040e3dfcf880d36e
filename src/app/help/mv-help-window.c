#include "app/help/mv-help-window.h"

#include "app/help/mv-help-page.h"
#include "app/help/mv-manual.h"
#include "views/base/mv-widgets.h"

typedef struct {
  guint page;
  double scroll;
} Place;

struct _MvHelpWindow {
  AdwWindow parent_instance;

  AdwWindowTitle *title;
  GtkEditable *search;
  GtkListBox *contents;
  GtkScrolledWindow *scroller;
  AdwClamp *holder;

  GArray *pages;
  GArray *trail; /* the places that Back returns to */
  Place place;
  GtkWidget *heading; /* to scroll to, rather than to `place.scroll` */
  char *wanted;       /* by a link that `idle` will follow */
  guint idle;
};

G_DEFINE_FINAL_TYPE (MvHelpWindow, mv_help_window, ADW_TYPE_WINDOW)

static const MvManualPage *
get_page (const MvHelpWindow *self, guint index)
{
  return &g_array_index (self->pages, MvManualPage, index);
}

static gboolean
scroll_when_laid_out (GtkWidget *page, GdkFrameClock *clock, gpointer data)
{
  MvHelpWindow *self = data;
  double y = self->place.scroll;

  if (gtk_widget_get_height (page) == 0)
    return G_SOURCE_CONTINUE;
  if (self->heading != NULL)
    gtk_widget_translate_coordinates (self->heading, page, 0, 0, NULL, &y);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), y);
  return G_SOURCE_REMOVE;
}

static void on_follow (MvHelpWindow *self, const char *address);

/* `anchor` may be NULL. */
static void
show_place (MvHelpWindow *self, Place place, const char *anchor)
{
  MvHelpPage *page = mv_help_page_new (get_page (self, place.page)->address);

  self->place = place;
  self->heading = anchor ? mv_help_page_find_heading (page, anchor) : NULL;
  g_signal_connect_swapped (page, "follow", G_CALLBACK (on_follow), self);
  gtk_widget_add_tick_callback (GTK_WIDGET (page), scroll_when_laid_out, self, NULL);
  adw_clamp_set_child (self->holder, GTK_WIDGET (page));
  adw_window_title_set_subtitle (self->title, get_page (self, place.page)->title);
  gtk_list_box_select_row (self->contents,
                           gtk_list_box_get_row_at_index (self->contents, (int) place.page));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "help.back", self->trail->len > 0);
}

static void
go_to (MvHelpWindow *self, guint page, const char *anchor)
{
  self->place.scroll =
      gtk_adjustment_get_value (gtk_scrolled_window_get_vadjustment (self->scroller));
  g_array_append_val (self->trail, self->place);
  show_place (self, (Place){ page }, anchor);
}

/* From the scroller itself, Tab would pass over the links. */
static void
focus_page (MvHelpWindow *self)
{
  gtk_widget_grab_focus (gtk_scrolled_window_get_child (self->scroller));
}

static void
follow (gpointer data)
{
  MvHelpWindow *self = data;
  g_auto (GStrv) parts = g_strsplit (self->wanted, "#", 2);

  self->idle = 0;
  focus_page (self);
  for (guint i = 0; i < self->pages->len; i++)
    if (g_str_equal (get_page (self, i)->address, parts[0]))
      go_to (self, i, parts[1]);
}

/* The link's label is still at work, so it cannot be replaced yet. */
static void
on_follow (MvHelpWindow *self, const char *address)
{
  g_free (self->wanted);
  self->wanted = g_strdup (address);
  if (self->idle == 0)
    self->idle = g_idle_add_once (follow, self);
}

static void
go_back (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MvHelpWindow *self = MV_HELP_WINDOW (widget);
  Place place = g_array_index (self->trail, Place, self->trail->len - 1);

  g_array_set_size (self->trail, self->trail->len - 1);
  focus_page (self);
  show_place (self, place, NULL);
}

static void
on_row_selected (MvHelpWindow *self, GtkListBoxRow *row)
{
  if (row != NULL && (guint) gtk_list_box_row_get_index (row) != self->place.page)
    go_to (self, gtk_list_box_row_get_index (row), NULL);
}

static gboolean
is_match (GtkListBoxRow *row, gpointer data)
{
  const MvHelpWindow *self = data;

  return mv_manual_matches (get_page (self, gtk_list_box_row_get_index (row))->address,
                            gtk_editable_get_text (self->search));
}

static void
on_search_changed (MvHelpWindow *self)
{
  gtk_list_box_invalidate_filter (self->contents);
}

/* Opens the first page that matches. */
static void
on_search_activated (MvHelpWindow *self)
{
  for (guint i = 0; i < self->pages->len; i++) {
    GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->contents, (int) i);

    if (is_match (row, self)) {
      gtk_list_box_select_row (self->contents, row);
      focus_page (self);
      return;
    }
  }
}

static void
focus_search (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (MV_HELP_WINDOW (widget)->search));
}

static void
dispose (GObject *object)
{
  MvHelpWindow *self = MV_HELP_WINDOW (object);

  g_clear_handle_id (&self->idle, g_source_remove);
  G_OBJECT_CLASS (mv_help_window_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  MvHelpWindow *self = MV_HELP_WINDOW (object);

  g_array_unref (self->pages);
  g_array_unref (self->trail);
  g_free (self->wanted);
  G_OBJECT_CLASS (mv_help_window_parent_class)->finalize (object);
}

static void
mv_help_window_class_init (MvHelpWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  G_OBJECT_CLASS (klass)->finalize = finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/MvNet/mv-help-window.ui");
  gtk_widget_class_bind_template_child (widget_class, MvHelpWindow, title);
  gtk_widget_class_bind_template_child (widget_class, MvHelpWindow, search);
  gtk_widget_class_bind_template_child (widget_class, MvHelpWindow, contents);
  gtk_widget_class_bind_template_child (widget_class, MvHelpWindow, scroller);
  gtk_widget_class_bind_template_child (widget_class, MvHelpWindow, holder);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_activated);
  gtk_widget_class_bind_template_callback (widget_class, focus_page);
  gtk_widget_class_install_action (widget_class, "help.back", NULL, go_back);
  gtk_widget_class_install_action (widget_class, "help.search", NULL, focus_search);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Left, GDK_ALT_MASK, "help.back", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_f, GDK_CONTROL_MASK, "help.search",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

/* By itself, GTK scrolls with the arrow keys only while Ctrl is held. */
static void
add_scroll_key (MvHelpWindow *self, guint key, GtkScrollType step)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new_with_arguments (gtk_keyval_trigger_new (key, 0),
                                       gtk_signal_action_new ("scroll-child"), "(ib)", step,
                                       FALSE));
  gtk_widget_add_controller (GTK_WIDGET (self->scroller), keys);
}

static void
mv_help_window_init (MvHelpWindow *self)
{
  self->pages = mv_manual_list ();
  self->trail = g_array_new (FALSE, FALSE, sizeof (Place));
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < self->pages->len; i++) {
    const char *title = get_page (self, i)->title;
    GtkWidget *row =
        g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", mv_label_new (title, NULL), NULL);

    gtk_list_box_append (self->contents, mv_widget_name (row, title, NULL));
  }
  gtk_list_box_set_filter_func (self->contents, is_match, self, NULL);
  add_scroll_key (self, GDK_KEY_Up, GTK_SCROLL_STEP_UP);
  add_scroll_key (self, GDK_KEY_Down, GTK_SCROLL_STEP_DOWN);
  show_place (self, (Place){ 0 }, NULL);
  focus_page (self);
}
