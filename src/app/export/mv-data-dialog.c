#include "app/export/mv-export-dialog.h"
#include "app/export/mv-exports.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>

/* clang-format off */
/* These mirror MvNetworkFormat, and the results follow them. The ids are the names to offer. */
static const MvChoice formats[MV_N_FORMATS] = {
  { "network.graphml", N_ ("Network as GraphML") }, { "network.gexf", N_ ("Network as GEXF") },
  { "nodes.csv", N_ ("Node table") }, { "edges.csv", N_ ("Edge table") },
};

static MvOptionSpec specs[] = {
  { "kind", MV_OPTION_CHOICE, 0, N_ ("Content") }, /* see list_contents() */
  { "portion", MV_OPTION_CHOICE, 0, N_ ("Part"), N_ ("Everything includes what filters and the choice of edges hide"), .choices = mv_portion_choices },
};
/* clang-format on */

static const MvChoice *
list_contents (void)
{
  GArray *choices =
      g_array_append_vals (g_array_new (TRUE, FALSE, sizeof (MvChoice)), formats, MV_N_FORMATS);

  for (const MvResultKind *const *kind = mv_result_kinds; *kind != NULL; kind++) {
    const char *name =
        (*kind)->file_name ? (*kind)->file_name : g_strconcat ((*kind)->id, ".csv", NULL);

    g_array_append_vals (choices, &(MvChoice){ name, (*kind)->title }, 1);
  }
  return (const MvChoice *) (gpointer) g_array_free (choices, FALSE);
}

static MvExportPlan
make_plan (MvOptions *settings, MvWorkspace *workspace)
{
  static const char *const notes[] = {
    N_ ("With every column and the positions, for Cytoscape, yEd, NetworkX and igraph."),
    N_ ("With every column, and the nodes’ positions, colours, sizes and labels, for Gephi."),
    N_ ("A CSV file for spreadsheets. Text that would run as a formula gets an apostrophe before "
        "it."),
  };
  MvSession *session = mv_workspace_get_session (workspace);
  guint place = mv_options_get_choice (settings, "kind");
  const MvResultKind *table = place >= MV_N_FORMATS ? mv_result_kinds[place - MV_N_FORMATS] : NULL;
  MvPortion portion = mv_options_get_choice (settings, "portion");
  g_autoptr (GError) error = NULL;

  if ((table ? table->inputs & MV_CHANGE_SELECTION : portion == MV_PORTION_SELECTED) &&
      mv_bitset_is_empty (mv_session_get_selection (session)))
    mv_usage_error (&error, _ ("No nodes are selected."));
  else if (table != NULL && table->check != NULL)
    table->check (session, &error);

  const char *note = _ (notes[MIN (place, MV_FORMAT_NODES)]);
  g_autofree char *origin = table ? mv_result_describe (table, session) : NULL;

  return (MvExportPlan){
    { .table = table, .format = place, .portion = portion },
    g_strdup (mv_options_get_string (settings, "kind")),
    error ? g_strdup (error->message) : g_strjoin ("\n", note, origin, NULL),
    .is_refused = error != NULL,
    .unused = table ? "portion" : NULL,
  };
}

void
mv_data_dialog_show (GtkWidget *parent, MvWorkspace *workspace, const MvViewKind *view)
{
  static const MvGroupKind group = { "MvDataSettings", MV_SPECS (specs) };
  static const MvExportDialogKind kind = { N_ ("Export Data"), &group, make_plan };
  guint place = view->format;

  if (specs[0].choices == NULL)
    specs[0].choices = list_contents ();
  for (guint i = 0; mv_result_kinds[i] != NULL; i++)
    place = mv_result_kinds[i] == view->table ? MV_N_FORMATS + i : place;

  MvOptions *settings = mv_export_dialog_get_settings (&kind, workspace);

  /* A choice of GEXF stays, rather than go back to GraphML. */
  if (place != MV_FORMAT_GRAPHML || mv_options_get_choice (settings, "kind") != MV_FORMAT_GEXF)
    g_object_set (settings, "kind", specs[0].choices[place].id, NULL);
  mv_export_dialog_show (&kind, parent, workspace);
}
