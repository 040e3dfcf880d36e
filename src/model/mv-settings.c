#include "model/mv-settings.h"

#include "model/filter/mv-filtering.h"

#include <glib/gi18n.h>

/* clang-format off */
const MvChoice mv_scale_choices[] = {
  { "range", N_ ("From 0 to 1") }, { "z", N_ ("z-scores") }, { "none", N_ ("As they are") }, { NULL },
};

const MvChoice mv_distance_choices[] = {
  { "euclidean", N_ ("Euclidean") }, { "cosine", N_ ("Cosine") }, { "jaccard", N_ ("Jaccard") },
  { "gower", N_ ("Gower") }, { "graph", N_ ("Graph distance") }, { NULL },
};

static const MvChoice origins[] = { { "structure" }, { "features" }, { "column" }, { NULL } };

static const MvChoice bar_orders[] = {
  { "difference", N_ ("By difference") }, { "value", N_ ("By value") }, { "name", N_ ("By name") },
  { "file", N_ ("As in the file") }, { NULL },
};

static const MvChoice table_orders[] = {
  { "auto" }, { "p" }, { "attribute" }, { "effect" }, { "selected" }, { "rest" }, { "q" }, { "count" },
  { "x" }, { "y" }, { "length" }, { NULL },
};

static const MvChoice palettes[] = {
  { "okabe-ito", N_ ("Okabe–Ito") }, { "muted", N_ ("Muted") }, { "vibrant", N_ ("Vibrant") }, { NULL },
};

static const MvChoice ramps[] = {
  { "viridis", N_ ("Viridis") }, { "magma", N_ ("Magma") }, { "blues", N_ ("Blues") },
  { "blue-red", N_ ("Blue to red") }, { "purple-green", N_ ("Purple to green") }, { NULL },
};

static const MvChoice edge_styles[] = {
  { "straight", N_ ("Straight") }, { "curved", N_ ("Curved") }, { "grouped", N_ ("Grouped") }, { NULL },
};

static const MvChoice tints[] = {
  { "shared", N_ ("If both ends agree") }, { "neutral", N_ ("Neutral") }, { "source", N_ ("Source") },
  { "target", N_ ("Target") }, { "blend", N_ ("Blended") }, { NULL },
};

static const MvChoice directions[] = {
  { "both", N_ ("In and out") }, { "in", N_ ("Incoming") }, { "out", N_ ("Outgoing") }, { NULL },
};

static const MvChoice tabs[] = { { "table" }, { "nodes" }, { "edges" }, { "ties" }, { "profiles" }, { NULL } };

static const MvOptionSpec data_specs[] = {
  { "network", MV_OPTION_BOXED, MV_CHANGE_COLUMNS, N_ ("Data"),
    .flags = MV_OPTION_NO_CONTROL, .get_boxed_type = mv_network_get_type },
  { "attributes", MV_OPTION_NAMES, MV_CHANGE_FEATURES, N_ ("Active attributes"),
    .flags = MV_OPTION_NO_CONTROL },
  { "scale", MV_OPTION_CHOICE, MV_CHANGE_FEATURES, N_ ("Scale numbers"),
    N_ ("How numbers are made comparable before nodes are compared"), .choices = mv_scale_choices },
  { "relations", MV_OPTION_NAMES, MV_CHANGE_GRAPH, N_ ("Shown relations"),
    .flags = MV_OPTION_NO_CONTROL },
  { "relation-column", MV_OPTION_EDGE_COLUMN, MV_CHANGE_GRAPH, N_ ("Relations"),
    N_ ("The edge column that splits the edges into relations"),
    .kinds = MV_KIND_BIT (MV_KIND_CATEGORY) },
  { "weight", MV_OPTION_EDGE_COLUMN, MV_CHANGE_GRAPH, N_ ("Weight"),
    N_ ("Heavier edges are drawn wider and pull harder"),
    .kinds = MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_BINARY) },
  { "least-weight", MV_OPTION_REAL, MV_CHANGE_GRAPH, N_ ("Edge weight threshold"),
    N_ ("Hide the edges between two nodes when together they weigh less than this"),
    .max = G_MAXFLOAT },
  { "undirected", MV_OPTION_BOOL, MV_CHANGE_GRAPH, N_ ("Ignore direction"),
    N_ ("Treat every edge as running both ways") },
  { "mutual", MV_OPTION_BOOL, MV_CHANGE_GRAPH, N_ ("Mutual ties only"),
    N_ ("Show only the pairs that are tied in both directions") },
  { "seed", MV_OPTION_INT, MV_CHANGE_SEED, N_ ("Random seed"),
    N_ ("The same seed gives the same layout and clusters"), .max = G_MAXINT, .initial = 1 },
};

