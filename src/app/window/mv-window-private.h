/* What the files of the window share: its state, and the document that it shows. */
#pragma once
#include "app/recovery/mv-autosave.h"
#include "app/window/mv-window.h"
#include "io/mv-import-options.h"
#include "views/base/mv-workspace.h"

/* A session with where it came from. */
typedef struct {
  MvSession *session;
  char *name;
  GStrv sources;            /* the files that were imported; NULL for a project or a sample */
  char *project;            /* where Save writes; NULL until there is such a file */
  char *location;           /* a file whose folder the choosers start in, or NULL */
  char *stamp;              /* of `project` when it was last read or written */
  MvRecoveryStore *store;   /* that it was recovered from, until it is shown */
  MvImportOptions *choices; /* about how `sources` are read, or NULL */
  char *summary;            /* of what was imported, or NULL */
} MvDocument;

typedef void (*MvWindowFunc) (MvWindow *self);

struct _MvWindow {
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  AdwBin *content;
  GtkWidget *undo_button, *redo_button;
  GtkMenuButton *menu_button, *history_button;
  GMenu *recent_menu;
  AdwToast *toast;

  MvDocument *document; /* with `workspace`: NULL on the start page */
  MvWorkspace *workspace;
  MvAutosave *autosave;

  MvJobs *jobs;
  MvJob *opening;
  MvDocument *arrival; /* read, and waiting for the open one to be saved or discarded */
  gboolean saving;
  MvWindowFunc after_saving;
};

void mv_document_free (MvDocument *document);

/* Takes over `document`. */
void mv_window_show_document (MvWindow *self, MvDocument *document);
void mv_window_show_start (MvWindow *self);
void mv_window_show_loading (MvWindow *self);
void mv_window_update (MvWindow *self);

/* Call it when the document has a new name or file. */
void mv_window_note_document (MvWindow *self);

/* `button` and `action` may be NULL. */
void mv_window_toast (MvWindow *self, const char *text, const char *button, const char *action);

typedef enum {
  MV_OPEN_SAMPLE,
  MV_OPEN_USUAL, /* with the import dialog if something is in doubt */
  MV_OPEN_ASKING,
  MV_OPEN_AGREED,
} MvOpenManner;

/* mv-window-read.c. Reading takes over `paths` and `choices`; the second may be NULL. */
void mv_window_read_init (MvWindow *self);
void mv_window_read (MvWindow *self, GStrv paths, MvOpenManner manner, MvImportOptions *choices);

/* mv-window-open.c */
void mv_window_open_class_init (GtkWidgetClass *klass);
void mv_window_open_init (MvWindow *self);

/* mv-window-save.c. `then` runs once nothing would be lost by dropping the session. */
void mv_window_save_class_init (GtkWidgetClass *klass);
void mv_window_secure (MvWindow *self, MvWindowFunc then);

/* mv-window-edit.c */
void mv_window_edit_class_init (GtkWidgetClass *klass);
void mv_window_edit_update (MvWindow *self);
