#include "app/workbench/mv-pane.h"

#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

struct _MvPane {
  GtkBox parent_instance;
  const char *id;
  GtkWidget *header, *controls, *maximise;
  GMenu *own_items;
};

G_DEFINE_FINAL_TYPE (MvPane, mv_pane, GTK_TYPE_BOX)

static void
mv_pane_class_init (MvPaneClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "pane");
}

static void
mv_pane_init (MvPane *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
}

MvPane *
mv_pane_new (const char *id, const char *title)
{
  MvPane *self = g_object_new (MV_TYPE_PANE, NULL);
  g_autofree char *maximise = g_strconcat ("panes.maximise::", id, NULL);
  g_autofree char *export = g_strconcat ("panes.export-figure::", id, NULL);
  g_autofree char *export_data = g_strconcat ("panes.export-data::", id, NULL);
  g_autofree char *hide = g_strconcat ("panes.hide::", id, NULL);
  g_autofree char *menu_name = mv_text_phrase (_ ("Menu of %s"), title);
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) own_items = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (own_items));
  g_menu_append (menu, _ ("_Export Picture…"), export);
  g_menu_append (menu, _ ("Export _Data…"), export_data);
  g_menu_append (menu, _ ("_Hide"), hide);
  self->id = id;
  self->own_items = own_items;
  self->controls = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2);
  self->maximise = mv_icon_button_new ("view-fullscreen-symbolic", _ ("Maximise"), maximise);
  self->header =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, mv_label_new (title, "heading"), self->controls,
                  mv_menu_button_new ("view-more-symbolic", menu_name, G_MENU_MODEL (menu)),
                  self->maximise, NULL);
  mv_widget_describe (self->maximise, title);
  gtk_widget_add_css_class (self->header, "pane-header");
  gtk_box_append (GTK_BOX (self), self->header);

  mv_widget_name (GTK_WIDGET (self), title, NULL);
  return self;
}

const char *
mv_pane_get_id (MvPane *self)
{
  return self->id;
}

void
mv_pane_add_control (MvPane *self, GtkWidget *control)
{
  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  gtk_box_append (GTK_BOX (self->controls), control);
}

void
mv_pane_replace_title (MvPane *self, GtkWidget *title)
{
  gtk_box_remove (GTK_BOX (self->header), gtk_widget_get_first_child (self->header));
  gtk_box_prepend (GTK_BOX (self->header), title);
  gtk_widget_set_hexpand (title, TRUE);
}

GMenu *
mv_pane_get_menu (MvPane *self)
{
  return self->own_items;
}

void
mv_pane_set_maximised (MvPane *self, gboolean maximised)
{
  const char *name = maximised ? _ ("Show All Views") : _ ("Maximise");

  gtk_button_set_icon_name (GTK_BUTTON (self->maximise),
                            maximised ? "view-restore-symbolic" : "view-fullscreen-symbolic");
  mv_widget_name (self->maximise, name, name);
}
