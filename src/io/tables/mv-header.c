#include "io/tables/mv-header.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-dialects.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-r-names.h"
#include "io/tables/mv-table-heuristics.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

static gboolean
is_labelled_square (const MvRawTable *raw)
{
  guint n = raw->n_columns - 1;

  if (n < 2 || raw->n_rows != n || mv_raw_table_count_distinct (raw, 0, NULL) != n ||
      /* Three lines of a weighted edge list can look like one. */
      (n == 2 && mv_is_number (raw->header[0])))
    return FALSE;

  g_autoptr (MvDictionary) headings = mv_dictionary_new ();

  for (guint c = 1; c <= n; c++)
    mv_dictionary_add (headings, raw->header[c]);
  return mv_raw_table_count_distinct (raw, 0, headings) == n && mv_raw_table_holds_numbers (raw, 1);
}

/* `first` is the column whose diagonal cell is in the first row. */
static gboolean
has_zero_diagonal (const MvRawTable *raw, guint first)
{
  for (guint c = first; c < raw->n_columns; c++) {
    g_autofree guint32 *codes = mv_cells_dup_codes (raw->columns[c], raw->n_rows);

    if (!mv_parse_is_one_of (mv_dictionary_get (raw->columns[c]->texts, codes[c - first]), "0 0.0"))
      return FALSE;
  }
  return TRUE;
}

/* As many rows as columns, all numbers; and if it could be a short edge list, a diagonal of zeros.
 */
static gboolean
is_bare_square (const MvRawTable *raw)
{
  if (raw->n_columns < 3 || raw->n_rows + 1 != raw->n_columns ||
      !mv_raw_table_holds_numbers (raw, 0))
    return FALSE;
  for (guint c = 0; c < raw->n_columns; c++)
    if (!mv_is_number (raw->header[c]))
      return FALSE;
  return raw->n_columns > MV_MAX_GUESSED_WIDTH ||
         (mv_parse_is_one_of (raw->header[0], "0 0.0") && has_zero_diagonal (raw, 1));
}

/* A square with labels on its columns alone gets them on its rows too. */
static void
label_rows_of_square (MvRawTable *raw)
{
  if (raw->n_columns < 3 || raw->n_rows != raw->n_columns || *raw->header[0] == '\0' ||
      mv_names_are_header ((const char *const *) raw->header, raw->n_columns) ||
      !mv_raw_table_holds_numbers (raw, 0) || !has_zero_diagonal (raw, 0))
    return;

  MvCells *labels = mv_cells_new ("", raw->file);

  for (guint row = 0; row < raw->n_rows; row++)
    mv_cells_set (labels, row, raw->header[row], raw->header_line);
  mv_raw_table_insert_column (raw, 0, labels);
}

/* Whether the text stands where ids may: in the first two columns, or in another raw table's key.
 */
static gboolean
names_a_value (const MvRawTable *own, const GPtrArray *raw_tables, const char *text)
{
  for (guint i = 0; i < raw_tables->len && *text != '\0'; i++) {
    const MvRawTable *raw = raw_tables->pdata[i];

    for (guint c = 0; c < raw->n_columns; c++)
      if (((c < 2 && !raw->declared) || (raw != own && mv_raw_table_could_be_key (raw, c))) &&
          mv_dictionary_find (raw->columns[c]->texts, text) != MV_NONE)
        return TRUE;
  }
  return FALSE;
}

/* Which classes of character a text starts with and has. */
static guint
get_look (const char *text)
{
  return (g_ascii_isupper (*text) != 0) | (strpbrk (text, "0123456789") != NULL) << 1 |
         (strpbrk (text, "/@:.") != NULL) << 2 | (strchr (text, '_') != NULL) << 3;
}

static gboolean
header_looks_like_data (const MvRawTable *raw)
{
  for (guint c = 0; c < raw->n_columns; c++) {
    const MvDictionary *texts = raw->columns[c]->texts;
    gboolean alike = raw->n_rows == 0;

    for (guint code = 1; code < mv_dictionary_size (texts) && !alike; code++)
      alike = code != raw->columns[c]->filler &&
              get_look (mv_dictionary_get (texts, code)) == get_look (raw->header[c]);
    if (!alike)
      return FALSE;
  }
  return raw->n_columns <= 3;
}

