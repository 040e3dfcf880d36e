#include "io/tables/mv-shape.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-header.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-heuristics.h"

#include <glib/gi18n.h>

static gboolean
holds_fractions (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    if (strpbrk (mv_dictionary_get (cells->texts, code), ".,") != NULL)
      return mv_cells_hold_numbers (cells);
  return FALSE;
}

const char *
mv_shape_get_id (MvRawTableShape shape)
{
  return mv_questions[MV_ASK_TABLE].values[shape].id;
}

static void
guess_ends (const MvRawTable *sheet, guint *source, guint *target)
{
  if (mv_raw_table_has_named_ends (sheet, source, target))
    return;
  /* pandas and R write their row numbers first, under no name. */
  *source = sheet->header != NULL && *sheet->header[0] == '\0' && sheet->n_columns > 2;
  *target = *source + 1;
  /* Cytoscape's SIF, and other triples, have the kind of tie in the middle. */
  if (sheet->n_columns == 3 && *source == 0 && !mv_cells_hold_numbers (sheet->columns[1]) &&
      mv_cells_hold_numbers (sheet->columns[0]) == mv_cells_hold_numbers (sheet->columns[2]) &&
      mv_raw_table_count_distinct (sheet, 1, sheet->columns[0]->texts) == 0 &&
      (mv_raw_table_count_distinct (sheet, 2, sheet->columns[0]->texts) > 0 ||
       g_str_has_suffix (sheet->file, ".sif")))
    *target = 2;
}

