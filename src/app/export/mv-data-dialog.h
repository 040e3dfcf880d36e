/* Exporting the network or a table. */
#pragma once
#include "render/export/mv-output.h"
#include "views/base/mv-workspace.h"

void mv_data_dialog_show (GtkWidget *parent, MvWorkspace *workspace, MvOutputKind kind);
