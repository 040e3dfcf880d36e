#include "views/base/mv-menus.h"

void
mv_menu_add_item (GMenu *menu, const char *label, const char *action, const char *key)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, action);

  if (key != NULL)
    g_menu_item_set_attribute (item, "accel", "s", key);
  g_menu_append_item (menu, item);
}

void
mv_menu_add_named (GMenu *menu, const char *name, const char *action, GVariant *target)
{
  g_autoptr (GString) label = g_string_new (name);

  g_string_replace (label, "_", "__", 0);

  g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);

  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

GMenu *
mv_menu_add_part (GMenu *parent, const char *label)
{
  g_autoptr (GMenu) part = g_menu_new ();

  if (label == NULL)
    g_menu_append_section (parent, NULL, G_MENU_MODEL (part));
  else
    g_menu_append_submenu (parent, label, G_MENU_MODEL (part));
  return part;
}
