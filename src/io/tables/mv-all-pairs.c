#include "io/tables/mv-all-pairs.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-heuristics.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define MIN_ROWS 6
#define NEARLY_ALL 0.95
#define TIE_WORDS "tie ties tied link linked edge connected"
#define WEIGHT_WORDS "weight value strength freq frequency count n"
#define COVARIATE_WORDS "same both diff different match directed male female sex gender"

typedef enum {
  SOME_PAIRS,
  ALL_ORDERED_PAIRS,
  ALL_PAIRS_ONCE,
} Coverage;

static gboolean
means_no_tie (const char *text)
{
  double value;

  return mv_parse_is_missing (text) || mv_parse_is_one_of (text, "false no f n") ||
         ((mv_parse_number (text, MV_NUMBER_PLAIN, &value) ||
           mv_parse_number (text, MV_NUMBER_COMMA, &value)) &&
          value == 0);
}

static gboolean
is_binary (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);
    double value;

    if (!means_no_tie (text) && !mv_parse_is_one_of (text, "1,0 1,00 true yes t y") &&
        !(mv_parse_number (text, MV_NUMBER_PLAIN, &value) && value == 1))
      return FALSE;
  }
  return TRUE;
}

/* Whether some rows say "tie", and some "none". */
static gboolean
divides_rows (const MvCells *cells, guint n_rows)
{
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, n_rows);
  guint n_none = 0, n_tied = 0;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);

    if (!mv_parse_is_missing (text))
      *(means_no_tie (text) ? &n_none : &n_tied) += counts[code];
  }
  return n_none > 0 && n_tied > 0;
}

static Coverage
find_coverage (const MvRawTable *raw, const guint *ends)
{
  const MvCells *sources = raw->columns[ends[0]], *targets = raw->columns[ends[1]];
  guint height = mv_dictionary_size (sources->texts), width = mv_dictionary_size (targets->texts);

  /* Each dictionary may have a blank and a filler that no row holds. */
  if (raw->n_rows < MIN_ROWS || (height - 2.0) * (width - 2.0) > 2.5 * raw->n_rows)
    return SOME_PAIRS;

  g_autofree guint32 *from = mv_cells_dup_codes (sources, raw->n_rows),
                     *to = mv_cells_dup_codes (targets, raw->n_rows);
  g_autoptr (MvBitset) seen = mv_bitset_new (height * width);
  double n_sources = mv_raw_table_count_distinct (raw, ends[0], NULL),
         n_targets = mv_raw_table_count_distinct (raw, ends[1], NULL), n_both = 0, n_pairs = 0;
  g_autofree guint32 *counts = mv_cells_dup_counts (sources, raw->n_rows),
                     *target_counts = mv_cells_dup_counts (targets, raw->n_rows);
  gboolean both_ways = FALSE;

  for (guint code = 1; code < height; code++) {
    guint twin = mv_dictionary_find (targets->texts, mv_dictionary_get (sources->texts, code));

    n_both += counts[code] > 0 && twin != MV_NONE && target_counts[twin] > 0;
  }
  for (guint row = 0; row < raw->n_rows; row++) {
    if (from[row] == MV_BLANK || to[row] == MV_BLANK ||
        mv_bitset_has (seen, from[row] * width + to[row]))
      continue;

    guint back_from =
              mv_dictionary_find (sources->texts, mv_dictionary_get (targets->texts, to[row])),
          back_to =
              mv_dictionary_find (targets->texts, mv_dictionary_get (sources->texts, from[row]));

    both_ways |= back_from != MV_NONE && back_to != MV_NONE &&
                 mv_bitset_has (seen, back_from * width + back_to);
    mv_bitset_add (seen, from[row] * width + to[row]);
    n_pairs += back_from != from[row];
  }

  double n = n_sources + n_targets - n_both;

  /* In a log of events, some pairs recur far more often than others. */
  if (MIN (n_sources, n_targets) < 2 || n_pairs < MIN_ROWS ||
      (raw->n_rows > 1.1 * (n_pairs + n_both) && raw->n_rows % (guint) n_pairs != 0 &&
       raw->n_rows % (guint) (n_pairs + n_both) != 0))
    return SOME_PAIRS;
  if (!both_ways && n_pairs >= NEARLY_ALL * n * (n - 1) / 2)
    return ALL_PAIRS_ONCE;
  return n_pairs >= NEARLY_ALL * (n_sources * n_targets - n_both) ? ALL_ORDERED_PAIRS : SOME_PAIRS;
}

/* The columns that are named for ties; else a weight with zeros; else those of 0 and 1; else a
 * single column of numbers with zeros. */
