#include "io/mv-shape.h"

#include "io/mv-dialects.h"
#include "io/mv-names.h"
#include "io/mv-report.h"
#include "model/mv-parse.h"

#include <glib/gi18n.h>

/* Without a telling header, a table wider than this is an edge list only if its ends overlap. */
#define MAX_GUESSED_WIDTH 4

static gboolean
is_number (const char *text)
{
  double value;

  return mv_parse_number (text, MV_NUMBER_PLAIN, &value) ||
         mv_parse_number (text, MV_NUMBER_COMMA, &value);
}

static gboolean
holds_numbers (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);

    if (!is_number (text) && !mv_parse_is_missing (text))
      return FALSE;
  }
  return TRUE;
}

static gboolean
holds_fractions (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    if (strpbrk (mv_dictionary_get (cells->texts, code), ".,") != NULL)
      return holds_numbers (cells);
  return FALSE;
}

/* How many distinct values the column has, and how many of those are in `among`. */
static guint
count_distinct (const MvSheet *sheet, guint column, const MvDictionary *among)
{
  const MvCells *cells = sheet->columns[column];
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, sheet->n_rows);
  guint n = 0;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    n += counts[code] > 0 &&
         (among == NULL ||
          mv_dictionary_find (among, mv_dictionary_get (cells->texts, code)) != MV_NONE);
  return n;
}

static gboolean
is_mostly_among (const MvSheet *sheet, guint column, const MvDictionary *among)
{
  return 2 * count_distinct (sheet, column, among) > count_distinct (sheet, column, NULL);
}

static gboolean
has_named_ends (const MvSheet *sheet, guint *source, guint *target)
{
  /* Among the word counts of an ARFF file, "from" and "to" are just words. */
  return sheet->header != NULL &&
         mv_names_find_ends ((const char *const *) sheet->header, sheet->n_columns, source,
                             target) &&
         (sheet->columns[*source]->type != MV_CELLS_NUMBERS || MAX (*source, *target) < 3);
}

const char *
mv_shape_get_id (MvShape shape)
{
  return mv_questions[MV_ASK_TABLE].values[shape].id;
}

static void
guess_ends (const MvSheet *sheet, guint *source, guint *target)
{
  if (has_named_ends (sheet, source, target))
    return;
  /* pandas and R write their row numbers first, under no name. */
  *source = sheet->header != NULL && *sheet->header[0] == '\0' && sheet->n_columns > 2;
  *target = *source + 1;
  /* Cytoscape's SIF, and other triples, have the kind of tie in the middle. */
  if (sheet->n_columns == 3 && *source == 0 && !holds_numbers (sheet->columns[1]) &&
      holds_numbers (sheet->columns[0]) == holds_numbers (sheet->columns[2]) &&
      count_distinct (sheet, 1, sheet->columns[0]->texts) == 0 &&
      (count_distinct (sheet, 2, sheet->columns[0]->texts) > 0 ||
       g_str_has_suffix (sheet->file, ".sif")))
    *target = 2;
}

void
mv_shape_get_ends (const MvSheet *sheet, guint *source, guint *target)
{
  guint from = mv_sheet_find_chosen (sheet, MV_ASK_SOURCE, TRUE),
        to = mv_sheet_find_chosen (sheet, MV_ASK_TARGET, TRUE);

  guess_ends (sheet, source, target);
  /* To choose one end where the other was guessed is to swap them. */
  if (from == *target || to == *source) {
    guint other = *source;

    *source = *target;
    *target = other;
  }
  *source = from != MV_NONE ? from : *source;
  *target = to != MV_NONE ? to : *target;
}

static guint
rank_key (const MvSheet *sheet, guint column)
{
  return sheet->header ? mv_name_rank_key (sheet->header[column]) : 0;
}

static guint
find_named_key (const MvSheet *sheet)
{
  guint best = MV_NONE, best_rank = 0;

  for (guint c = 0; c < sheet->n_columns; c++) {
    guint rank = rank_key (sheet, c);

    if (rank > best_rank && (rank == 3 || count_distinct (sheet, c, NULL) == sheet->n_rows)) {
      best = c;
      best_rank = rank;
    }
  }
  return best;
}

