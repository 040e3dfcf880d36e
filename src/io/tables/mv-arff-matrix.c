#include "io/tables/mv-arff-matrix.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-names.h"

#include <glib/gi18n.h>

/* A way of reading column names as nodes. */
typedef struct {
  guint key;
  gboolean marked; /* the names start with an underscore */
  guint n_columns; /* that then name a node */
} Naming;

static gboolean
may_hold_ties (const MvRawTable *raw, guint column, gboolean marked)
{
  const MvCells *cells = raw->columns[column];

  return (cells->type == MV_CELLS_NUMBERS || cells->type == MV_CELLS_LEVELS) &&
         (!marked || *raw->header[column] == '_');
}

/* `counts` are those of the key. */
static gboolean
names_node (const MvRawTable *raw, guint column, const Naming *naming, const guint32 *counts)
{
  if (column == naming->key || !may_hold_ties (raw, column, naming->marked))
    return FALSE;

  guint code =
      mv_dictionary_find (raw->columns[naming->key]->texts, raw->header[column] + naming->marked);

  return code != MV_NONE && code != MV_BLANK && counts[code] > 0;
}

static Naming
find_naming (const MvRawTable *raw, gboolean marked)
{
  Naming best = { MV_NONE, marked, 0 };

  for (guint key = 0; key < raw->n_columns; key++) {
    const MvCells *cells = raw->columns[key];
    gboolean named = mv_name_rank_key (cells->name) > 0 || mv_name_is_identifier (cells->name);

    if (!named &&
        (cells->type == MV_CELLS_NUMBERS || mv_dictionary_size (cells->texts) <= raw->n_rows))
      continue;

    g_autofree guint32 *counts = mv_cells_dup_counts (cells, raw->n_rows);
    Naming naming = { key, marked, 0 };

    for (guint c = 0; c < raw->n_columns; c++)
      naming.n_columns += names_node (raw, c, &naming, counts);
    if (naming.n_columns > best.n_columns)
      best = naming;
  }
  return best;
}

/* Every node must have its column, unless underscores before words leave no doubt. */
static gboolean
is_convincing (const MvRawTable *raw, const Naming *naming)
{
  guint n_marked = 0;

  if (naming->n_columns == 0)
    return FALSE;
  if (!naming->marked || raw->columns[naming->key]->type == MV_CELLS_NUMBERS)
    return naming->n_columns == raw->n_rows && raw->n_rows > 1;
  for (guint c = 0; c < raw->n_columns; c++)
    n_marked += may_hold_ties (raw, c, TRUE);
  return 2 * naming->n_columns > MIN (n_marked, raw->n_rows);
}

static MvRawTable *
start_matrix (const MvRawTable *raw, const MvCells *key)
{
  MvRawTable *matrix = mv_raw_table_new_declared (raw->file);
  MvCells *labels = mv_cells_new ("", raw->file);
  g_autofree guint32 *codes = mv_cells_dup_codes (key, raw->n_rows);

  for (guint row = 0; row < raw->n_rows; row++)
    mv_cells_set (labels, row, mv_dictionary_get (key->texts, codes[row]), 0);
  mv_raw_table_insert_column (matrix, 0, labels);
  g_array_append_vals (matrix->lines, raw->lines->data, raw->n_rows);
  matrix->n_rows = raw->n_rows;
  matrix->header_line = raw->header_line;
  matrix->is_matrix = TRUE;
  return matrix;
}

static MvRawTable *
move_columns (MvRawTable *raw, const Naming *naming, GPtrArray *warnings)
{
  MvRawTable *matrix = start_matrix (raw, raw->columns[naming->key]);
  g_autofree guint32 *counts = mv_cells_dup_counts (raw->columns[naming->key], raw->n_rows);
  gboolean warned = !naming->marked;

  for (guint c = 0; c < raw->n_columns; c++) {
    if (names_node (raw, c, naming, counts)) {
      char *heading = g_strdup (raw->header[c] + naming->marked);

      mv_raw_table_insert_column (matrix, matrix->n_columns, g_steal_pointer (&raw->columns[c]));
      g_free (matrix->header[matrix->n_columns - 1]);
      matrix->header[matrix->n_columns - 1] = heading;
    } else if (!warned && c != naming->key && may_hold_ties (raw, c, TRUE)) {
      mv_input_warning (warnings, raw->file, 0,
                        _ ("“%s” was kept as an attribute, because no node is named “%s”"),
                        raw->header[c], raw->header[c] + 1);
      warned = TRUE;
    }
  }
  for (guint c = raw->n_columns; c-- > 0;)
    if (raw->columns[c] == NULL)
      mv_raw_table_remove_column (raw, c);
  raw->is_node_table = TRUE;
  return matrix;
}

MvRawTable *
mv_arff_matrix_split (MvRawTable *raw, GPtrArray *warnings)
{
  Naming naming = find_naming (raw, TRUE);

  if (!is_convincing (raw, &naming))
    naming = find_naming (raw, FALSE);
  if (is_convincing (raw, &naming))
    return move_columns (raw, &naming, warnings);
  if (naming.n_columns > 1 && 2 * naming.n_columns > raw->n_rows)
    mv_input_warning (warnings, raw->file, 0,
                      _ ("Only some nodes have a column named after them, so those were read as "
                         "attributes. If they hold edges, start their names with “_”"));
  return NULL;
}