static const MvOptionSpec selection_specs[] = {
  { "nodes", MV_OPTION_BOXED, MV_CHANGE_SELECTION, N_ ("Selection"),
    .get_boxed_type = mv_bitset_get_type },
  { "origin", MV_OPTION_CHOICE, MV_CHANGE_SELECTION, N_ ("Selection"), .choices = origins },
  { "origin-column", MV_OPTION_TEXT, MV_CHANGE_SELECTION, N_ ("Selection") },
  /* The attributes that were picked to make it, by mv_attribute_dup_label(). */
  { "attributes", MV_OPTION_NAMES, MV_CHANGE_SELECTION, N_ ("Selection") },
  /* The nodes that it is compared with, if not all the others. */
  { "against", MV_OPTION_BOXED, MV_CHANGE_SELECTION, N_ ("Selection"),
    .get_boxed_type = mv_bitset_get_type },
  { "against-name", MV_OPTION_TEXT, MV_CHANGE_SELECTION, N_ ("Selection") },
};

static const MvOptionSpec filters_specs[] = {
  /* See mv-filter.h. */
  { "stack", MV_OPTION_NAMES, MV_CHANGE_FILTERS, N_ ("Filter"), .flags = MV_OPTION_NO_CONTROL },
  { "filtering", MV_OPTION_BOOL, MV_CHANGE_FILTERS, N_ ("Use the filters"),
    N_ ("Switch all filters on or off"), .initial = TRUE },
};

