/* The significance table as a result. The columns are ranked in a step of their own, so that a
 * brush costs time in proportion to the selection. */
#include "analysis/significance/mv-significance.h"
#include "model/util/mv-error.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

static MvTable *
list_columns (const MvSnapshot *snapshot)
{
  return mv_table_ref (snapshot->listed);
}

static gpointer
rank (const MvResultInput *input, MvProgress *progress, GError **error)
{
  return mv_ranks_new_among (input->columns, NULL, input->earlier);
}

static const MvResultKind ranks_result = {
  .id = "ranks",
  .activity = N_ ("Reading the attributes…"),
  .inputs = MV_CHANGE_COLUMNS | MV_CHANGE_CLUSTERS,
  .list_columns = list_columns,
  .compute = rank,
  .free_value = (GDestroyNotify) mv_ranks_unref,
  .is_quick = TRUE,
};

static gpointer
compare (const MvResultInput *input, MvProgress *progress, GError **error)
{
  return mv_significance_compare (input->needed, input->selection, input->among);
}

static gboolean
check (MvSession *session, GError **error)
{
  const MvBitset *selection = mv_session_get_selection (session);
  guint n_selected = mv_bitset_count (selection);

  if (n_selected > 0 && n_selected < selection->size)
    return TRUE;
  g_set_error_literal (
      error, MV_ERROR, MV_ERROR_INPUT,
      n_selected == 0 ? _ ("No node matches the selection, so there is nothing to compare")
                      : _ ("Every node is selected, so there is nothing to compare them with"));
  return FALSE;
}

static MvResultTable *
to_table (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvComparison *comparison = value;
  MvResultTable *table = mv_result_table_new ("attribute,level,selected,rest,effect,test,p,q");

  for (guint i = 0; i < comparison->n_tested; i++) {
    const MvContrast *row = &comparison->contrasts[comparison->by_p[i]];
    MvAttribute attribute = row->attribute;

    mv_result_table_add_text (table, attribute.column->name);
    mv_result_table_add_text (
        table, attribute.level != MV_NONE ? attribute.column->levels[attribute.level] : "");
    mv_result_table_add_number (table, row->selected);
    mv_result_table_add_number (table, row->rest);
    mv_result_table_add_number (table, row->effect);
    mv_result_table_add_text (table, row->test == MV_TEST_FISHER ? "fisher" : "mann-whitney");
    mv_result_table_add_probability (table, row->p, row->log_p);
    mv_result_table_add_probability (table, row->q, row->log_q);
  }
  mv_report_add (table->report, "selected", comparison->n_selected);
  mv_report_add (table->report, "rest", comparison->n_rest);
  if (input->origin == MV_ORIGIN_FEATURES)
    mv_result_table_warn (table,
                          _ ("The selection came from these attributes, so p is optimistic"));
  return table;
}

const MvResultKind mv_significance_result = {
  .id = "significance",
  .title = N_ ("Significance table"),
  .summary = N_ ("Print what sets the selected nodes apart"),
  .activity = N_ ("Comparing the selection…"),
  .inputs = MV_CHANGE_SELECTION | MV_CHANGE_CLUSTERS,
  .needs = &ranks_result,
  .compute = compare,
  .free_value = (GDestroyNotify) mv_comparison_unref,
  .check = check,
  .to_table = to_table,
  .is_quick = TRUE,
};
