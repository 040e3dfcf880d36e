/* Every node column: whether nodes are compared by it, and its kind. */
#pragma once
#include "views/base/mv-workspace.h"

#include <adwaita.h>

void mv_columns_dialog_present (GtkWindow *parent, MvWorkspace *workspace);

/* Reads a column of the whole network as another kind, or says why it cannot. */
void mv_columns_change_kind (GtkWidget *parent, MvWorkspace *workspace, gboolean of_edges,
                             const MvColumn *whole, MvKind kind);
