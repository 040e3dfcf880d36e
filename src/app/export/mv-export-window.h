/* What the two export dialogs share: a window with a list of settings, which asks for a file,
 * writes it on a worker, and closes. The settings last as long as the workspace. */
#pragma once
#include "views/base/mv-workspace.h"

#include <adwaita.h>

#define MV_TYPE_EXPORT_WINDOW (mv_export_window_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvExportWindow, mv_export_window, MV, EXPORT_WINDOW, AdwWindow)

struct _MvExportWindowClass {
  AdwWindowClass parent_class;

  /* The settings have changed, or have been shown for the first time. */
  void (*changed) (MvExportWindow *self);

  /* The name to offer. Its ending is added to a name that lacks it. */
  char *(*dup_name) (MvExportWindow *self);

  /* All that `write` needs, which runs on a worker. */
  gpointer (*prepare) (MvExportWindow *self, GError **error);
  gboolean (*write) (gconstpointer work, const char *path, MvProgress *progress, GError **error);
  GDestroyNotify free_work;
};

/* The settings of this type that the workspace remembers. */
MvOptions *mv_export_window_recall (MvWorkspace *workspace, GType type);

/* Fills and shows the window. `beside` stands to the left of the list, and may be NULL. */
void mv_export_window_present (MvExportWindow *self, GtkWidget *parent, MvWorkspace *workspace,
                               MvOptions *settings, GtkWidget *beside);

MvWorkspace *mv_export_window_get_workspace (MvExportWindow *self);
MvOptions *mv_export_window_get_settings (MvExportWindow *self);
GtkWidget *mv_export_window_get_row (MvExportWindow *self, const char *option);
void mv_export_window_add_button (MvExportWindow *self, GtkWidget *button);

/* The line below the list. While it is a problem, nothing can be exported. */
void mv_export_window_say (MvExportWindow *self, const char *text, gboolean is_problem);