static void
guess_ties (const MvRawTable *raw, const guint *ends, gboolean only_named, GArray *ties)
{
  for (guint round = 0; round < (only_named ? 1 : 4) && ties->len == 0; round++)
    for (guint c = 0; c < raw->n_columns; c++) {
      const MvCells *cells = raw->columns[c];

      if (c == ends[0] || c == ends[1] || mv_name_has_word (cells->name, COVARIATE_WORDS) ||
          (c == 0 && raw->header != NULL && *raw->header[0] == '\0'))
        continue;
      if ((round == 0 ? mv_name_has_word (cells->name, TIE_WORDS) &&
                            (is_binary (cells) || (!only_named && mv_cells_hold_numbers (cells)))
           : round == 1 ? mv_name_has_word (cells->name, WEIGHT_WORDS) && ties->len == 0 &&
                              mv_cells_hold_numbers (cells)
           : round == 2 ? is_binary (cells)
                        : raw->n_columns == 3 && mv_cells_hold_numbers (cells) &&
                              !mv_name_has_word (cells->name, "time t distance dist")) &&
          divides_rows (cells, raw->n_rows))
        g_array_append_val (ties, c);
    }
}

/* `names` is one column's name, or several with commas between. FALSE if one is absent. */
static gboolean
find_chosen_ties (const MvRawTable *raw, const guint *ends, const char *names, GArray *ties)
{
  guint whole = mv_raw_table_find_chosen (raw, MV_ASK_TIES, FALSE);
  g_auto (GStrv) parts = g_strsplit (names, ",", whole != MV_NONE ? 1 : -1);

  for (guint c = 0; c < raw->n_columns; c++)
    if (c != ends[0] && c != ends[1] &&
        g_strv_contains ((const char *const *) parts, raw->columns[c]->name))
      g_array_append_val (ties, c);
  return ties->len == g_strv_length (parts);
}

static char *
join_names (const MvRawTable *raw, const GArray *ties)
{
  GString *names = g_string_new (NULL);

  for (MV_EACH (const guint, column, ties))
    g_string_append_printf (names, "%s%s", names->len > 0 ? "," : "", raw->columns[*column]->name);
  return g_string_free (names, FALSE);
}

static char *
describe (const char *names)
{
  return *names ? g_strdup_printf (_ ("Only the ties in “%s”"), names)
                : g_strdup (_ ("Every row is an edge"));
}

static void
offer (MvPendingNetwork *pending, const MvRawTable *raw, const char *taken, const char *other,
       gboolean is_close)
{
  g_autofree char *taken_title = describe (taken), *title = describe (other);
  MvRival *rival = mv_rivals_add (pending->import_options, raw->file, taken_title, title);

  mv_rival_choose (rival, MV_ASK_TIES, other);
  if (is_close)
    mv_rival_raise (rival, pending->import_options, MV_ASK_TIES, pending->warnings);
}

/* `rows` has the earlier row of each new one. */
static void
pick_rows (MvCells *cells, guint n_before, const GArray *rows)
{
  g_autofree guint32 *codes = mv_cells_dup_codes (cells, n_before);

  g_array_set_size (cells->cells, 0);
  cells->sorted = TRUE;
  cells->n_filled = rows->len;
  for (guint row = 0; row < rows->len; row++) {
    MvCodedCell cell = { row, codes[g_array_index (rows, guint32, row)] };

    if (cell.code != cells->filler)
      g_array_append_val (cells->cells, cell);
  }
}

static void
keep_all_nodes (MvPendingNetwork *pending, const MvRawTable *raw, const guint *ends)
{
  for (guint side = 0; side < 2; side++) {
    const MvCells *cells = raw->columns[ends[side]];
    g_autofree guint32 *codes = mv_cells_dup_codes (cells, raw->n_rows);

    for (guint row = 0; row < raw->n_rows; row++)
      if (codes[row] != MV_BLANK)
        mv_dictionary_add (pending->ends, mv_dictionary_get (cells->texts, codes[row]));
  }
}

/* Takes over `cells`. */
static void
append_column (MvRawTable *raw, MvCells *cells)
{
  for (guint c = 0; c < raw->n_columns; c++)
    if (raw->columns[c] != NULL && g_str_equal (raw->columns[c]->name, cells->name)) {
      g_autofree char *taken = cells->name;

      cells->name = g_strconcat (taken, " 2", NULL);
    }
  mv_raw_table_insert_column (raw, raw->n_columns, cells);
}

static void
make_weight (MvRawTable *raw, guint column)
{
  for (guint c = 0; c < raw->n_columns; c++)
    if (raw->columns[c] != NULL && mv_name_is (raw->columns[c]->name, "weight"))
      return;
  if (mv_cells_hold_numbers (raw->columns[column])) {
    raw->columns[column]->role = MV_ROLE_WEIGHT;
    raw->columns[column]->kind = MV_KIND_NUMBER;
  }
}

