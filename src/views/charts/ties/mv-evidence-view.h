/* The evidence for the chosen finding, to be clicked and brushed; or the selection's cohesion. */
#pragma once
#include "views/base/mv-canvas.h"
#include "views/charts/ties/mv-ties-runner.h"

#define MV_TYPE_EVIDENCE_VIEW (mv_evidence_view_get_type ())
G_DECLARE_FINAL_TYPE (MvEvidenceView, mv_evidence_view, MV, EVIDENCE_VIEW, MvCanvas)

/* It shows the cohesion if `of_selection`, and otherwise while the tab's page is that one. */
GtkWidget *mv_evidence_view_new (MvWorkspace *workspace, MvTiesRunner *runner,
                                 gboolean of_selection);

/* Mirrors the option "page" of MV_TIES. */
typedef enum {
  MV_TIES_FINDINGS,
  MV_TIES_RANKING,
  MV_TIES_SELECTION,
} MvTiesPage;

MvTiesPage mv_ties_get_page (MvWorkspace *workspace);
