#include "app/export/mv-data-dialog.h"

#include "app/export/mv-export-window.h"

#include <glib/gi18n.h>

/* clang-format off */
/* These mirror MvOutputKind and MvPortion. The ids of the kinds are the names to offer. */
static const MvChoice kinds[] = {
  { "network.graphml", N_ ("Network as GraphML") }, { "network.gexf", N_ ("Network as GEXF") },
  { "nodes.csv", N_ ("Node table") }, { "edges.csv", N_ ("Edge table") },
  { "significance.csv", N_ ("Significance table") }, { "ties.csv", N_ ("Ties table") },
  { "clusters.csv", N_ ("List of clusters") }, { NULL },
};

static const MvChoice portions[] = {
  { "shown", N_ ("What is shown") }, { "selected", N_ ("The selection") }, { "whole", N_ ("Everything") }, { NULL },
};

static const MvOptionSpec specs[] = {
  { "kind", MV_OPTION_CHOICE, 0, N_ ("Content"), .choices = kinds },
  { "portion", MV_OPTION_CHOICE, 0, N_ ("Part"), N_ ("Everything includes what filters and the choice of edges hide"), .choices = portions },
};
/* clang-format on */

G_DECLARE_FINAL_TYPE (MvDataSettings, mv_data_settings, MV, DATA_SETTINGS, MvOptions)

struct _MvDataSettings {
  MvOptions parent_instance;
};

G_DEFINE_FINAL_TYPE (MvDataSettings, mv_data_settings, MV_TYPE_OPTIONS)

static void
mv_data_settings_class_init (MvDataSettingsClass *klass)
{
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_data_settings_init (MvDataSettings *self)
{
}

G_DECLARE_FINAL_TYPE (MvDataDialog, mv_data_dialog, MV, DATA_DIALOG, MvExportWindow)

struct _MvDataDialog {
  MvExportWindow parent_instance;
};

G_DEFINE_FINAL_TYPE (MvDataDialog, mv_data_dialog, MV_TYPE_EXPORT_WINDOW)

static gpointer
prepare (MvExportWindow *self, GError **error)
{
  MvOptions *settings = mv_export_window_get_settings (self);

  return mv_output_new (mv_workspace_get_session (mv_export_window_get_workspace (self)),
                        mv_options_get_choice (settings, "kind"),
                        mv_options_get_choice (settings, "portion"), error);
}

static void
changed (MvExportWindow *self)
{
  static const char *const notes[] = {
    N_ ("With every column and the positions, for Cytoscape, yEd, NetworkX and igraph."),
    N_ ("With every column, and the nodes’ positions, colours, sizes and labels, for Gephi."),
    N_ ("A CSV file for spreadsheets. Text that would run as a formula gets an apostrophe before "
        "it."),
  };
  MvOutputKind kind = mv_options_get_choice (mv_export_window_get_settings (self), "kind");
  g_autoptr (GError) error = NULL;
  g_autoptr (MvOutput) output = prepare (self, &error);

  gtk_widget_set_sensitive (mv_export_window_get_row (self, "portion"), kind <= MV_OUTPUT_EDGES);
  mv_export_window_say (self, output ? _ (notes[MIN (kind, MV_OUTPUT_NODES)]) : error->message,
                        output == NULL);
}

static char *
dup_name (MvExportWindow *self)
{
  return g_strdup (mv_options_get_string (mv_export_window_get_settings (self), "kind"));
}

static gboolean
write_output (gconstpointer output, const char *path, MvProgress *progress, GError **error)
{
  return mv_output_write (output, path, progress, error);
}

static void
mv_data_dialog_class_init (MvDataDialogClass *klass)
{
  MvExportWindowClass *window_class = MV_EXPORT_WINDOW_CLASS (klass);

  window_class->changed = changed;
  window_class->dup_name = dup_name;
  window_class->prepare = prepare;
  window_class->write = write_output;
  window_class->free_work = (GDestroyNotify) mv_output_free;
}

static void
mv_data_dialog_init (MvDataDialog *self)
{
  g_object_set (self, "title", _ ("Export Data"), "default-width", 440, NULL);
}

void
mv_data_dialog_show (GtkWidget *parent, MvWorkspace *workspace, MvOutputKind kind)
{
  MvOptions *settings = mv_export_window_recall (workspace, mv_data_settings_get_type ());

  /* Whoever has chosen GEXF once will want it again. */
  if (kind != MV_OUTPUT_GRAPHML || mv_options_get_choice (settings, "kind") != MV_OUTPUT_GEXF)
    g_object_set (settings, "kind", kinds[kind].id, NULL);
  mv_export_window_present (g_object_new (mv_data_dialog_get_type (), NULL), parent, workspace,
                            settings, NULL);
}
