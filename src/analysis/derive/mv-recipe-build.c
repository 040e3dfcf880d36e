/* Carries out a recipe. Each method gives the nodes and a scorer; the edges follow from those. */
#include "analysis/derive/mv-links.h"
#include "analysis/derive/mv-recipe.h"
#include "analysis/derive/mv-stop-words.h"
#include "analysis/derive/mv-tag-table.h"
#include "analysis/derive/mv-topics.h"
#include "analysis/derive/mv-words.h"
#include "io/source/mv-input-error.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define MAX_COUNTED_LEVELS 200

typedef struct {
  MvOptions *recipe;
  const MvNetwork *source;
  MvProgress *progress;
  char **ids; /* NULL for the source's */
  MvTable *nodes;
  MvScorer *scorer;
} Plan;

static void
plan_clear (Plan *self)
{
  g_strfreev (self->ids);
  g_clear_pointer (&self->nodes, mv_table_unref);
  g_clear_pointer (&self->scorer, mv_scorer_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Plan, plan_clear)

static const MvColumn *
find_column (const Plan *self, const char *name, guint kinds, GError **error)
{
  const MvColumn *column = mv_network_find_column (self->source, name);

  if (column == NULL)
    mv_usage_error (error, _ ("The table has no column “%s”"), name);
  else if (!(kinds & MV_KIND_BIT (column->kind)))
    mv_usage_error (error, _ ("This method cannot use “%s”, which is a %s column"), name,
                    mv_kind_get_id (column->kind));
  else
    return column;
  return NULL;
}

static const MvColumn *
get_column (const Plan *self, const char *option, const char *if_unset, GError **error)
{
  const char *name = mv_options_get_string (self->recipe, option);

  if (name != NULL)
    return find_column (self, name, mv_options_find_spec (self->recipe, option)->kinds, error);
  g_set_error_literal (error, MV_ERROR, MV_ERROR_USAGE, if_unset);
  return NULL;
}

static void
add_word_column (MvTable *nodes, const char *word, const MvSparse *words, guint row)
{
  /* A word must not hide a column, nor one of those that a session derives. */
  gboolean taken = mv_table_find (nodes, word) != NULL ||
                   mv_parse_is_one_of (word, "id degree clustering coreness cluster");
  g_autofree char *wanted = g_strconcat (word, taken ? " (word)" : "", NULL);
  g_autofree char *name = mv_table_unique_name (nodes, wanted);
  gsize start = words->offsets[row], n = mv_sparse_row_length (words, row);
  g_autoptr (MvColumn) column =
      mv_column_new_sparse (name, MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, nodes->n_rows, n,
                            g_memdup2 (words->indices + start, n * sizeof (guint32)),
                            g_memdup2 (words->values + start, n * sizeof (double)));

  mv_table_put (nodes, column);
}

static gboolean
plan_words (Plan *self, gboolean as_topics, GError **error)
{
  MvOptions *recipe = self->recipe;
  const MvColumn *column =
      get_column (self, "text", _ ("This method needs a column of text"), error);

  if (column == NULL)
    return FALSE;

  MvWordRules rules = { mv_stop_words_get (mv_options_get_string (recipe, "stop-words")),
                        mv_options_get_string (recipe, "ignore"),
                        mv_options_get_string (recipe, "stemming"),
                        mv_options_get_int (recipe, "least-documents"),
                        mv_options_get_real (recipe, "greatest-share"),
                        mv_options_get_int (recipe, "most-words"),
                        as_topics || mv_options_get_bool (recipe, "tf-idf") };
  g_auto (GStrv) names = NULL;
  g_autoptr (MvSparse) words = mv_words_count (column, &rules, &names, self->progress);

  if (words == NULL)
    return mv_cancelled_error (error);
  if (words->n_rows == 0)
    return mv_input_error (error, NULL, 0,
                           _ ("No word of “%s” is left. Lower the least documents per word, or "
                              "raise the greatest share"),
                           column->name);
  self->nodes = mv_table_copy (self->source->nodes);
  if (as_topics) {
    g_autofree char *name = mv_table_unique_name (self->nodes, "topic");
    g_autoptr (MvColumn) topics =
        mv_topics_find (name, words, (const char *const *) names,
                        mv_options_get_int (recipe, "topics"), self->progress);

    if (topics == NULL)
      return mv_cancelled_error (error);
    mv_table_put (self->nodes, topics);
    return TRUE;
  }
  for (guint row = 0; row < words->n_rows; row++)
    add_word_column (self->nodes, names[row], words, row);
  self->scorer =
      mv_scorer_new (mv_sparse_transpose (words), mv_options_get_choice (recipe, "similarity"));
  return TRUE;
}

/* A row for each level, which lists the rows that have it. */
static MvSparse *
index_levels (const MvColumn *column)
{
  g_autoptr (MvSparse) rows =
      mv_sparse_new (column->n_rows, column->n_levels,
                     column->offsets ? column->offsets[column->n_rows] : column->n_rows);
  gsize n = 0;

  for (guint row = 0; row < column->n_rows; row++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, row, &n_codes);

    for (guint k = 0; k < n_codes; k++, n++) {
      rows->indices[n] = codes[k];
      rows->values[n] = 1;
    }
    rows->offsets[row + 1] = n;
  }
  return mv_sparse_transpose (rows);
}

