/* What the two export dialogs share: a list of settings, and the buttons Export and Copy. A worker
 * writes the file or fills the clipboard, and the dialog then closes. Closing it cancels that. */
#pragma once
#include "app/export/mv-export-job.h"

/* The export that the present settings describe. */
typedef struct {
  MvExportContent content;
  char *name;          /* the file to offer; its ending is added to a name that lacks it */
  char *note;          /* the line below the list */
  gboolean is_refused; /* the note says why nothing can be exported */
  const char *unused;  /* a setting that has no effect now, or NULL */
} MvExportPlan;

typedef struct {
  const char *title; /* marked with N_() */
  const MvGroupKind *settings;
  MvExportPlan (*make_plan) (MvOptions *settings, MvWorkspace *workspace);
  gboolean has_preview;
} MvExportDialogKind;

/* The dialog's settings, which last as long as the workspace. */
MvOptions *mv_export_dialog_get_settings (const MvExportDialogKind *kind, MvWorkspace *workspace);

void mv_export_dialog_show (const MvExportDialogKind *kind, GtkWidget *parent,
                            MvWorkspace *workspace);