/* graphTPP keeps its ids in a string attribute, wherever that stands. */
static guint
find_declared_key (const MvSheet *sheet)
{
  guint best = MV_NONE;

  for (guint c = 0; c < sheet->n_columns; c++) {
    gboolean named = mv_name_is_identifier (sheet->columns[c]->name);

    if ((named || (best == MV_NONE && sheet->columns[c]->type == MV_CELLS_WORDS)) &&
        count_distinct (sheet, c, NULL) == sheet->n_rows) {
      if (named)
        return c;
      best = c;
    }
  }
  return best;
}

static gboolean
could_be_key (const MvSheet *sheet, guint column)
{
  return 2 * mv_dictionary_size (sheet->columns[column]->texts) >= sheet->n_rows;
}

/* Of columns that hold as many of the ends, one of distinct values wins, and then one of strings.
 */
static guint
rate_as_key (const MvSheet *sheet, guint column)
{
  return 2 * (count_distinct (sheet, column, NULL) == sheet->n_rows) +
         (sheet->columns[column]->type == MV_CELLS_WORDS);
}

guint
mv_shape_get_key (const MvSheet *sheet, const MvDictionary *ends)
{
  guint named = find_named_key (sheet), best = named,
        most = best != MV_NONE ? count_distinct (sheet, best, ends) : 0;

  /* A named key that the edges use at all is only given up for one that they use far more. */
  most *= 2;
  for (guint c = 0; c < sheet->n_columns && most <= mv_dictionary_size (ends); c++) {
    if (!could_be_key (sheet, c))
      continue;

    guint shared = count_distinct (sheet, c, ends);

    if (shared > most ||
        (shared == most && best != named && rate_as_key (sheet, c) > rate_as_key (sheet, best))) {
      best = c;
      most = shared;
    }
  }
  if (best == MV_NONE && sheet->declared && mv_dictionary_size (ends) == 0)
    best = find_declared_key (sheet);
  if (best == MV_NONE && count_distinct (sheet, 0, NULL) == sheet->n_rows &&
      (sheet->header == NULL || sheet->n_columns == 1 || *sheet->header[0] == '\0' ||
       mv_name_is_identifier (sheet->header[0]) || !holds_numbers (sheet->columns[0])))
    return 0;
  return best;
}

static gboolean
body_holds_numbers (const MvSheet *sheet, guint first)
{
  for (guint c = first; c < sheet->n_columns; c++)
    if (!holds_numbers (sheet->columns[c]))
      return FALSE;
  return TRUE;
}

static gboolean
is_labelled_square (const MvSheet *sheet)
{
  guint n = sheet->n_columns - 1;

  if (n < 2 || sheet->n_rows != n || count_distinct (sheet, 0, NULL) != n ||
      /* Three lines of a weighted edge list can look like one. */
      (n == 2 && is_number (sheet->header[0])))
    return FALSE;

  g_autoptr (MvDictionary) headings = mv_dictionary_new ();

  for (guint c = 1; c <= n; c++)
    mv_dictionary_add (headings, sheet->header[c]);
  return count_distinct (sheet, 0, headings) == n && body_holds_numbers (sheet, 1);
}

/* `first` is the column whose diagonal cell is in the first row. */
static gboolean
has_zero_diagonal (const MvSheet *sheet, guint first)
{
  for (guint c = first; c < sheet->n_columns; c++) {
    g_autofree guint32 *codes = mv_cells_dup_codes (sheet->columns[c], sheet->n_rows);

    if (!mv_parse_is_one_of (mv_dictionary_get (sheet->columns[c]->texts, codes[c - first]),
                             "0 0.0"))
      return FALSE;
  }
  return TRUE;
}

/* As many rows as columns, all numbers; and if it could be a short edge list, a diagonal of zeros.
 */
