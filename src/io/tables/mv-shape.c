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
guess_ends (const MvRawTable *raw, guint *source, guint *target)
{
  if (mv_raw_table_has_named_ends (raw, source, target))
    return;
  /* pandas and R write their row numbers first, under no name. */
  *source = raw->header != NULL && *raw->header[0] == '\0' && raw->n_columns > 2;
  *target = *source + 1;
  /* Cytoscape's SIF, and other triples, have the kind of tie in the middle. */
  if (raw->n_columns == 3 && *source == 0 && !mv_cells_hold_numbers (raw->columns[1]) &&
      mv_cells_hold_numbers (raw->columns[0]) == mv_cells_hold_numbers (raw->columns[2]) &&
      mv_raw_table_count_distinct (raw, 1, raw->columns[0]->texts) == 0 &&
      (mv_raw_table_count_distinct (raw, 2, raw->columns[0]->texts) > 0 ||
       g_str_has_suffix (raw->file, ".sif")))
    *target = 2;
}

void
mv_shape_get_ends (const MvRawTable *raw, guint *source, guint *target)
{
  guint from = mv_raw_table_find_chosen (raw, MV_ASK_SOURCE, TRUE),
        to = mv_raw_table_find_chosen (raw, MV_ASK_TARGET, TRUE);

  guess_ends (raw, source, target);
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
find_named_key (const MvRawTable *raw)
{
  guint best = MV_NONE, best_rank = 0;

  for (guint c = 0; c < raw->n_columns; c++) {
    guint rank = mv_raw_table_rank_key (raw, c);

    if (rank > best_rank &&
        (rank == 3 || mv_raw_table_count_distinct (raw, c, NULL) == raw->n_rows)) {
      best = c;
      best_rank = rank;
    }
  }
  return best;
}

/* graphTPP keeps its ids in a string attribute, wherever that stands. */
static guint
find_declared_key (const MvRawTable *raw)
{
  guint best = MV_NONE;

  for (guint c = 0; c < raw->n_columns; c++) {
    gboolean named = mv_name_is_identifier (raw->columns[c]->name);

    if ((named || (best == MV_NONE && raw->columns[c]->type == MV_CELLS_WORDS)) &&
        mv_raw_table_count_distinct (raw, c, NULL) == raw->n_rows) {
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
rate_as_key (const MvRawTable *raw, guint column)
{
  return 2 * (mv_raw_table_count_distinct (raw, column, NULL) == raw->n_rows) +
         (raw->columns[column]->type == MV_CELLS_WORDS);
}

guint
mv_shape_get_key (const MvRawTable *raw, const MvDictionary *ends)
{
  guint named = find_named_key (raw), best = named,
        most = best != MV_NONE ? mv_raw_table_count_distinct (raw, best, ends) : 0;

  /* A named key that the edges use at all is only given up for one that they use far more. */
  most *= 2;
  for (guint c = 0; c < raw->n_columns && most <= mv_dictionary_size (ends); c++) {
    if (!mv_raw_table_could_be_key (raw, c))
      continue;

    guint shared = mv_raw_table_count_distinct (raw, c, ends);

    if (shared > most ||
        (shared == most && best != named && rate_as_key (raw, c) > rate_as_key (raw, best))) {
      best = c;
      most = shared;
    }
  }
  if (best == MV_NONE && raw->declared && mv_dictionary_size (ends) == 0)
    best = find_declared_key (raw);
  if (best == MV_NONE && mv_raw_table_count_distinct (raw, 0, NULL) == raw->n_rows &&
      (raw->header == NULL || raw->n_columns == 1 || *raw->header[0] == '\0' ||
       mv_name_is_identifier (raw->header[0]) || !mv_cells_hold_numbers (raw->columns[0])))
    return 0;
  return best;
}

/* How much a raw table with no telling header is like an edge list: above 0 for more so than not.
 */
static int
rate_as_edges (const MvRawTable *raw)
{
  guint source, target;

  mv_shape_get_ends (raw, &source, &target);
  if (raw->is_node_table || MAX (source, target) >= raw->n_columns ||
      mv_raw_table_rank_key (raw, source) >= 2 || holds_fractions (raw->columns[source]) ||
      holds_fractions (raw->columns[target]))
    return -3;

  gboolean repeats = mv_raw_table_count_distinct (raw, source, NULL) < raw->n_rows;
  gboolean overlap = 4 * mv_raw_table_count_distinct (raw, target, raw->columns[source]->texts) >
                     mv_raw_table_count_distinct (raw, target, NULL);

  /* Declared columns that merely share a scale are attributes. */
  if (raw->declared && (!overlap || raw->columns[source]->type == MV_CELLS_NUMBERS ||
                        raw->columns[target]->type == MV_CELLS_NUMBERS ||
                        2.0 * mv_raw_table_count_distinct (raw, source, NULL) *
                                mv_raw_table_count_distinct (raw, target, NULL) <
                            3.0 * raw->n_rows))
    return -3;
  if (raw->header == NULL)
    return 1 + repeats + overlap + (raw->n_columns == 2);
  if (find_named_key (raw) != MV_NONE &&
      !(raw->n_columns == 2 && overlap && !mv_cells_hold_numbers (raw->columns[0])))
    return -2;
  if (raw->n_columns > MV_MAX_GUESSED_WIDTH)
    return repeats && overlap && !mv_cells_hold_numbers (raw->columns[source]) ? 1 : -1;
  return repeats + overlap +
         (raw->n_columns == 2 &&
          mv_cells_hold_numbers (raw->columns[0]) == mv_cells_hold_numbers (raw->columns[1]));
}

static gboolean
find_chosen_shape (const MvRawTable *raw, MvRawTableShape *shape)
{
  const char *chosen = raw->is_matrix ? NULL : mv_raw_table_ask (raw, MV_ASK_TABLE);

  for (MvRawTableShape known = 0; known <= MV_SHAPE_INCIDENCE; known++)
    if (g_strcmp0 (chosen, mv_shape_get_id (known)) == 0) {
      *shape = known;
      return TRUE;
    }
  return FALSE;
}

/* Returns TRUE if the raw table is certain to give edges. */
static gboolean
find_certain_shape (MvRawTable *raw, const GPtrArray *raw_tables, MvRawTableShape *shape,
                    GPtrArray *warnings)
{
  gboolean chosen = find_chosen_shape (raw, shape);
  guint source, target;

  if (raw->is_matrix || raw->is_lists) {
    *shape = raw->is_matrix ? MV_SHAPE_ADJACENCY : MV_SHAPE_EDGES;
    return TRUE;
  }

  gboolean square = mv_header_settle (
      raw, raw_tables, chosen ? *shape == MV_SHAPE_ADJACENCY : !raw->is_node_table, warnings);

  if (!chosen)
    *shape = square ? MV_SHAPE_ADJACENCY
             : mv_raw_table_has_chosen_ends (raw) ||
                     (!raw->is_node_table && mv_raw_table_has_named_ends (raw, &source, &target))
                 ? MV_SHAPE_EDGES
                 : MV_SHAPE_NODES;
  if (*shape == MV_SHAPE_NODES &&
      (chosen || mv_raw_table_find_chosen (raw, MV_ASK_ID, FALSE) != MV_NONE))
    raw->is_node_table = TRUE;
  return *shape != MV_SHAPE_NODES;
}

/* A node table may have columns named "from" and "to" too: its ids are then the ends of other
 * edges, and those columns are not. */
static gboolean
describes_ends_of (const MvRawTable *raw, const MvRawTable *edges)
{
  guint key = find_named_key (raw), own, source, target;

  mv_shape_get_ends (raw, &own, &target);
  mv_shape_get_ends (edges, &source, &target);
  return key != MV_NONE && MAX (source, target) < edges->n_columns && own < raw->n_columns &&
         mv_raw_table_is_mostly_among (edges, source, raw->columns[key]->texts) &&
         mv_raw_table_count_distinct (raw, own, edges->columns[source]->texts) +
                 mv_raw_table_count_distinct (raw, own, edges->columns[target]->texts) ==
             0;
}

static gboolean
is_incidence (const MvRawTable *raw)
{
  return !raw->is_node_table && raw->header != NULL && *raw->header[0] == '\0' &&
         raw->n_columns > 2 && raw->n_rows > 0 && find_named_key (raw) == MV_NONE &&
         mv_raw_table_holds_numbers (raw, 1);
}

static void
report_guess (const MvRawTable *raw, MvRawTableShape shape, int rate, GPtrArray *warnings)
{
  guint source, target;

  mv_shape_get_ends (raw, &source, &target);
  if (shape == MV_SHAPE_INCIDENCE) {
    mv_import_options_note (
        raw->import_options, MV_ASK_TABLE, raw->file, "",
        _ ("The rows are linked to the columns, but this could be a node table."));
    mv_input_warning (warnings, raw->file, 0,
                      _ ("Read as a two-mode matrix that links its rows to its columns. If it "
                         "is a node table, name its first column “id”"));
  } else if (mv_raw_table_find_chosen (raw, MV_ASK_SOURCE, TRUE) == MV_NONE &&
             (raw->header != NULL ? rate < 3 || raw->n_columns > 2 : target != 1)) {
    mv_import_options_note (
        raw->import_options, MV_ASK_SOURCE, raw->file, "",
        _ ("The names of the columns do not say which are the ends of the edges."));
    mv_input_warning (
        warnings, raw->file, 0,
        _ ("Read as edges from “%s” to “%s”. To choose others, name them “source” and “target”, or "
           "use the import options"),
        raw->columns[source]->name, raw->columns[target]->name);
  }
}

MvRawTableShape *
mv_shapes_find (const GPtrArray *raw_tables, gboolean has_edges, GPtrArray *warnings)
{
  MvRawTableShape *shapes = g_new0 (MvRawTableShape, raw_tables->len + 1);
  g_autofree int *rates = g_new0 (int, raw_tables->len + 1);
  guint best = MV_NONE;

  for (guint i = 0; i < raw_tables->len; i++)
    has_edges |= find_certain_shape (raw_tables->pdata[i], raw_tables, &shapes[i], warnings);
  for (guint i = 0; raw_tables->len == 2 && i < 2; i++)
    if (shapes[0] == MV_SHAPE_EDGES && shapes[1] == MV_SHAPE_EDGES &&
        mv_raw_table_ask (raw_tables->pdata[i], MV_ASK_TABLE) == NULL &&
        !mv_raw_table_has_chosen_ends (raw_tables->pdata[i]) &&
        describes_ends_of (raw_tables->pdata[i], raw_tables->pdata[1 - i]))
      shapes[i] = MV_SHAPE_NODES;
  for (guint i = 0; i < raw_tables->len; i++) {
    rates[i] = shapes[i] == MV_SHAPE_NODES ? rate_as_edges (raw_tables->pdata[i]) : G_MININT;
    if (rates[i] > 0 && rates[i] < 3 &&
        ((const MvRawTable *) raw_tables->pdata[i])->header == NULL &&
        mv_raw_table_pairs_known_nodes (raw_tables->pdata[i], raw_tables))
      rates[i] = 3;
    if (!has_edges && shapes[i] == MV_SHAPE_NODES && is_incidence (raw_tables->pdata[i]))
      rates[i] = 2;
    if (best == MV_NONE || rates[i] > rates[best])
      best = i;
  }
  for (guint i = 0; i < raw_tables->len; i++) {
    const MvRawTable *raw = raw_tables->pdata[i];
    gboolean needed = i == best && !has_edges;

    /* Of several tables one must be the edges; any further one must look like an edge list. */
    if (rates[i] < (!needed ? 3 : raw_tables->len > 1 ? -1 : 1))
      continue;
    shapes[i] = needed && is_incidence (raw) ? MV_SHAPE_INCIDENCE : MV_SHAPE_EDGES;
    report_guess (raw, shapes[i], rates[i], warnings);
  }
  return shapes;
}
