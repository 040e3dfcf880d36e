#include "io/tables/mv-tables.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-all-pairs.h"
#include "io/tables/mv-clashes.h"
#include "io/tables/mv-contacts.h"
#include "io/tables/mv-dialects.h"
#include "io/tables/mv-infer.h"
#include "io/tables/mv-keys.h"
#include "io/tables/mv-matrix.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-nominations.h"
#include "io/tables/mv-plausibility.h"
#include "io/tables/mv-preview.h"
#include "io/tables/mv-two-mode-list.h"
#include "io/tables/mv-weighing.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

/* Whether each row's edge is directed, from Gephi's "Type" or from "directed"; NULL if the column
 * is something else. */
static MvBitset *
read_directions (const MvCells *cells, guint n_rows)
{
  if (!mv_name_is (cells->name, "type edgetype direction directed isdirected"))
    return NULL;

  gboolean flag = mv_name_is (cells->name, "directed isdirected");
  const char *yes = flag ? "directed 1 true yes" : "directed";
  const char *no = flag ? "undirected 0 false no" : "undirected mutual";
  g_autofree guint32 *codes = mv_cells_dup_codes (cells, n_rows);
  g_autoptr (MvBitset) directed = mv_bitset_new (n_rows);
  gboolean any = FALSE;

  for (guint row = 0; row < n_rows; row++) {
    const char *text = mv_dictionary_get (cells->texts, codes[row]);

    any |= *text != '\0';
    if (*text == '\0' || mv_parse_is_one_of (text, yes))
      mv_bitset_add (directed, row);
    else if (!mv_parse_is_one_of (text, no))
      return NULL;
  }
  return any ? g_steal_pointer (&directed) : NULL;
}

static void
drop_column (MvRawTable *raw, guint column)
{
  g_clear_pointer (&raw->columns[column], mv_cells_free);
}

static void
rename_cells (MvCells *cells, const char *name)
{
  g_free (cells->name);
  cells->name = g_strdup (name);
}

/* With `common_weight`, a chosen weight is named so that it joins those of other tables. */
static void
hand_over (MvPendingNetwork *pending, MvDomain domain, MvRawTable *raw, const guint32 *rows,
           gboolean common_weight)
{
  gboolean in_order = TRUE;
  guint n_kept = 0;

  /* Rows that only close up over skipped ones need no copy, so sparse columns stay sparse. */
  for (guint row = 0; row < raw->n_rows; row++)
    if (rows[row] != MV_NONE)
      in_order &= rows[row] == n_kept++;
  for (guint c = 0; c < raw->n_columns; c++) {
    MvCells *cells = g_steal_pointer (&raw->columns[c]);

    /* Row numbers from pandas or R. */
    if (cells != NULL && c == 0 && raw->header != NULL && *raw->header[0] == '\0') {
      cells->kind = MV_KIND_TEXT;
      cells->role = MV_ROLE_ID;
    }
    if (cells != NULL)
      mv_pending_network_advise (pending, domain, raw->file, cells);
    if (cells != NULL && cells->role == MV_ROLE_WEIGHT && cells->kind_chosen && common_weight)
      rename_cells (cells, "weight");
    else if (cells != NULL && cells->not_weight && common_weight &&
             g_str_equal (cells->name, "weight"))
      rename_cells (cells, "weight 2");
    if (cells != NULL && in_order) {
      mv_cells_drop_rows (cells, rows);
      mv_pending_network_add_column (pending, domain, cells, NULL, n_kept);
    } else if (cells != NULL) {
      mv_pending_network_add_column (pending, domain, cells, rows, raw->n_rows);
    }
  }
}

static void
name_weight (MvCells *cells, guint n_rows)
{
  g_autoptr (MvColumn) column = mv_infer_column (cells, n_rows, MV_ROLE_WEIGHT, NULL);

  if (column->kind == MV_KIND_NUMBER || column->kind == MV_KIND_BINARY)
    rename_cells (cells, "weight");
}

/* One end of every row. Each distinct text is looked up in the pending network once. */
typedef struct {
  const MvDictionary *texts;
  guint32 *codes;
  guint32 *ends; /* by code, plus 1 */
} Side;

static guint
get_end (Side *side, MvPendingNetwork *pending, guint row)
{
  guint code = side->codes[row];

  if (side->ends[code] == 0)
    side->ends[code] = 1 + mv_dictionary_add (pending->ends, mv_dictionary_get (side->texts, code));
  return side->ends[code] - 1;
}

static void
note_column (const MvRawTable *raw, MvQuestion question, guint column)
{
  if (mv_raw_table_find_chosen (raw, question, TRUE) != MV_NONE)
    mv_raw_table_ask (raw, question);
  mv_import_options_note (raw->import_options, question, raw->file,
                          column < raw->n_columns ? raw->columns[column]->name : "", NULL);
}

