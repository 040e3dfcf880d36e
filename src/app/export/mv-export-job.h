/* The worker behind every export of the window. It works from a frozen capture. */
#pragma once
#include "render/mv-frozen.h"
#include "views/base/mv-workspace.h"

/* A picture if it has a view, else a result's table if it has one, and else the network. */
typedef struct {
  const MvViewKind *view;
  MvTheme theme;
  MvPage page;
  const MvResultKind *table;
  MvNetworkFormat format;
  MvPortion portion;
} MvExportContent;

/* Without an error, it has one of the other three. */
typedef struct {
  GError *error;
  char *path;
  GdkTexture *texture;
  char *text;
} MvExported;

/* `done` is given an MvExported. `stopped` follows the status bar's Cancel, and may be NULL. */
MvJob *mv_export_job_new (MvWorkspace *workspace, gpointer owner,
                          void (*done) (gpointer owner, gpointer exported),
                          void (*stopped) (gpointer owner));

/* Captures the workspace now. Without a `path`, a picture becomes a texture and a table text. */
void mv_export_job_start (MvJob *job, MvWorkspace *workspace, MvExportContent content,
                          const char *path);

/* Fills the clipboard if there is no file, and tells the user. FALSE after showing an error. */
gboolean mv_exported_deliver (const MvExported *self, GtkWidget *parent, MvWorkspace *workspace);
