/* What was opened lately. GtkRecentManager keeps single files, but a network may take several. */
#pragma once
#include <glib.h>

/* Lists of paths (GStrv), newest first, whose files all still exist. */
GPtrArray *mv_recent_list (void);
void mv_recent_add (const char *const *paths);

/* A name for what these files hold: "cora" for cora/nodes.csv and cora/edges.csv. */
char *mv_recent_name (const char *const *paths);
