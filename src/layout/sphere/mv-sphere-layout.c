#include "layout/sphere/mv-sphere-layout.h"

#include "layout/mv-quality.h"
#include "layout/sphere/mv-geosom.h"
#include "layout/sphere/mv-regions.h"

#include <glib/gi18n.h>

MV_DEFINE_STATELESS_LAYOUT (MvSphereLayout, mv_sphere_layout, MvLayout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvChoice projections[] = {
  { "map", N_ ("Flat map") }, { "globe", N_ ("Globe") }, { "grid", N_ ("Small maps") }, { NULL },
};
static const MvChoice backgrounds[] = {
  { "borders", N_ ("Borders") }, { "attribute", N_ ("An attribute") },
  { "regions", N_ ("Regions") }, { "none", N_ ("None") }, { NULL },
};
static const MvChoice weightings[] = {
  { "nonlinear", N_ ("Nonlinear") }, { "linear", N_ ("Linear") }, { "none", N_ ("None") }, { NULL },
};

static const MvOptionSpec specs[] = {
  { "projection", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Show as"),
    N_ ("The whole sphere at equal areas, a globe, or a small map for each attribute"),
    MV_OPTION_NO_CONTROL, .choices = projections },
  { "background", MV_OPTION_CHOICE, MV_CHANGE_APPEARANCE, N_ ("Shading"),
    N_ ("Borders show the places where neighbouring neurons differ most"),
    MV_OPTION_NO_CONTROL, .choices = backgrounds },
  { "plane", MV_OPTION_TEXT, MV_CHANGE_APPEARANCE, N_ ("Attribute"),
    .flags = MV_OPTION_NO_CONTROL },
  { "small-maps", MV_OPTION_NAMES, MV_CHANGE_APPEARANCE, N_ ("Small maps"),
    .flags = MV_OPTION_NO_CONTROL },
  { "regions", MV_OPTION_INT, MV_CHANGE_APPEARANCE, N_ ("Regions"),
    N_ ("How many regions the map is cut into"),
    MV_OPTION_NO_CONTROL, 0, 30, 0 },
  { "weighting", MV_OPTION_CHOICE, MV_CHANGE_LAYOUT, N_ ("Weighting"),
    N_ ("How a node’s say in a neuron falls with its graph distance from that neuron’s nodes"),
    MV_OPTION_NO_CONTROL, .choices = weightings },
  { "xi", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Reach (ξ)"),
    N_ ("The greater it is, the more slowly the nonlinear weighting falls"),
    MV_OPTION_NO_CONTROL, MV_XI_AUTOMATIC, 100, MV_XI_AUTOMATIC },
  { "tune", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Always tune"),
    N_ ("Small networks are tuned anyway. On others it takes seven times as long"),
    MV_OPTION_NO_CONTROL },
  /* Translators: how finely a geodesic sphere is divided */
  { "frequency", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Frequency"),
    N_ ("A frequency f gives 10 f² + 2 neurons; 0 suits it to the network’s size"),
    MV_OPTION_NO_CONTROL, 0, MV_SOM_MAX_FREQUENCY, 0 },
  { "epochs", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Epochs"),
    N_ ("How many rounds the training takes; 0 suits it to the network’s size"),
    MV_OPTION_NO_CONTROL, 0, 2000, 0 },
};
/* clang-format on */

static void
add_figures (GString *report, const MvSom *som)
{
  MvMoments moments = mv_moments_of (som->pairs, som->diameter);

  mv_report_add (report, "neurons", som->n_neurons);
  mv_report_add (report, som->estimated ? "estimated crossings" : "crossings",
                 som->result.crossings);
  mv_report_add (report, "distortion", som->result.distortion);
  mv_report_add (report, "xi", som->result.xi);
  mv_report_add (report, "gap", som->gap);
  mv_report_add (report, "landmarks", som->n_landmarks > 0 ? (double) som->n_landmarks : NAN);
  if (moments.n_pairs > 0) {
    mv_report_add (report, "diameter", som->diameter);
    mv_report_add (report, "distance mean", moments.mean);
    mv_report_add (report, "distance deviation", moments.deviation);
    mv_report_add (report, "distance skewness", moments.skewness);
  }
  for (guint t = 0; t < som->n_trials; t++) {
    const char *const names[] = { "xi", "crossings", "distortion" };
    const double figures[] = { som->trials[t].xi, som->trials[t].crossings,
                               som->trials[t].distortion };

    for (guint k = 0; k < G_N_ELEMENTS (names); k++) {
      g_autofree char *name = g_strdup_printf ("trial %u %s", t + 1, names[k]);

      mv_report_add (report, name, figures[k]);
    }
  }
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvOptions *options = MV_OPTIONS (layout);
  double xi = mv_options_get_real (options, "xi");
  MvGeosom settings = { mv_options_get_int (options, "frequency"),
                        mv_options_get_int (options, "epochs"),
                        mv_options_get_choice (options, "weighting"),
                        xi > MV_XI_AUTOMATIC ? xi : NAN, mv_options_get_bool (options, "tune") };
  MvPositions *positions = start->state == MV_POSITIONS_SETTLED && mv_som_of (start) != NULL
                               ? mv_positions_ref (start)
                               : mv_geosom_run (&settings, snapshot, start, progress);

  if (report != NULL && positions != NULL && mv_som_of (positions)->request != 0)
    add_figures (report, mv_som_of (positions));
  return positions;
}

static gboolean
is_ready (MvLayout *layout)
{
  const MvPositions *positions = mv_layout_get_positions (layout);

  return positions == NULL || mv_som_of (positions) != NULL;
}

void
mv_sphere_layout_tune (MvSphereLayout *self)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (self));
  g_autoptr (MvPositions) again = mv_layout_dup_unsettled (MV_LAYOUT (self), MV_POSITIONS_RESTART);

  mv_session_begin (session, _ ("Tune"), FALSE);
  g_object_set (self, "weighting", "nonlinear", "xi", MV_XI_AUTOMATIC, "tune", TRUE, "positions",
                again, NULL);
  mv_session_end (session);
}

