/* The tests of the Ties tab as results. */
#include "analysis/ties/mv-cohesion.h"
#include "analysis/ties/mv-ties.h"

#include <glib/gi18n.h>

static guint
count_shuffles (const MvResultInput *input)
{
  return mv_options_get_int (mv_result_input_get_group (input, MV_TIES), "shuffles");
}

static gpointer
test_selection (const MvResultInput *input, MvProgress *progress, GError **error)
{
  return mv_cohesion_new (input->snapshot->graph, input->selection, count_shuffles (input),
                          input->snapshot->seed, progress);
}

static MvResultTable *
tabulate_cohesion (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvCohesion *group = value;
  const MvFigure figures[] = {
    { "selected", group->n_nodes },
    { "density", group->density.observed },
    { "density-random", group->density.mean },
    { "density-p", group->density.p },
    { "outward", group->outward.observed },
    { "outward-random", group->outward.mean },
    { "outward-p", group->outward.p },
  };

  return mv_result_table_new_figures (figures, G_N_ELEMENTS (figures));
}

const MvResultKind mv_cohesion_result = {
  .id = "cohesion",
  .title = N_ ("Cohesion of the selection"),
  .summary = N_ ("Print whether the selected nodes stick together"),
  .activity = N_ ("Drawing random groups"),
  .inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED | MV_CHANGE_SELECTION,
  .reads = { { MV_TIES, "shuffles" } },
  .compute = test_selection,
  .free_value = g_free,
  .to_table = tabulate_cohesion,
};

static gpointer
test_attributes (const MvResultInput *input, MvProgress *progress, GError **error)
{
  return mv_homophily_new (input->snapshot->graph, input->columns, count_shuffles (input),
                           input->snapshot->seed, progress);
}

static MvResultTable *
tabulate_homophily (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvHomophily *homophily = value;
  MvResultTable *table = mv_result_table_new ("attribute,assortativity,p,q");
  guint needed = mv_homophily_count_needed_shuffles (homophily);

  for (const MvTie *row = homophily->rows; row < homophily->rows + homophily->n_rows; row++) {
    mv_result_table_add_text (table, row->column->name);
    mv_result_table_add_number (table, row->r.observed);
    mv_result_table_add_number (table, row->r.p);
    mv_result_table_add_number (table, row->q);
  }
  if (needed > 0)
    mv_result_table_warn (table,
                          ngettext ("%u shuffles are too few for any q below 0.05 among %u "
                                    "attribute, unless many stand out. Try --set shuffles=%u",
                                    "%u shuffles are too few for any q below 0.05 among %u "
                                    "attributes, unless many stand out. Try --set shuffles=%u",
                                    homophily->n_tested),
                          homophily->n_shuffles, homophily->n_tested,
                          MIN (needed, MV_MAX_SHUFFLES));
  if (mv_table_find_role (input->columns, MV_ROLE_MEASURE) != NULL)
    mv_result_table_warn (table, _ ("Measures are made from the ties, so their p proves nothing"));
  return table;
}

const MvResultKind mv_homophily_result = {
  .id = "homophily",
  .file_name = "ties.csv",
  .title = N_ ("Ties table"),
  .summary = N_ ("Print how much linked nodes resemble each other"),
  .activity = N_ ("Shuffling the attributes"),
  .inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED | MV_CHANGE_COLUMNS,
  .list_columns = mv_homophily_list_columns,
  .reads = { { MV_TIES, "shuffles" } },
  .compute = test_attributes,
  .free_value = (GDestroyNotify) mv_homophily_unref,
  .to_table = tabulate_homophily,
  .for_selection = &mv_cohesion_result,
};

static MvTable *
list_communities (const MvSnapshot *snapshot)
{
  const MvColumn *communities = mv_measures_find (snapshot, MV_MEASURE_COMMUNITY);
  MvTable *columns = mv_table_new (snapshot->network->n_nodes);

  if (communities != NULL)
    mv_table_put (columns, communities);
  return columns;
}

static gpointer
find_insights (const MvResultInput *input, MvProgress *progress, GError **error)
{
  g_auto (MvMeasureRules) rules = mv_measure_rules_read (
      mv_result_input_get_group (input, MV_DATA), mv_result_input_get_group (input, MV_MEASURES));

  return mv_ties_new (input->snapshot, input->needed, &rules, progress);
}

const MvResultKind mv_ties_result = {
  .id = "ties",
  .activity = N_ ("Shuffling…"),
  .inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED | MV_CHANGE_COLUMNS,
  .list_columns = list_communities,
  .reads = { { MV_DATA, "weight" }, { MV_MEASURES, "resolution" }, { MV_MEASURES, "use-weights" } },
  .needs = &mv_homophily_result,
  .compute = find_insights,
  .free_value = (GDestroyNotify) mv_ties_unref,
};