static gboolean
count_by_level (Plan *self, GError **error)
{
  if (mv_options_get_string (self->recipe, "count-by") == NULL)
    return TRUE;

  const MvColumn *column = get_column (self, "count-by", "", error);

  if (column == NULL)
    return FALSE;
  if (column->n_levels > MAX_COUNTED_LEVELS)
    return mv_input_error (error, NULL, 0,
                           _ ("“%s” has more than %d levels, too many to count rows by"),
                           column->name, MAX_COUNTED_LEVELS);
  mv_tag_table_add_counts (self->nodes, self->scorer->rows, column);
  return TRUE;
}

static gboolean
plan_tags (Plan *self, gboolean as_nodes, GError **error)
{
  const MvColumn *column =
      get_column (self, "tags", _ ("This method needs a column of tags or categories"), error);
  MvScore score = mv_options_get_choice (self->recipe, "similarity");

  if (column == NULL)
    return FALSE;

  g_autoptr (MvSparse) index = index_levels (column);

  if (!as_nodes) {
    self->nodes = mv_table_ref (self->source->nodes);
    self->scorer = mv_scorer_new (mv_sparse_transpose (index), score);
    return TRUE;
  }

  g_autofree guint32 *kept = g_new0 (guint32, column->n_levels + 1);
  guint n = 0, least = mv_options_get_int (self->recipe, "least-rows");

  self->ids = g_new0 (char *, column->n_levels + 1);
  for (guint level = 0; level < column->n_levels; level++) {
    if (column->level_counts[level] >= least) {
      self->ids[n] = g_strdup (column->levels[level]);
      kept[n++] = level;
    }
  }
  if (n == 0)
    return mv_input_error (
        error, NULL, 0, _ ("No tag of “%s” is left. Lower the least rows per tag"), column->name);
  self->scorer = mv_scorer_new (mv_sparse_take_rows (index, kept, n), score);
  self->nodes = mv_tag_table_new (self->scorer->rows, self->source->nodes, column);
  return count_by_level (self, error);
}

static gboolean
plan_nearest (Plan *self, GError **error)
{
  const char *const *names = mv_options_get_names (self->recipe, "attributes");
  g_autoptr (MvTable) columns =
      names ? mv_table_new (self->source->n_nodes) : mv_attributes_default (self->source->nodes);

  for (; names != NULL && *names != NULL; names++) {
    const MvColumn *column = find_column (self, *names, ~MV_KIND_BIT (MV_KIND_TEXT), error);

    if (column == NULL)
      return FALSE;
    mv_table_put (columns, column);
  }

  g_autoptr (MvFeatures) features =
      mv_features_new (columns, mv_options_get_choice (self->recipe, "scale"));

  if (features->n_features == 0)
    return mv_input_error (
        error, NULL, 0,
        _ ("No number, category or tag differs between the rows, so none is nearer than another"));
  self->nodes = mv_table_ref (self->source->nodes);
  self->scorer = mv_scorer_new_nearness (features);
  return TRUE;
}