char *
mv_sphere_layout_add_regions (MvSphereLayout *self)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (self));
  g_autoptr (MvSnapshot) before = mv_snapshot_ref (mv_session_get_snapshot (session));
  char *name = mv_table_unique_name (before->network->nodes, "region");
  g_autoptr (MvColumn) column =
      mv_regions_new_column (mv_som_of (mv_layout_get_positions (MV_LAYOUT (self))),
                             mv_options_get_int (MV_OPTIONS (self), "regions"), name);
  g_autoptr (MvTable) after = mv_table_copy (before->network->nodes);
  MvOptions *data = mv_session_get_group (session, MV_DATA);

  mv_table_put (after, column);

  g_autoptr (MvTable) defaults = mv_attributes_default (after);

  mv_session_begin (session, _ ("Add regions as a column"), FALSE);
  /* Among few attributes a new category would become active, and change the map that it is from. */
  if (mv_options_get_names (data, "attributes") == NULL && mv_table_find (defaults, name) != NULL) {
    g_autofree const char **names = g_new0 (const char *, before->active->n_columns + 1);

    for (guint c = 0; c < before->active->n_columns; c++)
      names[c] = before->active->columns[c]->name;
    g_object_set (data, "attributes", names, NULL);
  }
  mv_session_put_column (session, column);
  mv_session_set (session, MV_APPEARANCE, "colour", name, NULL);
  mv_session_end (session);
  return name;
}

static void
mv_sphere_layout_class_init (MvSphereLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  layout_class->id = "sphere";
  layout_class->label = N_ ("Sphere");
  layout_class->question = N_ ("Which kinds of node are there, and which lie close?");
  layout_class->help = N_ ("Similar nodes share a region of a self-organising map on a sphere");
  layout_class->inputs = MV_CHANGE_GRAPH | MV_CHANGE_FEATURES | MV_CHANGE_SEED;
  layout_class->run = run;
  layout_class->is_ready = is_ready;
  layout_class->move = mv_layout_refuse_move;
  MV_OPTIONS_CLASS (klass)->by_product = &mv_som_kind;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}