/* `n_untied` receives the number of rows without any tie. */
static gboolean
keep_tied_rows (MvRawTable *raw, const GArray *ties, guint *n_untied, GError **error)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (MvCells) relations = mv_cells_new ("relation", raw->file);
  g_autoptr (MvCells) weights = mv_cells_new ("weight", raw->file);
  g_autoptr (MvBitset) tied = mv_bitset_new (raw->n_rows);
  gboolean valued = FALSE;

  *n_untied = raw->n_rows;
  for (MV_EACH (const guint, column, ties)) {
    const MvCells *cells = raw->columns[*column];
    g_autofree guint32 *codes = mv_cells_dup_codes (cells, raw->n_rows);

    gboolean binary = is_binary (cells);

    valued |= !binary;
    weights->decimal_comma = cells->decimal_comma;
    weights->plain = cells->plain;
    for (guint32 row = 0; row < raw->n_rows; row++) {
      const char *text = mv_dictionary_get (cells->texts, codes[row]);

      if (means_no_tie (text))
        continue;
      *n_untied -= !mv_bitset_has (tied, row);
      mv_bitset_add (tied, row);
      mv_cells_set (relations, rows->len, cells->name, 0);
      mv_cells_set (weights, rows->len, binary ? "1" : text, mv_raw_table_get_line (raw, row));
      g_array_append_val (rows, row);
    }
    if (!mv_limit_check (MV_LIMIT_EDGES, rows->len, raw->file, 0, error))
      return FALSE;
  }
  if (ties->len > 1 &&
      !mv_limit_check (MV_LIMIT_GAPS, (guint64) rows->len * raw->n_columns, raw->file, 0, error))
    return FALSE;
  for (MV_EACH (const guint, column, ties))
    if ((ties->len > 1 || !valued) &&
        mv_raw_table_find_chosen (raw, MV_ASK_WEIGHT, FALSE) != *column)
      g_clear_pointer (&raw->columns[*column], mv_cells_free);
  for (guint c = 0; c < raw->n_columns; c++)
    if (raw->columns[c] != NULL)
      pick_rows (raw->columns[c], raw->n_rows, rows);
  raw->n_rows = rows->len;
  for (MV_EACH (guint32, row, rows))
    *row = mv_raw_table_get_line (raw, *row);
  g_array_unref (raw->lines);
  raw->lines = g_steal_pointer (&rows);
  if (ties->len > 1)
    append_column (raw, g_steal_pointer (&relations));
  if (ties->len > 1 && valued)
    append_column (raw, g_steal_pointer (&weights));
  else if (valued)
    make_weight (raw, g_array_index (ties, guint, 0));
  return TRUE;
}

gboolean
mv_all_pairs_keep_ties (MvPendingNetwork *pending, MvRawTable *raw, const guint *ends,
                        GError **error)
{
  const char *chosen = mv_import_options_peek (raw->import_options, MV_ASK_TIES, raw->file, NULL);
  g_autoptr (GArray) ties = g_array_new (FALSE, FALSE, sizeof (guint));

  if (raw->is_lists || (chosen != NULL && !find_chosen_ties (raw, ends, chosen, ties)))
    return TRUE;

  Coverage coverage = raw->n_columns > 2 ? find_coverage (raw, ends) : SOME_PAIRS;

  if (chosen != NULL)
    mv_raw_table_ask (raw, MV_ASK_TIES);
  else
    guess_ties (raw, ends, coverage == SOME_PAIRS, ties);

  g_autofree char *names = join_names (raw, ties);

  if (ties->len == 0)
    return TRUE;
  /* A column named for ties, in a list that lacks many pairs, may say something else of them. */
  if (chosen == NULL && coverage == SOME_PAIRS) {
    offer (pending, raw, "", names, TRUE);
    return TRUE;
  }
  mv_import_options_note (raw->import_options, MV_ASK_TIES, raw->file, names, NULL);

  const char *first = raw->columns[g_array_index (ties, guint, 0)]->name;
  g_autofree char *option = mv_rivals_spell_option (MV_ASK_TIES, raw->file, "");
  guint n_untied;

  if (chosen == NULL && ties->len > 1)
    offer (pending, raw, names, first, !mv_name_has_word (first, TIE_WORDS));
  if (chosen == NULL)
    offer (pending, raw, names, "", FALSE);
  raw->undirected |= coverage == ALL_PAIRS_ONCE;
  keep_all_nodes (pending, raw, ends);
  if (!keep_tied_rows (raw, ties, &n_untied, error))
    return FALSE;
  if (chosen == NULL)
    mv_input_warning (pending->warnings, raw->file, 0,
                      ngettext ("Every pair is listed, so the %u row with 0 or nothing in “%s” is "
                                "no tie. %s makes an edge of every row",
                                "Every pair is listed, so the %u rows with 0 or nothing in “%s” "
                                "are no ties. %s makes an edge of every row",
                                n_untied),
                      n_untied, names, option);
  return TRUE;
}
