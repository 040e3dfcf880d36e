/* The evidence for the chosen finding, to be clicked and brushed; or the selection's cohesion. */
#pragma once
#include "views/base/mv-canvas.h"

#define MV_TYPE_EVIDENCE_VIEW (mv_evidence_view_get_type ())
G_DECLARE_FINAL_TYPE (MvEvidenceView, mv_evidence_view, MV, EVIDENCE_VIEW, MvCanvas)

GtkWidget *mv_evidence_view_new (MvWorkspace *workspace, gboolean of_selection);
