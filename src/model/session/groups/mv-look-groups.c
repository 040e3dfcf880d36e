/* How the network is drawn, and from where it is seen. */
#include "model/session/groups/mv-groups.h"
#include "model/session/mv-session.h"

#include <glib/gi18n.h>

/* clang-format off */
static const MvChoice palettes[] = {
  { "okabe-ito", N_ ("Okabe–Ito") }, { "muted", N_ ("Muted") }, { "vibrant", N_ ("Vibrant") }, { NULL },
};

static const MvChoice ramps[] = {
  { "viridis", N_ ("Viridis") }, { "magma", N_ ("Magma") }, { "blues", N_ ("Blues") },
  { "blue-red", N_ ("Blue to red") }, { "purple-green", N_ ("Purple to green") }, { NULL },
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
/* clang-format on */

/* A camera goes back to fitting when its picture is replaced by another. */
static void
follow_camera (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  gboolean of_graph = g_str_equal (mv_options_get_name (self), MV_GRAPH_CAMERA);
  MvChange moving = mv_options_get_bool (self, "held") ? MV_CHANGE_LAYOUT | MV_CHANGE_GRAPH : 0;

  if ((changes & MV_CHANGE_FILTERS) && mv_session_get_subnetwork (session) != NULL)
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

/* clang-format off */
const MvGroupKind mv_appearance_group = {
  "MvAppearanceOptions", MV_SPECS (appearance_specs), NULL, { MV_APPEARANCE },
};
const MvGroupKind mv_edges_group = {
  "MvEdgesOptions", MV_SPECS (edges_specs), NULL, { MV_EDGES },
};
const MvGroupKind mv_surfaces_group = {
  "MvSurfacesOptions", MV_SPECS (surfaces_specs), NULL, { MV_SURFACES },
};
const MvGroupKind mv_camera_group = {
  "MvCameraOptions", MV_SPECS (camera_specs), follow_camera, { MV_GRAPH_CAMERA, MV_SCATTER_CAMERA },
};
const MvGroupKind mv_orbit_group = {
  "MvOrbitOptions", MV_SPECS (orbit_specs), follow_orbit, { MV_ORBIT },
};
/* clang-format on */