static gboolean
is_bare_square (const MvSheet *sheet)
{
  if (sheet->n_columns < 3 || sheet->n_rows + 1 != sheet->n_columns ||
      !body_holds_numbers (sheet, 0))
    return FALSE;
  for (guint c = 0; c < sheet->n_columns; c++)
    if (!is_number (sheet->header[c]))
      return FALSE;
  return sheet->n_columns > MAX_GUESSED_WIDTH ||
         (mv_parse_is_one_of (sheet->header[0], "0 0.0") && has_zero_diagonal (sheet, 1));
}

/* A square with labels on its columns alone gets them on its rows too. */
static void
label_rows_of_square (MvSheet *sheet)
{
  if (sheet->n_columns < 3 || sheet->n_rows != sheet->n_columns || *sheet->header[0] == '\0' ||
      mv_names_are_header ((const char *const *) sheet->header, sheet->n_columns) ||
      !body_holds_numbers (sheet, 0) || !has_zero_diagonal (sheet, 0))
    return;

  MvCells *labels = mv_cells_new ("", sheet->file);

  for (guint row = 0; row < sheet->n_rows; row++)
    mv_cells_set (labels, row, sheet->header[row], sheet->header_line);
  mv_sheet_insert_column (sheet, 0, labels);
}

/* Whether the text stands where ids may: in the first two columns, or in another sheet's key. */
static gboolean
names_a_value (const MvSheet *own, const GPtrArray *sheets, const char *text)
{
  for (guint i = 0; i < sheets->len && *text != '\0'; i++) {
    const MvSheet *sheet = sheets->pdata[i];

    for (guint c = 0; c < sheet->n_columns; c++)
      if (((c < 2 && !sheet->declared) || (sheet != own && could_be_key (sheet, c))) &&
          mv_dictionary_find (sheet->columns[c]->texts, text) != MV_NONE)
        return TRUE;
  }
  return FALSE;
}

/* Whether the first two columns hold mostly names that another sheet's key has. Numbers could do so
 * by chance. */
