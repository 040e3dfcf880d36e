#include "io/tables/mv-plausibility.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-names.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

/* Fewer nodes are often all tied. */
#define MIN_COMPLETE 5

static gboolean
has_weights (const MvPendingNetwork *pending)
{
  for (MV_EACH_POINTER (const MvCells, cells, pending->columns[MV_DOMAIN_EDGES]))
    if (cells->role == MV_ROLE_WEIGHT ||
        (mv_name_is (cells->name, "weight weights edgeweight value strength") &&
         mv_dictionary_size (cells->texts) > 3))
      return TRUE;
  return FALSE;
}

/* Distances, correlations and logs of events rightly tie every pair. */
static gboolean
ties_every_pair_alike (const MvPendingNetwork *pending)
{
  guint64 n = mv_dictionary_size (pending->ends), n_pairs = 0;

  if (n < MIN_COMPLETE || pending->edges->len < n * (n - 1) / 2 || pending->edges->len > n * n ||
      has_weights (pending))
    return FALSE;

  g_autoptr (MvBitset) seen = mv_bitset_new ((guint) (n * n));

  for (MV_EACH (const MvPendingEdge, edge, pending->edges)) {
    guint pair = (guint) (MIN (edge->source, edge->target) * n + MAX (edge->source, edge->target));

    n_pairs += edge->source != edge->target && !mv_bitset_has (seen, pair);
    mv_bitset_add (seen, pair);
  }
  return n_pairs == n * (n - 1) / 2;
}

static gboolean
is_described (const MvPendingNetwork *pending, const char *id)
{
  if (mv_dictionary_find (pending->ids, id) != MV_NONE)
    return TRUE;

  g_autofree char *other =
      g_str_has_suffix (id, ".0") ? g_strndup (id, strlen (id) - 2) : g_strconcat (id, ".0", NULL);

  return mv_dictionary_find (pending->ids, other) != MV_NONE;
}

static gboolean
leaves_half_undescribed (const MvPendingNetwork *pending)
{
  guint n_described = mv_dictionary_size (pending->ids),
        n_ends = mv_dictionary_size (pending->ends);
  guint n_others = 0;

  for (guint end = 0; end < n_ends && n_others + n_ends - end >= n_described; end++)
    n_others += !is_described (pending, mv_dictionary_get (pending->ends, end));
  return n_others > 1 && n_others >= n_described;
}

static void
question (MvPendingNetwork *pending, const MvRawTable *raw, MvQuestion about, const char *finding,
          const char *advice)
{
  if (mv_import_options_peek (pending->import_options, about, raw->file, NULL) != NULL)
    return;
  mv_import_options_doubt (pending->import_options, about, raw->file, finding);
  mv_input_warning (pending->warnings, raw->file, 0, "%s %s", finding, advice);
}

void
mv_plausibility_check (MvPendingNetwork *pending, const GPtrArray *raw_tables,
                       const MvTableReading *readings)
{
  const MvRawTable *edges = NULL, *nodes = NULL;
  gboolean is_list = FALSE;

  for (guint i = raw_tables->len; i-- > 0;) {
    if (mv_shape_gives_edges (readings[i].shape)) {
      edges = raw_tables->pdata[i];
      is_list = readings[i].shape == MV_SHAPE_EDGES && !edges->is_lists;
    } else if (readings[i].shape == MV_SHAPE_NODES) {
      nodes = raw_tables->pdata[i];
    }
  }
  if (edges != NULL && edges->n_rows > 0 && pending->edges->len == 0)
    question (pending, edges, MV_ASK_TABLE, _ ("This table gave no edges."),
              _ ("If it is something else, the import option --table says what"));
  else if (edges != NULL && ties_every_pair_alike (pending))
    question (pending, edges, is_list ? MV_ASK_TIES : MV_ASK_TABLE,
              _ ("Every pair of nodes is tied."),
              is_list ? _ ("If a column says which pairs are, name it with the import option "
                           "--ties or --weight")
                      : _ ("If it is something else, the import option --table says what"));
  if (nodes != NULL && leaves_half_undescribed (pending))
    question (pending, nodes, MV_ASK_ID, _ ("Half of the nodes or more are in no node table."),
              _ ("If another column holds the ids, name it with the import option --id"));
}
