/* STRING's interactions are undirected and weighted by their combined score. Most of its files list
 * each pair from both ends. */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

/* The ends and the score: of the web site's export, of a download, and of the API. */
static const char *const headings[][3] = {
  { "node1", "node2", "combinedscore" },
  { "protein1", "protein2", "combinedscore" },
  { "preferrednamea", "preferrednameb", "score" },
};

/* The node of each row, as a code in `ids`. */
static guint32 *
dup_nodes (const MvRawTable *raw, guint column, MvDictionary *ids)
{
  const MvDictionary *texts = raw->columns[column]->texts;
  g_autofree guint32 *by_code = g_new0 (guint32, mv_dictionary_size (texts));
  guint32 *nodes = mv_cells_dup_codes (raw->columns[column], raw->n_rows);

  for (guint code = 0; code < mv_dictionary_size (texts); code++)
    by_code[code] = mv_dictionary_add (ids, mv_dictionary_get (texts, code));
  for (guint row = 0; row < raw->n_rows; row++)
    nodes[row] = by_code[nodes[row]];
  return nodes;
}

/* Drops each row that repeats an earlier row's pair with the same score. Returns how many. */
static guint
drop_repeats (MvRawTable *raw, guint source, guint target, guint score)
{
  g_autoptr (MvDictionary) ids = mv_dictionary_new ();
  g_autofree guint32 *from = dup_nodes (raw, source, ids), *to = dup_nodes (raw, target, ids);
  g_autofree guint32 *scores = mv_cells_dup_codes (raw->columns[score], raw->n_rows);
  g_autoptr (MvBitset) repeats = mv_bitset_new (raw->n_rows);
  guint n_nodes = mv_dictionary_size (ids), n_rows = raw->n_rows;
  /* All three hold rows plus 1. `first` and `next` chain the rows by their lower node. */
  g_autofree guint32 *first = g_new0 (guint32, n_nodes), *next = g_new0 (guint32, n_rows + 1),
                     *kept = g_new0 (guint32, n_nodes);

  for (guint row = n_rows; row-- > 0;) {
    next[row] = first[MIN (from[row], to[row])];
    first[MIN (from[row], to[row])] = row + 1;
  }
  for (guint lower = 0; lower < n_nodes; lower++)
    for (guint link = first[lower]; link > 0; link = next[link - 1]) {
      guint row = link - 1, higher = MAX (from[row], to[row]), earlier = kept[higher] - 1;

      if (kept[higher] > 0 && MIN (from[earlier], to[earlier]) == lower &&
          scores[earlier] == scores[row])
        mv_bitset_add (repeats, row);
      else
        kept[higher] = link;
    }
  mv_raw_table_drop_rows (raw, repeats);
  return n_rows - raw->n_rows;
}

static void
read_interactions (MvRawTable *raw, const char *const *names, GPtrArray *warnings)
{
  guint source = mv_raw_table_find (raw, names[0]), target = mv_raw_table_find (raw, names[1]),
        score = mv_raw_table_find (raw, names[2]);

  if (source == MV_NONE || target == MV_NONE || score == MV_NONE)
    return;
  mv_raw_table_state_ends (raw, source, target);
  if (mv_raw_table_find (raw, "weight") == MV_NONE)
    mv_raw_table_state_role (raw, score, MV_ROLE_WEIGHT, MV_KIND_NUMBER);
  raw->undirected = TRUE;
  if (g_strcmp0 (mv_import_options_peek (raw->import_options, MV_ASK_DIRECTION, raw->file, NULL),
                 "directed") == 0)
    return;

  guint n_dropped = drop_repeats (raw, source, target, score);

  if (n_dropped > 0)
    mv_input_warning (warnings, raw->file, 0,
                      ngettext ("STRING lists a pair from both ends, so %u row that repeats "
                                "another was left out",
                                "STRING lists a pair from both ends, so %u rows that repeat "
                                "others were left out",
                                n_dropped),
                      n_dropped);
}

void
mv_string_db_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (MV_EACH_POINTER (MvRawTable, raw, raw_tables)) {
    for (guint i = 0; i < G_N_ELEMENTS (headings) && mv_dialect_may_read (raw); i++)
      read_interactions (raw, headings[i], pending->warnings);
    if (mv_dialect_may_read (raw) && mv_name_is (raw->header[0], "stringproteinid")) {
      mv_raw_table_state_key (raw, 0);
      mv_raw_table_state_role (raw, mv_raw_table_find (raw, "preferredname"), MV_ROLE_LABEL,
                               MV_KIND_TEXT);
    }
  }
}
