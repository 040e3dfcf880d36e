/* Holds an entry for a condition or a formula. It offers names and values as they are typed, and
 * underlines a mistake. */
#pragma once
#include "views/base/mv-workspace.h"

#include <adwaita.h>

typedef enum {
  MV_COMPLETE_EDGES = 1 << 0,   /* rather than nodes */
  MV_COMPLETE_WHOLE = 1 << 1,   /* the whole network rather than the shown one */
  MV_COMPLETE_FORMULA = 1 << 2, /* rather than a condition */
} MvCompleteFlags;

/* `entry` is a GtkEntry or a GtkSearchEntry. */
GtkWidget *mv_completer_new (MvWorkspace *workspace, GtkWidget *entry, MvCompleteFlags flags);

/* Underlines the word that `place` characters precede, or nothing for MV_NONE. */
void mv_completer_mark (GtkEditable *entry, guint place);