static gboolean
pairs_known_nodes (const MvSheet *sheet, const GPtrArray *sheets)
{
  if (sheet->n_columns < 2 || holds_numbers (sheet->columns[1]))
    return FALSE;
  for (guint i = 0; i < sheets->len; i++) {
    const MvSheet *other = sheets->pdata[i];

    for (guint c = 0; other != sheet && c < other->n_columns; c++)
      if (mv_dictionary_size (other->columns[c]->texts) > other->n_rows &&
          is_mostly_among (sheet, 0, other->columns[c]->texts) &&
          is_mostly_among (sheet, 1, other->columns[c]->texts))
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
header_looks_like_data (const MvSheet *sheet)
{
  for (guint c = 0; c < sheet->n_columns; c++) {
    const MvDictionary *texts = sheet->columns[c]->texts;
    gboolean alike = sheet->n_rows == 0;

    for (guint code = 1; code < mv_dictionary_size (texts) && !alike; code++)
      alike = code != sheet->columns[c]->filler &&
              get_look (mv_dictionary_get (texts, code)) == get_look (sheet->header[c]);
    if (!alike)
      return FALSE;
  }
  return sheet->n_columns <= 3;
}

/* Zeros and ones, say, that the columns below have too. */
static gboolean
header_repeats_numbers (const MvSheet *sheet)
{
  guint n_repeated = 0;

  for (guint c = 0; c < sheet->n_columns; c++)
    n_repeated += is_number (sheet->header[c]) &&
                  mv_dictionary_find (sheet->columns[c]->texts, sheet->header[c]) != MV_NONE;
  return 2 * n_repeated > sheet->n_columns;
}

/* Words that often head a column, or years after a word. */
static gboolean
sounds_like_header (const MvSheet *sheet)
{
  static const char words[] =
      "person friend user actor author member student employee manager contact partner "
      "group event company country city gene protein word item head tail subject object";
  guint n = sheet->n_columns;

  if (n > 2 && !is_number (sheet->header[0]) &&
      g_regex_match_simple ("^(19|20)\\d\\d$", sheet->header[1], 0, 0) &&
      g_ascii_strtod (sheet->header[2], NULL) > g_ascii_strtod (sheet->header[1], NULL))
    return TRUE;
  return n > 1 && (mv_name_is (sheet->header[0], words) || mv_name_is (sheet->header[1], words));
}

static gboolean
has_header (const MvSheet *sheet, const GPtrArray *sheets, GPtrArray *warnings)
{
  guint n = sheet->n_columns, source, target;
  gboolean first_recurs = names_a_value (sheet, sheets, sheet->header[0]);
  gboolean second_recurs = n > 1 && names_a_value (sheet, sheets, sheet->header[1]);
  gboolean recurs = first_recurs || second_recurs;

  /* A network of words may well have one that is "name". */
  if (has_named_ends (sheet, &source, &target) || *sheet->header[0] == '\0' ||
      rank_key (sheet, 0) == 3 ||
      (mv_names_are_header ((const char *const *) sheet->header, n) && !first_recurs))
    return TRUE;
  if (!recurs && sounds_like_header (sheet))
    return TRUE;
  /* Two known nodes are an edge, even if its weight is no number. */
  if (first_recurs && second_recurs && n == 3)
    return FALSE;
  for (guint c = 0; c < n && sheet->n_rows > 0; c++)
    if (!is_number (sheet->header[c]) && !mv_parse_is_missing (sheet->header[c]) &&
        holds_numbers (sheet->columns[c]) && count_distinct (sheet, c, NULL) > 0 &&
        !(recurs && c < 2))
      return TRUE;
  if (recurs || is_number (sheet->header[0]) || header_repeats_numbers (sheet) ||
      (n > 1 && n <= MAX_GUESSED_WIDTH && is_number (sheet->header[n - 1])))
    return FALSE;

  gboolean data = header_looks_like_data (sheet) && !pairs_known_nodes (sheet, sheets);

  if (data || (n <= 3 && !mv_name_is_identifier (sheet->header[0]))) {
    mv_intake_note (sheet->intake, MV_ASK_HEADER, sheet->file, "",
                    data ? _ ("The first row is read as data, but could be a header.")
                         : _ ("The first row is read as the header, but could be data."));
    mv_report_warning (warnings, sheet->file, sheet->header_line,
                       data ? _ ("This row was read as data. If it is a header, name the columns "
                                 "“source” and “target”, or “id”")
                            : _ ("This row was read as the header. If it is data, add a header "
                                 "such as “source,target”"));
  }
  return !data;
}

/* How much a sheet with no telling header is like an edge list: above 0 for more so than not. */
static int
rate_as_edges (const MvSheet *sheet)
{
  guint source, target;

  mv_shape_get_ends (sheet, &source, &target);
  if (sheet->is_node_table || MAX (source, target) >= sheet->n_columns ||
      rank_key (sheet, source) >= 2 || holds_fractions (sheet->columns[source]) ||
      holds_fractions (sheet->columns[target]))
    return -3;

  gboolean repeats = count_distinct (sheet, source, NULL) < sheet->n_rows;
  gboolean overlap = 4 * count_distinct (sheet, target, sheet->columns[source]->texts) >
                     count_distinct (sheet, target, NULL);

  /* Declared columns that merely share a scale are attributes. */
  if (sheet->declared &&
      (!overlap || sheet->columns[source]->type == MV_CELLS_NUMBERS ||
       sheet->columns[target]->type == MV_CELLS_NUMBERS ||
       2.0 * count_distinct (sheet, source, NULL) * count_distinct (sheet, target, NULL) <
           3.0 * sheet->n_rows))
    return -3;
  if (sheet->header == NULL)
    return 1 + repeats + overlap + (sheet->n_columns == 2);
  if (find_named_key (sheet) != MV_NONE &&
      !(sheet->n_columns == 2 && overlap && !holds_numbers (sheet->columns[0])))
    return -2;
  if (sheet->n_columns > MAX_GUESSED_WIDTH)
    return repeats && overlap && !holds_numbers (sheet->columns[source]) ? 1 : -1;
  return repeats + overlap +
         (sheet->n_columns == 2 &&
          holds_numbers (sheet->columns[0]) == holds_numbers (sheet->columns[1]));
}

static gboolean
find_chosen_shape (const MvSheet *sheet, MvShape *shape)
{
  const char *chosen = sheet->is_matrix ? NULL : mv_sheet_ask (sheet, MV_ASK_TABLE);

  for (MvShape known = 0; known <= MV_SHAPE_INCIDENCE; known++)
    if (g_strcmp0 (chosen, mv_shape_get_id (known)) == 0) {
      *shape = known;
      return TRUE;
    }
  return FALSE;
}

static gboolean
has_chosen_ends (const MvSheet *sheet)
{
  return mv_sheet_find_chosen (sheet, MV_ASK_SOURCE, FALSE) != MV_NONE ||
         mv_sheet_find_chosen (sheet, MV_ASK_TARGET, FALSE) != MV_NONE;
}

/* Settles whether the first row is a header. Returns TRUE for an adjacency matrix, which is only
 * looked for with `or_matrix`. */
static gboolean
settle_header (MvSheet *sheet, const GPtrArray *sheets, gboolean or_matrix, GPtrArray *warnings)
{
  const char *chosen = sheet->declared ? "yes" : mv_sheet_ask (sheet, MV_ASK_HEADER);
  gboolean absent = g_strcmp0 (chosen, "no") == 0;

  if (!absent) {
    mv_dialect_split_edge_names (sheet);
    if (or_matrix)
      label_rows_of_square (sheet);
    if (or_matrix && is_labelled_square (sheet))
      return TRUE;
  }

  gboolean square = or_matrix && (absent || chosen == NULL) && is_bare_square (sheet);
  gboolean named =
      (has_chosen_ends (sheet) || mv_sheet_find_chosen (sheet, MV_ASK_ID, FALSE) != MV_NONE);

  if (absent || square || (chosen == NULL && !named && !has_header (sheet, sheets, warnings)))
    mv_sheet_drop_header (sheet);
  return square;
}

/* Returns TRUE if the sheet is certain to give edges. */
static gboolean
find_certain_shape (MvSheet *sheet, const GPtrArray *sheets, MvShape *shape, GPtrArray *warnings)
{
  gboolean chosen = find_chosen_shape (sheet, shape);
  guint source, target;

  if (sheet->is_matrix || sheet->is_lists) {
    *shape = sheet->is_matrix ? MV_SHAPE_ADJACENCY : MV_SHAPE_EDGES;
    return TRUE;
  }

  gboolean square = settle_header (
      sheet, sheets, chosen ? *shape == MV_SHAPE_ADJACENCY : !sheet->is_node_table, warnings);

  if (!chosen)
    *shape = square ? MV_SHAPE_ADJACENCY
             : has_chosen_ends (sheet) ||
                     (!sheet->is_node_table && has_named_ends (sheet, &source, &target))
                 ? MV_SHAPE_EDGES
                 : MV_SHAPE_NODES;
  if (*shape == MV_SHAPE_NODES &&
      (chosen || mv_sheet_find_chosen (sheet, MV_ASK_ID, FALSE) != MV_NONE))
    sheet->is_node_table = TRUE;
  return *shape != MV_SHAPE_NODES;
}

/* A node table may have columns named "from" and "to" too: its ids are then the ends of other
 * edges, and those columns are not. */
static gboolean
describes_ends_of (const MvSheet *sheet, const MvSheet *edges)
{
  guint key = find_named_key (sheet), own, source, target;

  mv_shape_get_ends (sheet, &own, &target);
  mv_shape_get_ends (edges, &source, &target);
  return key != MV_NONE && MAX (source, target) < edges->n_columns && own < sheet->n_columns &&
         is_mostly_among (edges, source, sheet->columns[key]->texts) &&
         count_distinct (sheet, own, edges->columns[source]->texts) +
                 count_distinct (sheet, own, edges->columns[target]->texts) ==
             0;
}

static gboolean
is_incidence (const MvSheet *sheet)
{
  return !sheet->is_node_table && sheet->header != NULL && *sheet->header[0] == '\0' &&
         sheet->n_columns > 2 && sheet->n_rows > 0 && find_named_key (sheet) == MV_NONE &&
         body_holds_numbers (sheet, 1);
}

static void
report_guess (const MvSheet *sheet, MvShape shape, int rate, GPtrArray *warnings)
{
  guint source, target;

  mv_shape_get_ends (sheet, &source, &target);
  if (shape == MV_SHAPE_INCIDENCE) {
    mv_intake_note (sheet->intake, MV_ASK_TABLE, sheet->file, "",
                    _ ("The rows are linked to the columns, but this could be a node table."));
    mv_report_warning (warnings, sheet->file, 0,
                       _ ("Read as a two-mode matrix that links its rows to its columns. If it "
                          "is a node table, name its first column “id”"));
  } else if (mv_sheet_find_chosen (sheet, MV_ASK_SOURCE, TRUE) == MV_NONE &&
             (sheet->header != NULL ? rate < 3 || sheet->n_columns > 2 : target != 1)) {
    mv_intake_note (sheet->intake, MV_ASK_SOURCE, sheet->file, "",
                    _ ("The names of the columns do not say which are the ends of the edges."));
    mv_report_warning (
        warnings, sheet->file, 0,
        _ ("Read as edges from “%s” to “%s”. To choose others, name them “source” and “target”, or "
           "use the import options"),
        sheet->columns[source]->name, sheet->columns[target]->name);
  }
}

MvShape *
mv_shapes_find (const GPtrArray *sheets, gboolean has_edges, GPtrArray *warnings)
{
  MvShape *shapes = g_new0 (MvShape, sheets->len + 1);
  g_autofree int *rates = g_new0 (int, sheets->len + 1);
  guint best = MV_NONE;

  for (guint i = 0; i < sheets->len; i++)
    has_edges |= find_certain_shape (sheets->pdata[i], sheets, &shapes[i], warnings);
  for (guint i = 0; sheets->len == 2 && i < 2; i++)
    if (shapes[0] == MV_SHAPE_EDGES && shapes[1] == MV_SHAPE_EDGES &&
        mv_sheet_ask (sheets->pdata[i], MV_ASK_TABLE) == NULL &&
        !has_chosen_ends (sheets->pdata[i]) &&
        describes_ends_of (sheets->pdata[i], sheets->pdata[1 - i]))
      shapes[i] = MV_SHAPE_NODES;
  for (guint i = 0; i < sheets->len; i++) {
    rates[i] = shapes[i] == MV_SHAPE_NODES ? rate_as_edges (sheets->pdata[i]) : G_MININT;
    if (rates[i] > 0 && rates[i] < 3 && ((const MvSheet *) sheets->pdata[i])->header == NULL &&
        pairs_known_nodes (sheets->pdata[i], sheets))
      rates[i] = 3;
    if (!has_edges && shapes[i] == MV_SHAPE_NODES && is_incidence (sheets->pdata[i]))
      rates[i] = 2;
    if (best == MV_NONE || rates[i] > rates[best])
      best = i;
  }
  for (guint i = 0; i < sheets->len; i++) {
    const MvSheet *sheet = sheets->pdata[i];
    gboolean needed = i == best && !has_edges;

    /* Of several tables one must be the edges; any further one has to look the part. */
    if (rates[i] < (!needed ? 3 : sheets->len > 1 ? -1 : 1))
      continue;
    shapes[i] = needed && is_incidence (sheet) ? MV_SHAPE_INCIDENCE : MV_SHAPE_EDGES;
    report_guess (sheet, shapes[i], rates[i], warnings);
  }
  return shapes;
}
