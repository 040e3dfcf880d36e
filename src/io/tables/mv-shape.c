#include "io/tables/mv-shape.h"

#include "io/tables/mv-end-columns.h"
#include "io/tables/mv-header.h"
#include "io/tables/mv-keys.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-nominations.h"
#include "io/tables/mv-table-heuristics.h"
#include "io/tables/mv-two-mode-list.h"

#include <glib/gi18n.h>

const char *
mv_shape_get_id (MvRawTableShape shape)
{
  static const char *const ids[] = { "nodes",         "edges",       "matrix", "two-mode",
                                     "two-mode-list", "nominations", "skip" };

  return ids[shape];
}

static MvRawTableShape
find_chosen_shape (const MvRawTable *raw)
{
  const char *chosen = raw->is_matrix ? NULL : mv_raw_table_ask (raw, MV_ASK_TABLE);
  MvRawTableShape shape = 0;

  while (shape < MV_SHAPE_SKIP && g_strcmp0 (chosen, mv_shape_get_id (shape)) != 0)
    shape++;
  return shape;
}

MvRawTableShape
mv_shape_settle (MvRawTable *raw, const GPtrArray *raw_tables, GPtrArray *warnings)
{
  MvRawTableShape shape = find_chosen_shape (raw);
  gboolean chosen = shape != MV_SHAPE_SKIP;
  guint source, target;

  if (raw->is_matrix || raw->is_lists)
    return raw->is_matrix ? MV_SHAPE_ADJACENCY : MV_SHAPE_EDGES;
  if (mv_header_settle (raw, raw_tables, chosen ? shape == MV_SHAPE_ADJACENCY : !raw->is_node_table,
                        warnings))
    return MV_SHAPE_ADJACENCY;
  if (!chosen && (mv_raw_table_has_chosen_ends (raw) ||
                  (!raw->is_node_table && mv_raw_table_has_named_ends (raw, &source, &target))))
    return MV_SHAPE_EDGES;
  if (chosen ? shape == MV_SHAPE_NODES
             : raw->is_node_table || mv_raw_table_find_chosen (raw, MV_ASK_ID, FALSE) != MV_NONE) {
    raw->is_node_table = TRUE;
    return MV_SHAPE_NODES;
  }
  return shape;
}

static void
add (GArray *readings, MvRawTableShape shape, guint key, double points, gboolean stated)
{
  MvTableReading reading = { shape, { key, MV_NONE }, points, stated };

  g_array_append_val (readings, reading);
}

static double
rate_as_nodes (const MvTableProfile *profile)
{
  const MvRawTable *raw = profile->raw;
  guint named = mv_keys_find_named (raw);

  if (named != MV_NONE && !mv_table_profile_is_row_names (profile, named))
    return mv_raw_table_rank_key (raw, named) > 1 ? 6.5 : 4;
  if (raw->header == NULL)
    return mv_table_profile_is_unique (profile, 0) ? 1 : 0;
  for (guint c = 0; c < MIN (raw->n_columns, 3); c++)
    if (mv_name_is_identifier (raw->header[c]) && mv_table_profile_is_unique (profile, c) &&
        !mv_table_profile_is_row_names (profile, c))
      return 4;
  if (!mv_table_profile_is_unique (profile, 0))
    return 1;
  return mv_table_profile_is_row_names (profile, 0) ? 2.5 : 3.5;
}

/* Most pairs of two kinds of node have no tie, whereas few measurements are 0. */
static void
add_incidence (GArray *readings, const MvTableProfile *profile)
{
  const MvRawTable *raw = profile->raw;
  double n_empty = 0;
  gboolean measured = FALSE;

  if (raw->header == NULL || *raw->header[0] != '\0' || raw->n_columns <= 2 || raw->n_rows == 0 ||
      mv_keys_find_named (raw) != MV_NONE || !mv_raw_table_holds_numbers (raw, 1))
    return;
  for (guint c = 1; c < raw->n_columns; c++) {
    const MvCells *cells = raw->columns[c];
    g_autofree guint32 *counts = mv_cells_dup_counts (cells, raw->n_rows);

    measured = measured || mv_table_profile_get_values (profile, c)->fractions;
    for (guint code = 0; code < mv_dictionary_size (cells->texts); code++)
      if (mv_name_is (mv_dictionary_get (cells->texts, code), "0 00 na") || code == MV_BLANK)
        n_empty += counts[code];
  }

  gboolean sparse = n_empty >= 0.2 * raw->n_rows * (raw->n_columns - 1);

  measured |= mv_table_profile_get_values (profile, 0)->numbers;
  add (readings, MV_SHAPE_INCIDENCE, MV_NONE, sparse ? 3.5 : measured ? 0 : 1.2, FALSE);
}