static gboolean
run (Plan *self, MvRecipeCount *count, GArray *links, GError **error)
{
  MvRecipeMethod method = mv_options_get_choice (self->recipe, "method");
  gboolean nearest = method == MV_RECIPE_NEAREST;
  MvLinkRules rules = { nearest ? 0 : mv_options_get_real (self->recipe, "threshold"),
                        mv_options_get_int (self->recipe, nearest ? "neighbours" : "strongest"),
                        MV_RECIPE_MAX_EDGES };

  *count = (MvRecipeCount){ method == MV_RECIPE_TAG_NODES ? 0 : self->source->n_nodes };

  gboolean planned = nearest ? plan_nearest (self, error)
                     : method == MV_RECIPE_WORDS || method == MV_RECIPE_TOPICS
                         ? plan_words (self, method == MV_RECIPE_TOPICS, error)
                         : plan_tags (self, method == MV_RECIPE_TAG_NODES, error);

  if (!planned || self->nodes == NULL)
    return FALSE;
  count->n_nodes = self->nodes->n_rows;
  for (MV_EACH_COLUMN (column, self->nodes))
    count->n_attributes += column->role == MV_ROLE_ATTRIBUTE && column->kind != MV_KIND_TEXT;
  if (method == MV_RECIPE_TOPICS) {
    count->n_edges = self->source->edges->n_edges;
    return TRUE;
  }
  count->n_edges = mv_links_find (self->scorer, &rules, links, self->progress);
  if (mv_progress_is_cancelled (self->progress))
    return mv_cancelled_error (error);
  if (count->n_edges > MV_RECIPE_MAX_EDGES)
    return mv_input_error (
        error, NULL, 0,
        rules.strongest > 0
            ? _ ("That would give more than %d million edges. Keep fewer for each node")
            : _ ("That would give more than %d million edges. Raise the threshold for their "
                 "weight, or keep only the strongest of each node"),
        MV_RECIPE_MAX_EDGES / 1000000);
  return count->n_edges > 0 ||
         mv_input_error (
             error, NULL, 0,
             rules.threshold > 0
                 ? _ ("There would be no edges, since none is heavy enough. Lower the threshold "
                      "for their weight")
                 : _ ("There would be no edges, since no two nodes have anything in common"));
}

gboolean
mv_recipe_count (MvOptions *self, const MvNetwork *source, MvRecipeCount *count,
                 MvProgress *progress, GError **error)
{
  g_auto (Plan) plan = { self, source, progress };

  return run (&plan, count, NULL, error);
}

static MvEdges *
make_edges (const GArray *links)
{
  guint n = links->len;
  guint32 *source = g_new (guint32, n), *target = g_new (guint32, n);
  double *weights = g_new (double, n);

  for (guint e = 0; e < n; e++) {
    MvLink link = g_array_index (links, MvLink, e);

    source[e] = link.source;
    target[e] = link.target;
    weights[e] = link.weight;
  }

  g_autoptr (MvColumn) column =
      mv_column_new_numeric ("weight", MV_KIND_NUMBER, MV_ROLE_WEIGHT, n, weights);
  g_autoptr (MvTable) table = mv_table_new (n);
  g_autoptr (MvBitset) directed = mv_bitset_new (n);

  mv_table_put (table, column);
  return mv_edges_new (source, target, directed, table);
}

MvNetwork *
mv_recipe_build (MvOptions *self, const MvNetwork *source, MvProgress *progress, GError **error)
{
  g_auto (Plan) plan = { self, source, progress };
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (MvLink));
  MvRecipeCount count;

  if (!run (&plan, &count, links, error))
    return NULL;
  if (plan.scorer == NULL)
    return mv_network_with_nodes (source, plan.nodes);

  g_autoptr (MvEdges) edges = make_edges (links);

  return mv_network_new (plan.ids ? g_steal_pointer (&plan.ids) : g_strdupv (source->ids->levels),
                         plan.nodes, edges, (const char *const *) source->warnings);
}