/* Checks the ends, and names the columns that the header does not. */
static gboolean
prepare_edges (MvRawTable *raw, const guint *ends, GPtrArray *warnings, GError **error)
{
  if (!raw->is_lists) {
    note_column (raw, MV_ASK_SOURCE, ends[0]);
    note_column (raw, MV_ASK_TARGET, ends[1]);
  }
  if (MAX (ends[0], ends[1]) >= raw->n_columns || ends[0] == ends[1])
    return mv_input_error (error, raw->file, 0,
                           _ ("An edge list needs two different columns for its ends"));
  if (raw->header == NULL && raw->short_line > 0 && raw->n_columns > 3 &&
      mv_raw_table_ask (raw, MV_ASK_TABLE) == NULL)
    return mv_input_error (error, raw->file, raw->short_line,
                           _ ("The rows differ in length. The import option --table says whether "
                              "this is an adjacency list (lists) or an edge list (edges)"));
  mv_contacts_recognise (raw, ends, warnings);
  if (raw->header == NULL && ends[0] + ends[1] == 2)
    rename_cells (raw->columns[1], "relation");
  if (MAX (ends[0], ends[1]) < 2) {
    if (raw->n_columns > 2 && (raw->header == NULL || *raw->header[2] == '\0') &&
        !g_str_equal (raw->columns[2]->name, "time") &&
        mv_raw_table_find_chosen (raw, MV_ASK_TIES, FALSE) == MV_NONE &&
        mv_raw_table_find_chosen (raw, MV_ASK_WEIGHT, FALSE) == MV_NONE)
      name_weight (raw->columns[2], raw->n_rows);
    mv_dialect_split_dictionaries (raw);
  }
  return TRUE;
}

/* Among words, NA could be Namibia or somebody's initials. */
static gboolean
has_words (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);

    if (!g_ascii_isdigit (*text) && !g_str_equal (text, "NA"))
      return TRUE;
  }
  return FALSE;
}

/* They stay ids, as all text does. */
static void
warn_of_markers (const MvRawTable *raw, const guint *ends, GPtrArray *warnings)
{
  static const char *const markers[] = { "-",       "?",       "N/A", "n/a", "#N/A",
                                         "#REF!",   "NULL",    "NaN", "nan", "None",
                                         "#DIV/0!", "#VALUE!", "NA" };

  for (guint i = 0; i < G_N_ELEMENTS (markers); i++)
    for (guint side = 0; side < 2; side++) {
      const MvCells *cells = raw->columns[ends[side]];
      guint code = mv_dictionary_find (cells->texts, markers[i]);

      if (code == MV_NONE ||
          (g_str_equal (markers[i], "NA") &&
           (has_words (raw->columns[ends[0]]) || has_words (raw->columns[ends[1]]))))
        continue;
      mv_input_warning (warnings, raw->file, g_array_index (cells->lines, guint32, code),
                        _ ("“%s” was read as a node, though it looks like a missing value"),
                        markers[i]);
      break;
    }
}

static gboolean
add_edges (MvPendingNetwork *pending, MvRawTable *raw, const guint *columns, gboolean common_weight,
           GError **error)
{
  gboolean ready = prepare_edges (raw, columns, pending->warnings, error);

  mv_preview_add_raw_table (raw, MV_DOMAIN_EDGES);
  if (!ready || !mv_all_pairs_keep_ties (pending, raw, columns, error))
    return FALSE;

  g_autofree guint32 *rows = g_new0 (guint32, (gsize) raw->n_rows + 1);
  g_autoptr (MvBitset) directed = NULL;
  MvTally skipped = { 0 };
  Side sides[2];

  warn_of_markers (raw, columns, pending->warnings);
  for (guint c = 0; c < raw->n_columns && directed == NULL; c++)
    if (c != columns[0] && c != columns[1] && raw->columns[c] != NULL &&
        (directed = read_directions (raw->columns[c], raw->n_rows)) != NULL)
      drop_column (raw, c);
  for (guint i = 0; i < 2; i++) {
    const MvCells *cells = raw->columns[columns[i]];

    sides[i] = (Side){ cells->texts, mv_cells_dup_codes (cells, raw->n_rows),
                       g_new0 (guint32, mv_dictionary_size (cells->texts)) };
  }
  for (guint row = 0; row < raw->n_rows; row++) {
    if (sides[0].codes[row] == MV_BLANK || sides[1].codes[row] == MV_BLANK) {
      if (raw->is_lists && sides[0].codes[row] != MV_BLANK)
        get_end (&sides[0], pending, row);
      else
        mv_tally_add (&skipped, mv_raw_table_get_line (raw, row));
      rows[row] = MV_NONE;
      continue;
    }

    guint source = get_end (&sides[0], pending, row), target = get_end (&sides[1], pending, row);

    rows[row] = mv_pending_network_add_edge (
        pending, source, target, directed ? mv_bitset_has (directed, row) : !raw->undirected);
  }
  for (guint i = 0; i < 2; i++) {
    g_free (sides[i].codes);
    g_free (sides[i].ends);
    drop_column (raw, columns[i]);
  }
  mv_tally_report (&skipped, pending->warnings, raw->file,
                   _ ("Skipped, because an end of the edge is empty"));
  hand_over (pending, MV_DOMAIN_EDGES, raw, rows, common_weight);
  return TRUE;
}

