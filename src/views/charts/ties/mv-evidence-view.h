/* The evidence for the chosen finding, to be clicked and brushed; or the selection's cohesion. */
#pragma once
#include "views/base/mv-canvas.h"

GtkWidget *mv_evidence_view_new (MvWorkspace *workspace, gboolean of_selection);