static const MvOptionSpec sheet_specs[] = {
  { "sort-by", MV_OPTION_TEXT, MV_CHANGE_PANELS, N_ ("Order of the rows") },
  { "descending", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Order of the rows") },
  { "only-selected", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Only selected rows") },
};

static const MvOptionSpec appearance_specs[] = {
  { "layout", MV_OPTION_TEXT, MV_CHANGE_METHOD, N_ ("Layout"), .flags = MV_OPTION_NO_CONTROL },
  { "colour", MV_OPTION_NODE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Colour"),
    N_ ("The attribute that colours the nodes") },
  { "size", MV_OPTION_NODE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Size"),
    N_ ("The attribute that sets the area of the nodes"),
    .kinds = ~MV_KIND_BIT (MV_KIND_TEXT) },
  { "label", MV_OPTION_NODE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Label"),
    N_ ("The attribute that is written beside the nodes") },
  { "stars", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Star glyphs"),
    N_ ("Draw each node as a star, with a ray for each of several attributes"), MV_OPTION_NO_CONTROL },
  /* NULL chooses some. */
  { "rays", MV_OPTION_NAMES, MV_CHANGE_APPEARANCE, N_ ("Rays"), .flags = MV_OPTION_NO_CONTROL },
  { "shape", MV_OPTION_NODE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Shape"),
    N_ ("The category that sets the shape of the nodes"), .unset = N_ ("Automatic"),
    .kinds = MV_KIND_BIT (MV_KIND_CATEGORY) | MV_KIND_BIT (MV_KIND_BINARY) | MV_KIND_BIT (MV_KIND_TAGS) },
  /* A new session switches it on. Projects that do not mention it keep their plain look. */
  { "patterns", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Shapes and dashes"),
    N_ ("Give each colour its own shape of node or dash of edge, for print and for colour-blind readers") },
  { "palette", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Palette"),
    N_ ("The colours for categories"), MV_OPTION_ADVANCED, .choices = palettes },
  /* Translators: a colour gradient */
  { "ramp", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Ramp"),
    N_ ("The colours for numbers. The last two diverge from zero or from the mean."),
    MV_OPTION_ADVANCED, .choices = ramps },
  { "node-scale", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Node size"),
    N_ ("Make all nodes larger or smaller"), MV_OPTION_ADVANCED, 0.25, 3, 1 },
  { "edge-opacity", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Edge opacity"),
    N_ ("How strongly the edges are drawn"), MV_OPTION_ADVANCED, 0, 1, 0.5 },
  { "label-density", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Amount of labels"),
    N_ ("How many labels are drawn where there is room"), MV_OPTION_ADVANCED, 0, 1, 0.3 },
  { "label-degree", MV_OPTION_INT, MV_CHANGE_APPEARANCE, N_ ("Label from degree"),
    N_ ("Label only the nodes that have at least this many neighbours"), MV_OPTION_ADVANCED, 0, 1e6 },
  { "label-sized", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Size labels by degree"),
    N_ ("Write the labels of well-connected nodes larger"), MV_OPTION_ADVANCED },
  { "named-axes", MV_OPTION_INT, MV_CHANGE_APPEARANCE, N_ ("Named axes"),
    N_ ("How many of the strongest attributes’ axes are labelled; 0 hides the axes"),
    MV_OPTION_NO_CONTROL, 0, 100, 8 },
  { "legend", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Legend"),
    N_ ("Show what the colours and sizes mean"), MV_OPTION_ADVANCED, .initial = TRUE },
};

#define EDGE_NUMBERS (MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_BINARY) | MV_KIND_BIT (MV_KIND_DATE))

static const MvOptionSpec edges_specs[] = {
  { "style", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Style"),
    N_ ("Curves run clockwise from the source. Grouping joins the edges between two groups into a band."),
    MV_OPTION_ADVANCED, .choices = edge_styles },
  { "group-by", MV_OPTION_NODE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Groups"),
    N_ ("The category between whose levels edges are grouped; by default the colours or the clusters"),
    MV_OPTION_ADVANCED, .kinds = MV_KIND_BIT (MV_KIND_CATEGORY), .unset = N_ ("Automatic") },
  /* Translators: a noun: where an edge gets its colour */
  { "tint", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Tint"),
    N_ ("Which node’s colour an edge takes"), MV_OPTION_ADVANCED, .choices = tints },
  { "colour-by", MV_OPTION_EDGE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Colour by"),
    N_ ("The edge attribute that colours the edges instead"), MV_OPTION_ADVANCED },
  { "width-by", MV_OPTION_EDGE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Width by"),
    N_ ("The edge attribute that sets the width"), MV_OPTION_ADVANCED,
    .kinds = EDGE_NUMBERS, .unset = N_ ("The weight") },
  { "opacity-by", MV_OPTION_EDGE_COLUMN, MV_CHANGE_APPEARANCE, N_ ("Opacity by"),
    N_ ("The edge attribute that sets the opacity"), MV_OPTION_ADVANCED, .kinds = EDGE_NUMBERS },
  { "taper", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Taper by outgoing volume"),
    N_ ("Make each end of an edge as wide as what that node sends to the other"), MV_OPTION_ADVANCED },
  { "darken", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Darken with weight"),
    N_ ("Draw heavier edges more strongly"), MV_OPTION_ADVANCED },
  { "arrows", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Arrowheads"),
    N_ ("Show the direction of edges, where there is room"), MV_OPTION_ADVANCED, .initial = TRUE },
  { "direction", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Selection’s edges"),
    N_ ("Which edges between the selected nodes and the others stand out"), MV_OPTION_ADVANCED,
    .choices = directions },
  { "others", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Edges outside the selection"),
    N_ ("How strongly the other edges are drawn while there is a selection; 0 hides them"),
    MV_OPTION_ADVANCED, 0, 1, 0.25 },
};

static const MvOptionSpec scatter_specs[] = {
  { "distance", MV_OPTION_CHOICE, MV_CHANGE_MDS, N_ ("Distance"),
    N_ ("How the difference between two nodes is measured"), .choices = mv_distance_choices },
  { "refine", MV_OPTION_BOOL, MV_CHANGE_MDS, N_ ("Refine"),
    N_ ("Move the points so that their distances fit better (SMACOF)") },
};

static const MvOptionSpec kmeans_specs[] = {
  /* 0 takes the suggestion. */
  { "k", MV_OPTION_INT, MV_CHANGE_KMEANS, N_ ("Number of clusters"), .max = 1000 },
  { "result", MV_OPTION_BOXED, MV_CHANGE_CLUSTERS, N_ ("Clusters"),
    .get_boxed_type = mv_clustering_get_type },
};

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
  { "tab", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Tab"), .choices = tabs },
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
  { "page", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Page of the ties"), .choices = ties_pages },
  /* Whose evidence is shown: the attribute if there is one, else the finding at this place. */
  { "evidence", MV_OPTION_NODE_COLUMN, MV_CHANGE_PANELS, N_ ("Evidence") },
  { "finding", MV_OPTION_INT, MV_CHANGE_PANELS, N_ ("Evidence"), 0, 0, 1, 100, 1 },
};

static const MvChoice weightings[] = {
  { "no", N_ ("Ignored") }, { "strength", N_ ("As strength") }, { "length", N_ ("As length") }, { NULL },
};

static const MvOptionSpec measures_specs[] = {
  { "resolution", MV_OPTION_REAL, MV_CHANGE_PANELS, N_ ("Resolution"),
    N_ ("Higher values find more and smaller communities"), 0, 0.01, 100, 1 },
  { "use-weights", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Weights"),
    N_ ("Whether a heavier edge is a closer tie or a longer way. Ignoring weights counts hops."),
    .choices = weightings },
  { "estimate", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Estimate from a sample"),
    N_ ("Much quicker on a large network, for betweenness, closeness and harmonic centrality") },
  /* Translators: the size of a random sample */
  { "samples", MV_OPTION_INT, MV_CHANGE_PANELS, N_ ("Sample"),
    N_ ("The number of nodes from which paths are searched"), 0, 2, 1e6, 500 },
};

static const MvOptionSpec camera_specs[] = {
  /* The point in the middle of the view, and the length that its shorter side covers. A span of 0
   * fits everything in. */
  { "x", MV_OPTION_REAL, MV_CHANGE_CAMERA, N_ ("View"), .min = -G_MAXDOUBLE, .max = G_MAXDOUBLE },
  { "y", MV_OPTION_REAL, MV_CHANGE_CAMERA, N_ ("View"), .min = -G_MAXDOUBLE, .max = G_MAXDOUBLE },
  { "span", MV_OPTION_REAL, MV_CHANGE_CAMERA, N_ ("View"), .max = G_MAXDOUBLE },
  /* It was stopped for a drag of nodes rather than by the user, and fits again when all nodes move. */
  { "held", MV_OPTION_BOOL, MV_CHANGE_CAMERA, N_ ("View") },
};
static const MvChoice angles[] = { { "oblique" }, { "top" }, { "side" }, { NULL } };

static const MvOptionSpec orbit_specs[] = {
  { "angle", MV_OPTION_CHOICE, MV_CHANGE_CAMERA, N_ ("Viewing angle"), .choices = angles },
  /* In degrees from that angle. */
  { "turn", MV_OPTION_REAL, MV_CHANGE_CAMERA, N_ ("Turn"), .min = -360, .max = 360 },
  { "tilt", MV_OPTION_REAL, MV_CHANGE_CAMERA, N_ ("Turn"), .min = -180, .max = 180 },
  { "perspective", MV_OPTION_BOOL, MV_CHANGE_CAMERA, N_ ("Perspective"), .initial = TRUE },
};

static const MvChoice compare_modes[] = {
  { "off", N_ ("No comparison") }, { "side", N_ ("Side by side") }, { "overlay", N_ ("Overlaid") }, { NULL },
};

/* See mv-sides.h. */
static const MvOptionSpec compare_specs[] = {
  { "compare", MV_OPTION_CHOICE, MV_CHANGE_GRAPH, N_ ("Comparison"),
    N_ ("Show two relations or two periods beside each other, or in one picture"), .choices = compare_modes },
  { "compare-by", MV_OPTION_TEXT, MV_CHANGE_GRAPH, N_ ("Comparison") },
  { "first", MV_OPTION_TEXT, MV_CHANGE_GRAPH, N_ ("Comparison") },
  { "second", MV_OPTION_TEXT, MV_CHANGE_GRAPH, N_ ("Comparison") },
};

static const MvChoice surface_models[] = {
  { "grid", N_ ("Smooth") }, { "delaunay", N_ ("Triangles") }, { NULL },
};

static const MvChoice surface_totals[] = { { "sum", N_ ("Sum") }, { "mean", N_ ("Mean") }, { NULL } };

static const MvOptionSpec surfaces_specs[] = {
  /* By mv_attribute_dup_label(); NULL chooses some. The next two lists run beside it. */
  { "surfaces", MV_OPTION_NAMES, MV_CHANGE_APPEARANCE, N_ ("Surfaces"), .flags = MV_OPTION_NO_CONTROL },
  { "surface-styles", MV_OPTION_NAMES, MV_CHANGE_APPEARANCE, N_ ("Surface style"), .flags = MV_OPTION_NO_CONTROL },
  { "surface-colours", MV_OPTION_NAMES, MV_CHANGE_APPEARANCE, N_ ("Surface colour"), .flags = MV_OPTION_NO_CONTROL },
  { "surface-map", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Show as a map"),
    N_ ("Draw the surfaces flat under this layout, as a heat map or as contours"), MV_OPTION_NO_CONTROL },
  { "surface-radius", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Radius of influence"),
    N_ ("Small shows single nodes, and large merges them into broad hills"), 0, 0.2, 3, 1 },
  { "surface-height", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Height"),
    N_ ("The height of the highest hill, as a share of the ground’s radius"), 0, 0.05, 1.5, 0.6 },
  { "surface-total", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Heights"),
    N_ ("The sum of nearby values is high where nodes crowd; their mean does not depend on that"),
    .choices = surface_totals },
  { "surface-model", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Model"),
    N_ ("A smooth grid, or Delaunay triangles that pass through each node’s own value"),
    MV_OPTION_ADVANCED, .choices = surface_models },
  { "surface-resolution", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Resolution"),
    N_ ("The grid’s cells to one radius, or the points added round each node"), MV_OPTION_ADVANCED, 2, 20, 10 },
  { "surface-opacity", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Opacity of the summits"),
    N_ ("Lower ground is clearer in proportion"), MV_OPTION_ADVANCED, 0.1, 1, 0.85 },
  { "hill-level", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Foot of a hill"),
    N_ ("A click on a hill selects the nodes under it, down to this share of its height"),
    MV_OPTION_ADVANCED, 0.02, 0.98, 0.5 },
  /* Translators: vertical lines under a surface */
  { "stems", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Stems"),
    N_ ("Draw a line from each node up to the first surface"), MV_OPTION_ADVANCED },
};
/* clang-format on */

static void
follow_kmeans (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  const MvClustering *present = mv_options_get_boxed (self, "result");

  if (!(changes & (MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_KMEANS)))
    return;

  g_autoptr (MvClustering) stale = present ? mv_clustering_copy (present) : mv_clustering_new ();

  stale->stale = TRUE;
  /* The curve holds for any k, but not for other features. */
  if (changes & (MV_CHANGE_FEATURES | MV_CHANGE_SEED))
    stale->suggested_k = 0;
  g_object_set (self, "result", stale, NULL);
}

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

/* A camera goes back to fitting when its picture is replaced by another. */
static void
follow_camera (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  gboolean of_graph = g_str_equal (mv_options_get_name (self), MV_GRAPH_CAMERA);
  MvChange moving = mv_options_get_bool (self, "held") ? MV_CHANGE_LAYOUT | MV_CHANGE_GRAPH : 0;

  if ((changes & MV_CHANGE_FILTERS) && mv_session_get_cut (session) != NULL)
    moving = 0;
  if (changes & (of_graph ? MV_CHANGE_METHOD | moving : MV_CHANGE_MDS | MV_CHANGE_FEATURES))
    g_object_set (self, "span", 0.0, NULL);
}

/* Each layout starts from its own best angle. */
static void
follow_orbit (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  if ((changes & MV_CHANGE_METHOD) && own == 0)
    g_object_set (self, "angle", "oblique", "turn", 0.0, "tilt", 0.0, NULL);
}

typedef struct {
  const char *type_name;
  const MvOptionSpec *specs;
  guint n_specs;
  void (*follow) (MvOptions *self, MvSession *session, MvChange changes, MvChange own);
  const char *names[3];
} Group;

#define SPECS(table) table, G_N_ELEMENTS (table)

static const Group groups[] = {
  { "MvDataOptions", SPECS (data_specs), NULL, { MV_DATA } },
  { "MvSelectionOptions", SPECS (selection_specs), NULL, { MV_SELECTION } },
  { "MvFiltersOptions", SPECS (filters_specs), NULL, { MV_FILTERS } },
  { "MvSheetOptions", SPECS (sheet_specs), NULL, { MV_NODE_SHEET, MV_EDGE_SHEET } },
  { "MvAppearanceOptions", SPECS (appearance_specs), NULL, { MV_APPEARANCE } },
  { "MvEdgesOptions", SPECS (edges_specs), NULL, { MV_EDGES } },
  { "MvScatterOptions", SPECS (scatter_specs), NULL, { MV_SCATTER } },
  { "MvKmeansOptions", SPECS (kmeans_specs), follow_kmeans, { MV_KMEANS } },
  { "MvPanelsOptions", SPECS (panels_specs), NULL, { MV_PANELS } },
  { "MvPanesOptions", SPECS (panes_specs), follow_panes, { MV_PANES } },
  { "MvProfilesOptions", SPECS (profiles_specs), follow_profiles, { MV_PROFILES } },
  { "MvCameraOptions",
    SPECS (camera_specs),
    follow_camera,
    { MV_GRAPH_CAMERA, MV_SCATTER_CAMERA } },
  { "MvOrbitOptions", SPECS (orbit_specs), follow_orbit, { MV_ORBIT } },
  { "MvTiesOptions", SPECS (ties_specs), NULL, { MV_TIES } },
  { "MvMeasuresOptions", SPECS (measures_specs), NULL, { MV_MEASURES } },
  { "MvCompareOptions", SPECS (compare_specs), NULL, { MV_COMPARE } },
  { "MvSurfacesOptions", SPECS (surfaces_specs), NULL, { MV_SURFACES } },
};

static void
group_class_init (gpointer klass, gpointer data)
{
  const Group *group = data;

  mv_options_class_add (klass, group->specs, group->n_specs);
  MV_OPTIONS_CLASS (klass)->follow = group->follow;
}

static gpointer
register_types (gpointer unused)
{
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++) {
    GTypeInfo info = { .class_size = sizeof (MvOptionsClass),
                       .class_init = group_class_init,
                       .class_data = &groups[i],
                       .instance_size = sizeof (MvOptions) };

    g_type_register_static (MV_TYPE_OPTIONS, groups[i].type_name, &info, G_TYPE_FLAG_FINAL);
  }
  return NULL;
}

void
mv_settings_install (MvSession *session)
{
  static GOnce once = G_ONCE_INIT;

  g_once (&once, register_types, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    for (const char *const *name = groups[i].names; *name != NULL; name++)
      mv_session_add_group (session, *name,
                            g_object_new (g_type_from_name (groups[i].type_name), NULL));
}