/* `column` is the key, or MV_NONE if that is still to be found. */
static gboolean
add_nodes (MvPendingNetwork *pending, MvRawTable *raw, guint column, gboolean previewed,
           GError **error)
{
  if (!mv_limit_check (MV_LIMIT_NODES, raw->n_rows, raw->file, 0, error))
    return FALSE;

  MvKey found = column != MV_NONE ? (MvKey){ column } : mv_keys_choose (pending, raw);

  note_column (raw, MV_ASK_ID, found.column);
  if (!previewed)
    mv_preview_add_raw_table (raw, MV_DOMAIN_NODES);

  g_autoptr (MvCells) own =
      found.column != MV_NONE ? g_steal_pointer (&raw->columns[found.column]) : NULL;
  g_autoptr (MvCells) key = found.ids ? found.ids : g_steal_pointer (&own);

  if (found.is_lost)
    return mv_input_error (
        error, raw->file, raw->header_line,
        _ ("No column holds the ids that the other files use. Name the key of a node "
           "table “id”, or the ends of an edge list “source” and “target”"));
  for (guint c = 0; c < MIN (raw->n_columns, 2) && raw->header != NULL &&
                    pending->edges->len == 0 && !raw->is_node_table;
       c++)
    if (mv_name_is (raw->header[c], "source target from to") &&
        mv_name_rank_key (raw->header[0]) == 0)
      mv_input_warning (pending->warnings, raw->file, raw->header_line,
                        _ ("Read as a node table, because an edge list needs both “source” and "
                           "“target” columns"));

  g_autofree guint32 *rows = mv_cells_dup_codes (key, raw->n_rows);
  g_autoptr (MvBitset) seen = mv_bitset_new (mv_dictionary_size (key->texts));
  MvTally blank = { 0 }, repeated = { 0 };
  g_autofree char *example = NULL;

  for (guint row = 0; row < raw->n_rows; row++) {
    guint code = rows[row], line = mv_raw_table_get_line (raw, row);
    const char *id = mv_dictionary_get (key->texts, code);

    rows[row] = MV_NONE;
    if (code == MV_BLANK) {
      mv_tally_add (&blank, line);
    } else if (mv_bitset_has (seen, code)) {
      mv_tally_add (&repeated, line);
      example = example ? example : mv_input_excerpt (id);
    } else {
      if (row > 0 && row + 1 == raw->n_rows && mv_name_is (id, "total totals grandtotal") &&
          mv_dictionary_find (pending->ends, id) == MV_NONE)
        mv_input_warning (pending->warnings, raw->file, line,
                          _ ("This row was read as a node, though it looks like a row of totals"));
      mv_bitset_add (seen, code);
      rows[row] = mv_dictionary_add (pending->ids, id);
    }
  }

  g_autofree char *cause =
      g_strdup_printf (_ ("Skipped as a duplicate, because an earlier row has the same id (“%s”)"),
                       example ? example : "");

  mv_tally_report (&blank, pending->warnings, raw->file, _ ("Skipped, because the id is empty"));
  mv_tally_report (&repeated, pending->warnings, raw->file, cause);
  mv_clashes_settle (pending, raw, rows);
  hand_over (pending, MV_DOMAIN_NODES, raw, rows, FALSE);
  return TRUE;
}

static gboolean
has_relation (const MvRawTable *raw)
{
  for (guint c = 0; c < raw->n_columns; c++)
    if (mv_name_is (raw->columns[c]->name, "relation"))
      return TRUE;
  return FALSE;
}

static void
name_relation (MvPendingNetwork *pending, const char *file, guint first_edge)
{
  MvCells *cells = mv_pending_network_get_column (pending, MV_DOMAIN_EDGES, "relation", file);
  const char *dot = strrchr (file, '.'), *raw = strchr (file, '/');
  g_autofree char *name = raw                         ? g_strdup (raw + 1)
                          : dot != NULL && dot > file ? g_strndup (file, dot - file)
                                                      : g_strdup (file);

  /* Several columns of ties have named the relations already. */
  if (cells->cells->len > 0 &&
      g_array_index (cells->cells, MvCodedCell, cells->cells->len - 1).row >= first_edge)
    return;
  for (guint e = first_edge; e < pending->edges->len; e++)
    mv_cells_set (cells, e, name, 0);
}

