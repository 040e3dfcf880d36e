/* The state of the panes and of the lists in them. */
#include "model/session/groups/mv-groups.h"
#include "registry.h"

#include <glib/gi18n.h>

/* clang-format off */
static const MvChoice bar_orders[] = {
  { "difference", N_ ("By difference") }, { "value", N_ ("By value") }, { "name", N_ ("By name") },
  { "file", N_ ("As in the file") }, { NULL },
};

static const MvChoice table_orders[] = {
  { "auto" }, { "p" }, { "attribute" }, { "effect" }, { "selected" }, { "rest" }, { "q" }, { "count" },
  { "x" }, { "y" }, { "length" }, { NULL },
};

#define TAB(id) { id },
static const MvChoice tabs[] = { MV_TABS (TAB) { NULL } };

static const MvOptionSpec panels_specs[] = {
  { "bar-order", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Order of the bars"),
    N_ ("How the attributes are sorted"), .choices = bar_orders },
  { "opened", MV_OPTION_NAMES, MV_CHANGE_PANELS, N_ ("Opened attributes") },
  { "table-order", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Order of the table"),
    .choices = table_orders },
  { "table-reversed", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Order of the table") },
  /* The name in the table's chosen row. */
  { "focus", MV_OPTION_TEXT, MV_CHANGE_PANELS, N_ ("Chosen attribute") },
  { "bar-links", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Count links"),
    N_ ("Show how many nodes each attribute links to at the ring’s threshold") },
  { "tab", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Tab"), .flags = MV_OPTION_GLANCE, .choices = tabs },
};

static const MvChoice pane_ids[] = {
  { "none" }, { "graph" }, { "table" }, { "scatter" }, { "bars" }, { "clusters" }, { NULL },
};

static const MvOptionSpec panes_specs[] = {
  { "show-sidebar", MV_OPTION_BOOL, MV_CHANGE_PANES, N_ ("Sidebar"), .initial = TRUE },
  { "show-graph", MV_OPTION_BOOL, MV_CHANGE_PANES | MV_CHANGE_PANELS, N_ ("Shown views"), .initial = TRUE },
  { "show-table", MV_OPTION_BOOL, MV_CHANGE_PANES | MV_CHANGE_PANELS, N_ ("Shown views"), .initial = TRUE },
  { "show-scatter", MV_OPTION_BOOL, MV_CHANGE_PANES | MV_CHANGE_PANELS, N_ ("Shown views"), .initial = TRUE },
  { "show-bars", MV_OPTION_BOOL, MV_CHANGE_PANES | MV_CHANGE_PANELS, N_ ("Shown views"), .initial = TRUE },
  { "show-clusters", MV_OPTION_BOOL, MV_CHANGE_PANES | MV_CHANGE_PANELS, N_ ("Shown views"), .initial = TRUE },
  { "maximised", MV_OPTION_CHOICE, MV_CHANGE_PANES, N_ ("Maximised view"), .choices = pane_ids },
  /* In pixels. The others are shares of what a divider divides, or 0 for the default. */
  { "sidebar-width", MV_OPTION_REAL, MV_CHANGE_PANES, N_ ("Divider"), .max = 10000, .initial = 236 },
  { "graph-width", MV_OPTION_REAL, MV_CHANGE_PANES, N_ ("Divider"), .max = 1 },
  { "graph-height", MV_OPTION_REAL, MV_CHANGE_PANES, N_ ("Divider"), .max = 1 },
  { "scatter-height", MV_OPTION_REAL, MV_CHANGE_PANES, N_ ("Divider"), .max = 1 },
  { "bars-height", MV_OPTION_REAL, MV_CHANGE_PANES, N_ ("Divider"), .max = 1 },
};

static const MvOptionSpec sheet_specs[] = {
  { "sort-by", MV_OPTION_TEXT, MV_CHANGE_PANELS, N_ ("Order of the rows") },
  { "descending", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Order of the rows") },
  { "only-selected", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Only selected rows") },
};

static const MvOptionSpec profiles_specs[] = {
  { "axes", MV_OPTION_NAMES, MV_CHANGE_PANELS, N_ ("Axes") },
  { "spans", MV_OPTION_NAMES, MV_CHANGE_SELECTION, N_ ("Selection") },
  { "means", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Cluster means"),
    N_ ("Draw a line through each cluster’s means"), .initial = TRUE },
};

static const MvChoice ties_pages[] = {
  { "findings", N_ ("Findings") }, { "ranking", N_ ("Ranking") }, { "selection", N_ ("Selection") }, { NULL },
};

static const MvOptionSpec ties_specs[] = {
  { "shuffles", MV_OPTION_INT, MV_CHANGE_PANELS, N_ ("Shuffles"),
    N_ ("More shuffles take longer, and allow smaller p and q"), 0, 19, MV_MAX_SHUFFLES, 999 },
  { "page", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Page of the ties"), .flags = MV_OPTION_GLANCE,
    .choices = ties_pages },
  /* Whose evidence is shown: the attribute if there is one, else the finding at this place. */
  { "evidence", MV_OPTION_NODE_COLUMN, MV_CHANGE_PANELS, N_ ("Evidence"), .flags = MV_OPTION_GLANCE },
  { "finding", MV_OPTION_INT, MV_CHANGE_PANELS, N_ ("Evidence"), 0, MV_OPTION_GLANCE, 1, 100, 1 },
};
/* clang-format on */

/* Showing or hiding a view brings the others back. */
static void
follow_panes (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  if (own & MV_CHANGE_PANELS)
    g_object_set (self, "maximised", "none", NULL);
}

/* Brushed ranges describe the selection only until it is made elsewhere. */
static void
follow_profiles (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  if (changes & ~own & MV_CHANGE_SELECTION)
    g_object_set (self, "spans", NULL, NULL);
}

/* clang-format off */
const MvGroupKind mv_panels_group = {
  "MvPanelsOptions", MV_SPECS (panels_specs), NULL, { MV_PANELS },
};
const MvGroupKind mv_panes_group = {
  "MvPanesOptions", MV_SPECS (panes_specs), follow_panes, { MV_PANES },
};
const MvGroupKind mv_sheet_group = {
  "MvSheetOptions", MV_SPECS (sheet_specs), NULL, { MV_NODE_SHEET, MV_EDGE_SHEET },
};
const MvGroupKind mv_profiles_group = {
  "MvProfilesOptions", MV_SPECS (profiles_specs), follow_profiles, { MV_PROFILES },
};
const MvGroupKind mv_ties_group = {
  "MvTiesOptions", MV_SPECS (ties_specs), NULL, { MV_TIES },
};
/* clang-format on */