/* A table of alters has columns "ego" and "alter", and one of careers has "from" and "to". */
static gboolean
may_describe_nodes (const MvTableProfile *profile, const MvTableReading *edges,
                    gboolean beside_edges)
{
  const MvRawTable *raw = profile->raw;

  if (raw->is_lists || raw->n_columns < 3 || mv_raw_table_has_chosen_ends (raw) ||
      mv_raw_table_ask (raw, MV_ASK_TABLE) != NULL ||
      mv_name_has_word (raw->header[edges->ends[0]], "source src"))
    return FALSE;
  return (beside_edges && mv_keys_find_named (raw) != MV_NONE) ||
         (!mv_name_has_word (raw->header[edges->ends[0]], "from") &&
          (mv_table_profile_is_unique (profile, edges->ends[0]) ||
           mv_table_profile_is_unique (profile, edges->ends[1])));
}

static void
add_stated (GArray *readings, const MvTableProfile *profile, MvRawTableShape shape,
            gboolean in_company, gboolean beside_edges)
{
  if (!mv_shape_is_edge_list (shape)) {
    add (readings, shape,
         shape == MV_SHAPE_NOMINATIONS ? mv_nominations_find_key (profile, TRUE, TRUE) : MV_NONE,
         6.5, TRUE);
    return;
  }

  MvTableReading edges = mv_end_columns_get_stated (profile);

  edges.shape = shape;
  g_array_append_val (readings, edges);
  if (in_company && profile->raw->header != NULL &&
      MAX (edges.ends[0], edges.ends[1]) < profile->raw->n_columns &&
      may_describe_nodes (profile, &edges, beside_edges))
    add (readings, MV_SHAPE_NODES, MV_NONE, MIN (rate_as_nodes (profile), 4), FALSE);
}

static void
add_guesses (GArray *readings, const MvTableProfile *profile, gboolean in_company,
             gboolean beside_edges)
{
  const MvRawTable *raw = profile->raw;
  double as_nodes = rate_as_nodes (profile);

  add (readings, MV_SHAPE_NODES, MV_NONE, as_nodes, FALSE);
  /* The usual node table beside the usual edge list needs no search. */
  if (beside_edges && as_nodes > 6)
    return;
  mv_end_columns_add_readings (profile, readings);
  if (!beside_edges)
    add_incidence (readings, profile);

  guint key = raw->declared ? MV_NONE : mv_nominations_find_key (profile, FALSE, !in_company);

  if (key != MV_NONE) {
    double best = as_nodes;

    for (guint i = 0; i < readings->len; i++)
      best = MAX (best, g_array_index (readings, MvTableReading, i).points);
    add (readings, MV_SHAPE_NOMINATIONS, key, best + 2, FALSE);
  }
}

GArray *
mv_shape_list_readings (const MvTableProfile *profile, MvRawTableShape stated, gboolean in_company,
                        gboolean beside_edges)
{
  GArray *readings = g_array_new (FALSE, FALSE, sizeof (MvTableReading));
  gboolean chosen = mv_import_options_peek (profile->raw->import_options, MV_ASK_TABLE,
                                            profile->raw->file, NULL) != NULL;

  if (stated != MV_SHAPE_SKIP)
    add_stated (readings, profile, stated, in_company, beside_edges);
  else
    add_guesses (readings, profile, in_company, beside_edges);
  if (!chosen)
    mv_two_mode_list_add_readings (profile, readings);
  if (in_company && stated == MV_SHAPE_SKIP)
    add (readings, MV_SHAPE_SKIP, MV_NONE, 0, FALSE);
  return readings;
}

char *
mv_table_reading_describe (const MvTableReading *self, const MvRawTable *raw)
{
  if (mv_shape_is_edge_list (self->shape))
    return g_strdup_printf (self->shape == MV_SHAPE_EDGES ? _ ("Edges from “%s” to “%s”")
                                                          : _ ("Two kinds of node, “%s” and “%s”"),
                            raw->columns[self->ends[0]]->name, raw->columns[self->ends[1]]->name);

  const MvChoice *choice = mv_questions[MV_ASK_TABLE].values;

  while (!g_str_equal (choice->id, mv_shape_get_id (self->shape)))
    choice++;
  return g_strdup (_ (choice->label));
}
