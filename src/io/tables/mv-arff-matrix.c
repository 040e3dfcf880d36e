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
may_hold_ties (const MvRawTable *sheet, guint column, gboolean marked)
{
  const MvCells *cells = sheet->columns[column];

  return (cells->type == MV_CELLS_NUMBERS || cells->type == MV_CELLS_LEVELS) &&
         (!marked || *sheet->header[column] == '_');
}

/* `counts` are those of the key. */
static gboolean
names_node (const MvRawTable *sheet, guint column, const Naming *naming, const guint32 *counts)
{
  if (column == naming->key || !may_hold_ties (sheet, column, naming->marked))
    return FALSE;

  guint code = mv_dictionary_find (sheet->columns[naming->key]->texts,
                                   sheet->header[column] + naming->marked);

  return code != MV_NONE && code != MV_BLANK && counts[code] > 0;
}

static Naming
find_naming (const MvRawTable *sheet, gboolean marked)
{
  Naming best = { MV_NONE, marked, 0 };

  for (guint key = 0; key < sheet->n_columns; key++) {
    const MvCells *cells = sheet->columns[key];
    gboolean named = mv_name_rank_key (cells->name) > 0 || mv_name_is_identifier (cells->name);

    if (!named &&
        (cells->type == MV_CELLS_NUMBERS || mv_dictionary_size (cells->texts) <= sheet->n_rows))
      continue;

    g_autofree guint32 *counts = mv_cells_dup_counts (cells, sheet->n_rows);
    Naming naming = { key, marked, 0 };

    for (guint c = 0; c < sheet->n_columns; c++)
      naming.n_columns += names_node (sheet, c, &naming, counts);
    if (naming.n_columns > best.n_columns)
      best = naming;
  }
  return best;
}

/* Every node must have its column, unless underscores before words leave no doubt. */
static gboolean
is_convincing (const MvRawTable *sheet, const Naming *naming)
{
  guint n_marked = 0;

  if (naming->n_columns == 0)
    return FALSE;
  if (!naming->marked || sheet->columns[naming->key]->type == MV_CELLS_NUMBERS)
    return naming->n_columns == sheet->n_rows && sheet->n_rows > 1;
  for (guint c = 0; c < sheet->n_columns; c++)
    n_marked += may_hold_ties (sheet, c, TRUE);
  return 2 * naming->n_columns > MIN (n_marked, sheet->n_rows);
}

static MvRawTable *
start_matrix (const MvRawTable *sheet, const MvCells *key)
{
  MvRawTable *matrix = mv_raw_table_new_declared (sheet->file);
  MvCells *labels = mv_cells_new ("", sheet->file);
  g_autofree guint32 *codes = mv_cells_dup_codes (key, sheet->n_rows);

  for (guint row = 0; row < sheet->n_rows; row++)
    mv_cells_set (labels, row, mv_dictionary_get (key->texts, codes[row]), 0);
  mv_raw_table_insert_column (matrix, 0, labels);
  g_array_append_vals (matrix->lines, sheet->lines->data, sheet->n_rows);
  matrix->n_rows = sheet->n_rows;
  matrix->header_line = sheet->header_line;
  matrix->is_matrix = TRUE;
  return matrix;
}

static MvRawTable *
move_columns (MvRawTable *sheet, const Naming *naming, GPtrArray *warnings)
{
  MvRawTable *matrix = start_matrix (sheet, sheet->columns[naming->key]);
  g_autofree guint32 *counts = mv_cells_dup_counts (sheet->columns[naming->key], sheet->n_rows);
  gboolean warned = !naming->marked;

  for (guint c = 0; c < sheet->n_columns; c++) {
    if (names_node (sheet, c, naming, counts)) {
      char *heading = g_strdup (sheet->header[c] + naming->marked);

      mv_raw_table_insert_column (matrix, matrix->n_columns, g_steal_pointer (&sheet->columns[c]));
      g_free (matrix->header[matrix->n_columns - 1]);
      matrix->header[matrix->n_columns - 1] = heading;
    } else if (!warned && c != naming->key && may_hold_ties (sheet, c, TRUE)) {
      mv_input_warning (warnings, sheet->file, 0,
                        _ ("“%s” was kept as an attribute, because no node is named “%s”"),
                        sheet->header[c], sheet->header[c] + 1);
      warned = TRUE;
    }
  }
  for (guint c = sheet->n_columns; c-- > 0;)
    if (sheet->columns[c] == NULL)
      mv_raw_table_remove_column (sheet, c);
  sheet->is_node_table = TRUE;
  return matrix;
}

MvRawTable *
mv_arff_matrix_split (MvRawTable *sheet, GPtrArray *warnings)
{
  Naming naming = find_naming (sheet, TRUE);

  if (!is_convincing (sheet, &naming))
    naming = find_naming (sheet, FALSE);
  if (is_convincing (sheet, &naming))
    return move_columns (sheet, &naming, warnings);
  if (naming.n_columns > 1 && 2 * naming.n_columns > sheet->n_rows)
    mv_input_warning (warnings, sheet->file, 0,
                      _ ("Only some nodes have a column named after them, so those were read as "
                         "attributes. If they hold edges, start their names with “_”"));
  return NULL;
}
