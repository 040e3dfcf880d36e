/* What was opened lately. GtkRecentManager keeps single files, but a network may take several, so
 * we keep a list of our own too. Both stay empty while the desktop's file history is off. */
#pragma once
#include <gio/gio.h>

/* Lists of paths (GStrv), newest first, whose files all still exist. */
GPtrArray *mv_recent_list (void);
void mv_recent_add (const char *const *paths);
void mv_recent_clear (void);

/* Makes a section of a menu list them, with the action "win.open-paths". */
void mv_recent_fill_menu (GMenu *section);

/* A name for what these files hold: "cora" for cora/nodes.csv and cora/edges.csv. */
char *mv_recent_name (const char *const *paths);
