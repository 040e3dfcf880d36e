/* Building menus in code. */
#pragma once
#include <gio/gio.h>

/* `key` is shown beside the label, and may be NULL. */
void mv_menu_add_item (GMenu *menu, const char *label, const char *action, const char *key);

/* For names from the data, in which an underscore marks no mnemonic. */
void mv_menu_add_named (GMenu *menu, const char *name, const char *action, GVariant *target);

/* A section when `label` is NULL, else a submenu. The parent holds it. */
GMenu *mv_menu_add_part (GMenu *parent, const char *label);