void
mv_shape_get_ends (const MvRawTable *sheet, guint *source, guint *target)
{
  guint from = mv_raw_table_find_chosen (sheet, MV_ASK_SOURCE, TRUE),
        to = mv_raw_table_find_chosen (sheet, MV_ASK_TARGET, TRUE);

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
find_named_key (const MvRawTable *sheet)
{
  guint best = MV_NONE, best_rank = 0;

  for (guint c = 0; c < sheet->n_columns; c++) {
    guint rank = mv_raw_table_rank_key (sheet, c);

    if (rank > best_rank &&
        (rank == 3 || mv_raw_table_count_distinct (sheet, c, NULL) == sheet->n_rows)) {
      best = c;
      best_rank = rank;
    }
  }
  return best;
}

/* graphTPP keeps its ids in a string attribute, wherever that stands. */
static guint
find_declared_key (const MvRawTable *sheet)
{
  guint best = MV_NONE;

  for (guint c = 0; c < sheet->n_columns; c++) {
    gboolean named = mv_name_is_identifier (sheet->columns[c]->name);

    if ((named || (best == MV_NONE && sheet->columns[c]->type == MV_CELLS_WORDS)) &&
        mv_raw_table_count_distinct (sheet, c, NULL) == sheet->n_rows) {
      if (named)
        return c;
      best = c;
    }
  }
  return best;
}

/* Of columns that hold as many of the ends, one of distinct values wins, and then one of strings.
 */
static guint
rate_as_key (const MvRawTable *sheet, guint column)
{
  return 2 * (mv_raw_table_count_distinct (sheet, column, NULL) == sheet->n_rows) +
         (sheet->columns[column]->type == MV_CELLS_WORDS);
}

guint
mv_shape_get_key (const MvRawTable *sheet, const MvDictionary *ends)
{
  guint named = find_named_key (sheet), best = named,
        most = best != MV_NONE ? mv_raw_table_count_distinct (sheet, best, ends) : 0;

  /* A named key that the edges use at all is only given up for one that they use far more. */
  most *= 2;
  for (guint c = 0; c < sheet->n_columns && most <= mv_dictionary_size (ends); c++) {
    if (!mv_raw_table_could_be_key (sheet, c))
      continue;

    guint shared = mv_raw_table_count_distinct (sheet, c, ends);

    if (shared > most ||
        (shared == most && best != named && rate_as_key (sheet, c) > rate_as_key (sheet, best))) {
      best = c;
      most = shared;
    }
  }
  if (best == MV_NONE && sheet->declared && mv_dictionary_size (ends) == 0)
    best = find_declared_key (sheet);
  if (best == MV_NONE && mv_raw_table_count_distinct (sheet, 0, NULL) == sheet->n_rows &&
      (sheet->header == NULL || sheet->n_columns == 1 || *sheet->header[0] == '\0' ||
       mv_name_is_identifier (sheet->header[0]) || !mv_cells_hold_numbers (sheet->columns[0])))
    return 0;
  return best;
}

/* How much a sheet with no telling header is like an edge list: above 0 for more so than not. */
static int
rate_as_edges (const MvRawTable *sheet)
{
  guint source, target;

  mv_shape_get_ends (sheet, &source, &target);
  if (sheet->is_node_table || MAX (source, target) >= sheet->n_columns ||
      mv_raw_table_rank_key (sheet, source) >= 2 || holds_fractions (sheet->columns[source]) ||
      holds_fractions (sheet->columns[target]))
    return -3;

  gboolean repeats = mv_raw_table_count_distinct (sheet, source, NULL) < sheet->n_rows;
  gboolean overlap =
      4 * mv_raw_table_count_distinct (sheet, target, sheet->columns[source]->texts) >
      mv_raw_table_count_distinct (sheet, target, NULL);

  /* Declared columns that merely share a scale are attributes. */
  if (sheet->declared && (!overlap || sheet->columns[source]->type == MV_CELLS_NUMBERS ||
                          sheet->columns[target]->type == MV_CELLS_NUMBERS ||
                          2.0 * mv_raw_table_count_distinct (sheet, source, NULL) *
                                  mv_raw_table_count_distinct (sheet, target, NULL) <
                              3.0 * sheet->n_rows))
    return -3;
  if (sheet->header == NULL)
    return 1 + repeats + overlap + (sheet->n_columns == 2);
  if (find_named_key (sheet) != MV_NONE &&
      !(sheet->n_columns == 2 && overlap && !mv_cells_hold_numbers (sheet->columns[0])))
    return -2;
  if (sheet->n_columns > MV_MAX_GUESSED_WIDTH)
    return repeats && overlap && !mv_cells_hold_numbers (sheet->columns[source]) ? 1 : -1;
  return repeats + overlap +
         (sheet->n_columns == 2 &&
          mv_cells_hold_numbers (sheet->columns[0]) == mv_cells_hold_numbers (sheet->columns[1]));
}

static gboolean
find_chosen_shape (const MvRawTable *sheet, MvRawTableShape *shape)
{
  const char *chosen = sheet->is_matrix ? NULL : mv_raw_table_ask (sheet, MV_ASK_TABLE);

  for (MvRawTableShape known = 0; known <= MV_SHAPE_INCIDENCE; known++)
    if (g_strcmp0 (chosen, mv_shape_get_id (known)) == 0) {
      *shape = known;
      return TRUE;
    }
  return FALSE;
}

/* Returns TRUE if the sheet is certain to give edges. */
static gboolean
find_certain_shape (MvRawTable *sheet, const GPtrArray *sheets, MvRawTableShape *shape,
                    GPtrArray *warnings)
{
  gboolean chosen = find_chosen_shape (sheet, shape);
  guint source, target;

  if (sheet->is_matrix || sheet->is_lists) {
    *shape = sheet->is_matrix ? MV_SHAPE_ADJACENCY : MV_SHAPE_EDGES;
    return TRUE;
  }

  gboolean square = mv_header_settle (
      sheet, sheets, chosen ? *shape == MV_SHAPE_ADJACENCY : !sheet->is_node_table, warnings);

  if (!chosen)
    *shape =
        square ? MV_SHAPE_ADJACENCY
        : mv_raw_table_has_chosen_ends (sheet) ||
                (!sheet->is_node_table && mv_raw_table_has_named_ends (sheet, &source, &target))
            ? MV_SHAPE_EDGES
            : MV_SHAPE_NODES;
  if (*shape == MV_SHAPE_NODES &&
      (chosen || mv_raw_table_find_chosen (sheet, MV_ASK_ID, FALSE) != MV_NONE))
    sheet->is_node_table = TRUE;
  return *shape != MV_SHAPE_NODES;
}

/* A node table may have columns named "from" and "to" too: its ids are then the ends of other
 * edges, and those columns are not. */
static gboolean
describes_ends_of (const MvRawTable *sheet, const MvRawTable *edges)
{
  guint key = find_named_key (sheet), own, source, target;

  mv_shape_get_ends (sheet, &own, &target);
  mv_shape_get_ends (edges, &source, &target);
  return key != MV_NONE && MAX (source, target) < edges->n_columns && own < sheet->n_columns &&
         mv_raw_table_is_mostly_among (edges, source, sheet->columns[key]->texts) &&
         mv_raw_table_count_distinct (sheet, own, edges->columns[source]->texts) +
                 mv_raw_table_count_distinct (sheet, own, edges->columns[target]->texts) ==
             0;
}

static gboolean
is_incidence (const MvRawTable *sheet)
{
  return !sheet->is_node_table && sheet->header != NULL && *sheet->header[0] == '\0' &&
         sheet->n_columns > 2 && sheet->n_rows > 0 && find_named_key (sheet) == MV_NONE &&
         mv_raw_table_holds_numbers (sheet, 1);
}

static void
report_guess (const MvRawTable *sheet, MvRawTableShape shape, int rate, GPtrArray *warnings)
{
  guint source, target;

  mv_shape_get_ends (sheet, &source, &target);
  if (shape == MV_SHAPE_INCIDENCE) {
    mv_import_options_note (
        sheet->import_options, MV_ASK_TABLE, sheet->file, "",
        _ ("The rows are linked to the columns, but this could be a node table."));
    mv_input_warning (warnings, sheet->file, 0,
                      _ ("Read as a two-mode matrix that links its rows to its columns. If it "
                         "is a node table, name its first column “id”"));
  } else if (mv_raw_table_find_chosen (sheet, MV_ASK_SOURCE, TRUE) == MV_NONE &&
             (sheet->header != NULL ? rate < 3 || sheet->n_columns > 2 : target != 1)) {
    mv_import_options_note (
        sheet->import_options, MV_ASK_SOURCE, sheet->file, "",
        _ ("The names of the columns do not say which are the ends of the edges."));
    mv_input_warning (
        warnings, sheet->file, 0,
        _ ("Read as edges from “%s” to “%s”. To choose others, name them “source” and “target”, or "
           "use the import options"),
        sheet->columns[source]->name, sheet->columns[target]->name);
  }
}

MvRawTableShape *
mv_shapes_find (const GPtrArray *sheets, gboolean has_edges, GPtrArray *warnings)
{
  MvRawTableShape *shapes = g_new0 (MvRawTableShape, sheets->len + 1);
  g_autofree int *rates = g_new0 (int, sheets->len + 1);
  guint best = MV_NONE;

  for (guint i = 0; i < sheets->len; i++)
    has_edges |= find_certain_shape (sheets->pdata[i], sheets, &shapes[i], warnings);
  for (guint i = 0; sheets->len == 2 && i < 2; i++)
    if (shapes[0] == MV_SHAPE_EDGES && shapes[1] == MV_SHAPE_EDGES &&
        mv_raw_table_ask (sheets->pdata[i], MV_ASK_TABLE) == NULL &&
        !mv_raw_table_has_chosen_ends (sheets->pdata[i]) &&
        describes_ends_of (sheets->pdata[i], sheets->pdata[1 - i]))
      shapes[i] = MV_SHAPE_NODES;
  for (guint i = 0; i < sheets->len; i++) {
    rates[i] = shapes[i] == MV_SHAPE_NODES ? rate_as_edges (sheets->pdata[i]) : G_MININT;
    if (rates[i] > 0 && rates[i] < 3 && ((const MvRawTable *) sheets->pdata[i])->header == NULL &&
        mv_raw_table_pairs_known_nodes (sheets->pdata[i], sheets))
      rates[i] = 3;
    if (!has_edges && shapes[i] == MV_SHAPE_NODES && is_incidence (sheets->pdata[i]))
      rates[i] = 2;
    if (best == MV_NONE || rates[i] > rates[best])
      best = i;
  }
  for (guint i = 0; i < sheets->len; i++) {
    const MvRawTable *sheet = sheets->pdata[i];
    gboolean needed = i == best && !has_edges;

    /* Of several tables one must be the edges; any further one has to look the part. */
    if (rates[i] < (!needed ? 3 : sheets->len > 1 ? -1 : 1))
      continue;
    shapes[i] = needed && is_incidence (sheet) ? MV_SHAPE_INCIDENCE : MV_SHAPE_EDGES;
    report_guess (sheet, shapes[i], rates[i], warnings);
  }
  return shapes;
}
