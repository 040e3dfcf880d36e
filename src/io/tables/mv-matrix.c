#include "io/tables/mv-matrix.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-infer.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

static int
compare_entries (const void *a, const void *b)
{
  const MvMatrixEntry *x = a, *y = b;

  if (x->source != y->source)
    return x->source < y->source ? -1 : 1;
  return (x->target > y->target) - (x->target < y->target);
}

gboolean
mv_matrix_is_symmetric (const GArray *entries)
{
  for (guint k = 0; k < entries->len; k++) {
    MvMatrixEntry entry = g_array_index (entries, MvMatrixEntry, k),
                  mirror = { entry.target, entry.source };
    const MvMatrixEntry *found =
        bsearch (&mirror, entries->data, entries->len, sizeof (MvMatrixEntry), compare_entries);

    if (found == NULL || found->weight != entry.weight)
      return FALSE;
  }
  return TRUE;
}

/* The labels of the rows, and after them those of the columns if they are other nodes. */
static gboolean
read_labels (const MvRawTable *raw, gboolean two_mode, MvDictionary *labels, GError **error)
{
  g_autofree guint32 *codes = mv_cells_dup_codes (raw->columns[0], raw->n_rows);
  guint n = raw->n_rows + (two_mode ? raw->n_columns - 1 : 0);

  for (guint i = 0; i < n; i++) {
    gboolean is_row = i < raw->n_rows;
    g_autofree char *number = g_strdup_printf ("%u", i + 1);
    const char *label = raw->header == NULL ? number
                        : is_row            ? mv_dictionary_get (raw->columns[0]->texts, codes[i])
                                            : raw->header[i - raw->n_rows + 1];

    if (*label == '\0' || mv_dictionary_add (labels, label) != i)
      return mv_input_error (
          error, raw->file, is_row ? mv_raw_table_get_line (raw, i) : raw->header_line,
          _ ("The label “%s” is empty or stands twice. A matrix needs the same labels on "
             "its rows and its columns, or different ones throughout"),
          label);
  }
  return TRUE;
}

static gboolean
read_entries (const MvRawTable *raw, const MvDictionary *labels, GArray *entries,
              GPtrArray *warnings, GError **error)
{
  for (guint c = raw->header != NULL; c < raw->n_columns; c++) {
    mv_cells_take_spelling (raw->columns[c], raw->import_options, raw->file);

    g_autoptr (MvColumn) column = mv_infer_column_as (raw->columns[c], raw->n_rows, MV_KIND_NUMBER,
                                                      MV_ROLE_WEIGHT, warnings, error);
    guint target = raw->header ? mv_dictionary_find (labels, raw->header[c]) : c;

    if (column == NULL)
      return FALSE;
    if (target >= mv_dictionary_size (labels))
      return mv_input_error (error, raw->file, raw->header_line,
                             _ ("The column “%s” has no row, as an adjacency matrix needs"),
                             column->name);
    for (guint k = 0; k < column->n_stored; k++) {
      MvMatrixEntry entry = { column->rows ? column->rows[k] : k, target, column->values[k] };

      if (fabs (entry.weight) > 0)
        g_array_append_val (entries, entry);
    }
    if (!mv_limit_check (MV_LIMIT_EDGES, entries->len, raw->file, 0, error))
      return FALSE;
  }
  g_array_sort (entries, compare_entries);
  return TRUE;
}

gboolean
mv_matrix_add (MvPendingNetwork *pending, const MvRawTable *raw, gboolean two_mode,
               gboolean declare, GError **error)
{
  g_autoptr (MvDictionary) labels = mv_dictionary_new ();
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (MvMatrixEntry));

  if (two_mode && raw->header == NULL)
    return mv_input_error (error, raw->file, 0,
                           _ ("A two-mode matrix needs a header that names its columns"));
  if (!read_labels (raw, two_mode, labels, error) ||
      !read_entries (raw, labels, entries, pending->warnings, error))
    return FALSE;

  g_autofree guint32 *ends = g_new0 (guint32, mv_dictionary_size (labels) + 1);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean symmetric = !two_mode && mv_matrix_is_symmetric (entries) &&
                       g_strcmp0 (mv_raw_table_ask (raw, MV_ASK_DIRECTION), "directed") != 0;
  MvCells *weights = NULL;

  for (guint i = 0; i < mv_dictionary_size (labels); i++) {
    guint node =
        declare ? mv_dictionary_add (pending->ids, mv_dictionary_get (labels, i)) : MV_NONE;

    ends[i] = mv_dictionary_add (pending->ends, mv_dictionary_get (labels, i));
    if (declare && two_mode)
      mv_cells_set (mv_pending_network_get_column (pending, MV_DOMAIN_NODES, "mode", raw->file),
                    node, i < raw->n_rows ? "row" : "column", 0);
  }
  for (guint k = 0; k < entries->len && weights == NULL; k++)
    if (g_array_index (entries, MvMatrixEntry, k).weight != 1)
      weights = mv_pending_network_get_column (pending, MV_DOMAIN_EDGES, "weight", raw->file);
  for (MV_EACH (const MvMatrixEntry, entry, entries)) {
    if (symmetric && entry->source > entry->target)
      continue;

    guint edge = mv_pending_network_add_edge (pending, ends[entry->source], ends[entry->target],
                                              !two_mode && !symmetric);

    if (weights != NULL) {
      mv_text_append_number (g_string_truncate (text, 0), entry->weight);
      mv_cells_set (weights, edge, text->str, 0);
    }
  }
  return TRUE;
}
