/* The pages and pictures of docs/, which build-aux/bundle-manual.py compiles into the program.
 * An address is a path from docs/, and may end in an anchor: "files.md#limits". */
#pragma once
#include <gtk/gtk.h>

typedef struct {
  char *address, *title;
} MvManualPage;

/* Every MvManualPage, in reading order. */
GArray *mv_manual_list (void);

/* The Markdown of a page, which lasts as long as the program, or NULL if there is no such page. */
const char *mv_manual_get_text (const char *address);

/* NULL if there is no such picture. */
GdkTexture *mv_manual_load_picture (const char *address);

/* The address that `link` leads to from the page `from`, or NULL if it is not in the manual. */
char *mv_manual_resolve (const char *from, const char *link);

/* Whether the page has every word of `query`, whatever the case. */
gboolean mv_manual_matches (const char *address, const char *query);
