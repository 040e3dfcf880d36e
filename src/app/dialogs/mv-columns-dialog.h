/* Every node column: whether nodes are compared by it, and its kind. */
#pragma once
#include "views/base/mv-workspace.h"

#include <adwaita.h>

#define MV_TYPE_COLUMNS_DIALOG (mv_columns_dialog_get_type ())
G_DECLARE_FINAL_TYPE (MvColumnsDialog, mv_columns_dialog, MV, COLUMNS_DIALOG, AdwWindow)

void mv_columns_dialog_present (GtkWindow *parent, MvWorkspace *workspace);

/* Reads a column of the whole network as another kind, or says why it cannot. */
void mv_columns_change_kind (GtkWidget *parent, MvWorkspace *workspace, gboolean of_edges,
                             const MvColumn *whole, MvKind kind);