/* Zeros and ones, say, that the columns below have too. */
static gboolean
header_repeats_numbers (const MvRawTable *raw)
{
  guint n_repeated = 0;

  for (guint c = 0; c < raw->n_columns; c++)
    n_repeated += mv_is_number (raw->header[c]) &&
                  mv_dictionary_find (raw->columns[c]->texts, raw->header[c]) != MV_NONE;
  return 2 * n_repeated > raw->n_columns;
}

/* Words that often head a column, or years after a word. */
static gboolean
sounds_like_header (const MvRawTable *raw)
{
  static const char words[] =
      "person friend user actor author member student employee manager contact partner "
      "group event company country city gene protein word item head tail subject object";
  guint n = raw->n_columns;

  if (n > 2 && !mv_is_number (raw->header[0]) &&
      g_regex_match_simple ("^(19|20)\\d\\d$", raw->header[1], 0, 0) &&
      g_ascii_strtod (raw->header[2], NULL) > g_ascii_strtod (raw->header[1], NULL))
    return TRUE;
  return n > 1 && (mv_name_is (raw->header[0], words) || mv_name_is (raw->header[1], words));
}

static gboolean
has_header (const MvRawTable *raw, const GPtrArray *raw_tables, GPtrArray *warnings)
{
  guint n = raw->n_columns, source, target;
  gboolean first_recurs = names_a_value (raw, raw_tables, raw->header[0]);
  gboolean second_recurs = n > 1 && names_a_value (raw, raw_tables, raw->header[1]);
  gboolean recurs = first_recurs || second_recurs;

  /* A network of words may well have one that is "name". */
  if (mv_raw_table_has_named_ends (raw, &source, &target) || *raw->header[0] == '\0' ||
      mv_raw_table_rank_key (raw, 0) == 3 || mv_name_is (raw->header[0], "unnamed0") ||
      (mv_names_are_header ((const char *const *) raw->header, n) && !first_recurs))
    return TRUE;
  if (!recurs && sounds_like_header (raw))
    return TRUE;
  /* Two known nodes are an edge, even if its weight is no number. */
  if (first_recurs && second_recurs && n == 3)
    return FALSE;
  for (guint c = 0; c < n && raw->n_rows > 0; c++)
    if (!mv_is_number (raw->header[c]) && !mv_parse_is_missing (raw->header[c]) &&
        mv_cells_hold_numbers (raw->columns[c]) && mv_raw_table_count_distinct (raw, c, NULL) > 0 &&
        !(recurs && c < 2))
      return TRUE;
  if (recurs || mv_is_number (raw->header[0]) || header_repeats_numbers (raw) ||
      (n > 1 && n <= MV_MAX_GUESSED_WIDTH && mv_is_number (raw->header[n - 1])))
    return FALSE;

  gboolean data = header_looks_like_data (raw) && !mv_raw_table_pairs_known_nodes (raw, raw_tables);

  if (data || (n <= 3 && !mv_name_is_identifier (raw->header[0]))) {
    mv_import_options_note (raw->import_options, MV_ASK_HEADER, raw->file, "",
                            data ? _ ("The first row is read as data, but could be a header.")
                                 : _ ("The first row is read as the header, but could be data."));
    mv_input_warning (warnings, raw->file, raw->header_line,
                      data ? _ ("This row was read as data. If it is a header, name the columns "
                                "“source” and “target”, or “id”")
                           : _ ("This row was read as the header. If it is data, add a header "
                                "such as “source,target”"));
  }
  return !data;
}

gboolean
mv_header_settle (MvRawTable *raw, const GPtrArray *raw_tables, gboolean or_matrix,
                  GPtrArray *warnings)
{
  const char *chosen = raw->declared ? "yes" : mv_raw_table_ask (raw, MV_ASK_HEADER);
  gboolean absent = g_strcmp0 (chosen, "no") == 0;

  if (!absent) {
    mv_dialect_split_edge_names (raw);
    if (or_matrix)
      label_rows_of_square (raw);
    if (or_matrix && !is_labelled_square (raw))
      mv_r_names_restore (raw, warnings);
    if (or_matrix && is_labelled_square (raw))
      return TRUE;
  }

  gboolean square = or_matrix && (absent || chosen == NULL) && is_bare_square (raw);
  gboolean named = (mv_raw_table_has_chosen_ends (raw) ||
                    mv_raw_table_find_chosen (raw, MV_ASK_ID, FALSE) != MV_NONE);

  if (absent || square || (chosen == NULL && !named && !has_header (raw, raw_tables, warnings)))
    mv_raw_table_drop_header (raw);
  return square;
}
