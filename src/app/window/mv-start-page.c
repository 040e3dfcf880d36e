#include "app/window/mv-start-page.h"

#include "app/window/mv-recent.h"

#include <string.h>

struct _MvStartPage {
  AdwBin parent_instance;
  AdwPreferencesGroup *recent;
  GtkWidget *open_button, *newest;
};

G_DEFINE_FINAL_TYPE (MvStartPage, mv_start_page, ADW_TYPE_BIN)

static char *
describe_place (const char *const *paths)
{
  g_autofree char *folder = g_path_get_dirname (paths[0]);
  g_autofree char *shown = g_filename_display_name (folder);
  g_autofree char *home = g_filename_display_name (g_get_home_dir ());
  gboolean at_home = g_str_has_prefix (shown, home) && strchr ("/", shown[strlen (home)]);
  GString *text = g_string_new (at_home ? "~" : "");

  g_string_append (text, shown + (at_home ? strlen (home) : 0));
  for (guint i = 0; paths[1] != NULL && paths[i] != NULL; i++) {
    g_autofree char *name = g_filename_display_basename (paths[i]);

    g_string_append_printf (text, i == 0 ? " · %s" : ", %s", name);
  }
  return g_string_free (text, FALSE);
}

static GtkWidget *
create_row (const char *const *paths)
{
  g_autofree char *name = mv_recent_name (paths);
  g_autofree char *place = describe_place (paths);
  g_autofree char *title = g_markup_escape_text (name, -1);
  g_autofree char *subtitle = g_markup_escape_text (place, -1);

  return g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle, "activatable",
                       TRUE, "action-target", g_variant_new_bytestring_array (paths, -1),
                       "action-name", "win.open-paths", NULL);
}

/* Enter goes on with the last work, or else opens files. */
static void
map (GtkWidget *widget)
{
  const MvStartPage *self = MV_START_PAGE (widget);

  GTK_WIDGET_CLASS (mv_start_page_parent_class)->map (widget);
  gtk_widget_grab_focus (self->newest ? self->newest : self->open_button);
}

static void
mv_start_page_class_init (MvStartPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/example/MvNet/mv-start-page.ui");
  gtk_widget_class_bind_template_child (widget_class, MvStartPage, recent);
  gtk_widget_class_bind_template_child (widget_class, MvStartPage, open_button);
  widget_class->map = map;
}

static void
mv_start_page_init (MvStartPage *self)
{
  g_autoptr (GPtrArray) entries = mv_recent_list ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_visible (GTK_WIDGET (self->recent), entries->len > 0);
  for (guint i = 0; i < entries->len; i++) {
    GtkWidget *row = create_row (entries->pdata[i]);

    adw_preferences_group_add (self->recent, row);
    self->newest = i == 0 ? row : self->newest;
  }
}