void
mv_tables_leave_out (MvPendingNetwork *pending, const char *table)
{
  g_autofree char *option = mv_rivals_spell_option (MV_ASK_TABLE, table, "nodes");

  for (guint i = pending->warnings->len; i-- > 0;) {
    const char *warning = pending->warnings->pdata[i];

    if (g_str_has_prefix (warning, table) && strspn (warning + strlen (table), ",:") > 0)
      g_ptr_array_remove_index (pending->warnings, i);
  }
  mv_import_options_drop_doubts (pending->import_options, table);
  mv_import_options_note (pending->import_options, MV_ASK_TABLE, table, "skip", NULL);
  mv_input_warning (
      pending->warnings, table, 0,
      strchr (table, '/') != NULL
          ? _ ("This sheet was left out, because it seems to be no part of the network. "
               "%s brings it in")
          : _ ("This file was left out, because it seems to be no part of the network. "
               "%s brings it in"),
      option);
}

static void
note_shape (const MvRawTable *raw, MvRawTableShape shape)
{
  g_autofree char *line = g_strdup_printf ("%u", raw->header_line);

  mv_import_options_note (raw->import_options, MV_ASK_TABLE, raw->file,
                          raw->is_lists ? "lists" : mv_shape_get_id (shape), NULL);
  if (!raw->declared)
    mv_import_options_note (raw->import_options, MV_ASK_HEADER, raw->file,
                            raw->header ? line : "no", NULL);
  mv_preview_add_raw_table (raw, MV_N_DOMAINS);
}

/* `among_others` says that other files give edges too, and `declare` that none gives nodes. */
static gboolean
add_edges_of (MvPendingNetwork *pending, MvRawTable *raw, MvTableReading *reading,
              gboolean among_others, gboolean declare, GError **error)
{
  gboolean named = !among_others || has_relation (raw), added;
  guint first_edge = pending->edges->len;

  if (mv_shape_is_edge_list (reading->shape)) {
    added = add_edges (pending, raw, reading->ends, among_others, error);
  } else if (reading->shape == MV_SHAPE_NOMINATIONS) {
    mv_preview_add_raw_table (raw, MV_DOMAIN_NODES);
    added = mv_nominations_add (pending, raw, &reading->ends[0], error);
  } else {
    added = mv_matrix_add (pending, raw, reading->shape == MV_SHAPE_INCIDENCE, declare, error);
  }
  if (!added ||
      !mv_limit_check (MV_LIMIT_NODES, mv_dictionary_size (pending->ends), raw->file, 0, error))
    return FALSE;
  mv_pending_network_direct_edges (pending, raw->file, first_edge);
  if (!named)
    name_relation (pending, raw->file, first_edge);
  return TRUE;
}

static gboolean
gives_nodes (MvRawTableShape shape)
{
  return shape == MV_SHAPE_NODES || shape == MV_SHAPE_NOMINATIONS;
}

gboolean
mv_tables_add (MvPendingNetwork *pending, const GPtrArray *raw_tables, GError **error)
{
  g_autofree MvTableReading *readings = mv_weighing_choose (pending, raw_tables);
  guint n_edge_files = pending->edges->len > 0;
  gboolean declare = pending->edges->len == 0;

  for (guint i = 0; i < raw_tables->len; i++) {
    n_edge_files += mv_shape_gives_edges (readings[i].shape);
    declare &= !gives_nodes (readings[i].shape);
    note_shape (raw_tables->pdata[i], readings[i].shape);
  }

  g_autoptr (GPtrArray) modes = mv_two_mode_lists_separate (raw_tables, readings);

  /* Edges go first, since they show which column of a node table is its key. */
  for (guint i = 0; i < raw_tables->len; i++)
    if (mv_shape_gives_edges (readings[i].shape) &&
        !add_edges_of (pending, raw_tables->pdata[i], &readings[i], n_edge_files > 1, declare,
                       error))
      return FALSE;
  for (guint i = 0; i < raw_tables->len; i++)
    if (gives_nodes (readings[i].shape) &&
        !add_nodes (pending, raw_tables->pdata[i], readings[i].ends[0],
                    readings[i].shape == MV_SHAPE_NOMINATIONS, error))
      return FALSE;
  mv_two_mode_lists_add_modes (pending, modes, declare);
  mv_plausibility_check (pending, raw_tables, readings);
  return TRUE;
}
