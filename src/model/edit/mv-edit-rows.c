/* The part of mv-edit.h that changes cells and rows. */
#include "model/edit/mv-edit.h"
#include "model/expr/mv-match.h"
#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-suggest.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* The same rows, numbered as in the whole network. */
static MvBitset *
widen_rows (MvSession *session, gboolean of_edges, const MvBitset *rows)
{
  const MvSubnetwork *subnetwork = mv_session_get_subnetwork (session);

  if (subnetwork == NULL)
    return mv_bitset_copy (rows);

  const MvBitset *shown = of_edges ? subnetwork->edges : subnetwork->nodes;
  g_autofree guint32 *numbers = mv_bitset_list (shown);
  MvBitset *whole = mv_bitset_new (shown->size);

  MV_BITSET_FOREACH (row, rows)
    mv_bitset_add (whole, numbers[row]);
  return whole;
}

/* Also as the table shows it, in the user's language. */
static gboolean
read_boolean (const char *text, double *value)
{
  if (mv_parse_boolean (text, value))
    return TRUE;
  *value = g_ascii_strcasecmp (text, _ ("Yes")) == 0;
  return *value != 0 || g_ascii_strcasecmp (text, _ ("No")) == 0;
}

static MvColumn *
read_number (const MvColumn *model, const char *text, GError **error)
{
  double value = NAN;
  gboolean date = model->kind == MV_KIND_DATE, binary = model->kind == MV_KIND_BINARY;

  if (mv_parse_is_missing (text) || (date     ? mv_parse_date (text, TRUE, &value)
                                     : binary ? read_boolean (text, &value)
                                              : mv_text_read_number (text, &value)))
    return mv_column_new_numeric (model->name, model->kind, model->role, 1,
                                  g_memdup2 (&value, sizeof value));
  mv_match_refuse (model, text, error);
  return NULL;
}

/* A column like `model` with one row. */
static MvColumn *
read_cell (const MvColumn *model, const char *text, GError **error)
{
  if (mv_column_is_numeric (model))
    return read_number (model, text, error);

  gboolean tags = model->kind == MV_KIND_TAGS;
  g_auto (GStrv) parts = g_strsplit (text, ";", tags ? -1 : 1);
  char **levels = g_new0 (char *, g_strv_length (parts) + 1);
  guint32 *codes = g_new (guint32, g_strv_length (parts) + 1), n = 0;

  codes[0] = MV_NONE;
  for (char **part = parts; *part != NULL; part++)
    if (*g_strstrip (*part) != '\0' && !g_strv_contains ((const char *const *) levels, *part)) {
      codes[n] = n;
      levels[n++] = g_strdup (*part);
    }
  if (!tags)
    return mv_column_new_coded (model->name, model->kind, model->role, 1, levels, codes);
  return mv_column_new_tags (model->name, model->role, 1, levels,
                             g_memdup2 ((guint32[]){ 0, n }, 2 * sizeof (guint32)), codes);
}

static gboolean
is_as_cell (const MvColumn *column, const MvBitset *rows, const MvColumn *cell)
{
  g_autoptr (GString) wanted = g_string_new (NULL), present = g_string_new (NULL);

  mv_column_append_cell (cell, 0, wanted);
  MV_BITSET_FOREACH (row, rows) {
    mv_column_append_cell (column, row, g_string_truncate (present, 0));
    if (!g_string_equal (wanted, present))
      return FALSE;
  }
  return TRUE;
}

gboolean
mv_edit_set_cells (MvSession *session, gboolean of_edges, const char *name, const MvBitset *rows,
                   const char *text, GError **error)
{
  const MvColumn *column = mv_edit_find_column (session, of_edges, name);

  if (column == NULL)
    return mv_usage_error (error, _ ("“%s” cannot be edited"), name);

  g_autoptr (MvColumn) cell = read_cell (column, text, error);
  g_autoptr (MvBitset) changed = widen_rows (session, of_edges, rows);

  if (cell == NULL || is_as_cell (column, changed, cell))
    return cell != NULL;

  g_autofree guint32 *picks = g_new0 (guint32, (gsize) column->n_rows + 1);

  for (guint i = 0; i < column->n_rows; i++)
    picks[i] = mv_bitset_has (changed, i) ? column->n_rows : i;

  g_autoptr (MvColumn) edited = mv_column_splice (column, cell, picks, column->n_rows, NULL);

  mv_session_begin (session, _ ("Edit cell"), FALSE);
  mv_edit_put_column (session, of_edges, edited);
  mv_session_end (session);
  return TRUE;
}

/* Takes over `network`. */
static void
commit (MvSession *session, const char *label, MvNetwork *network)
{
  mv_session_begin (session, label, FALSE);
  mv_session_set (session, MV_DATA, "network", network, NULL);
  mv_session_end (session);
  mv_network_unref (network);
}

static MvTable *
add_row (const MvTable *table)
{
  g_autoptr (MvBitset) all = mv_bitset_new_full (table->n_rows);

  return mv_table_subset (table, all, 1);
}

gboolean
mv_edit_check_id (MvSession *session, const char *id, GError **error)
{
  const MvNetwork *whole = mv_session_get_whole (session);

  if (*id == '\0')
    return mv_usage_error (error, _ ("A node needs an id"));
  if (mv_column_find_level (whole->ids, id) != MV_NONE)
    return mv_usage_error (error, _ ("There is a node “%s” already"), id);

  return TRUE;
}

const char *
mv_edit_find_node (MvSession *session, const char *name, GError **error)
{
  const MvNetwork *whole = mv_session_get_whole (session);
  const MvColumn *labels = mv_table_find_role (whole->nodes, MV_ROLE_LABEL);
  guint node = mv_column_find_level (whole->ids, name);
  g_autoptr (MvBitset) named =
      labels && node == MV_NONE ? mv_match_rows (labels, MV_MATCH_EQUAL, name, NULL) : NULL;
  guint n = named ? mv_bitset_count (named) : 0;

  if (node != MV_NONE || n == 1)
    return mv_network_get_id (whole, n == 1 ? mv_bitset_next (named, 0) : node);
  mv_usage_error (error,
                  n > 1 ? _ ("Several nodes have the label “%s”. Give the id")
                        : _ ("There is no node “%s”"),
                  name);

  const char *similar = labels && labels->levels
                            ? mv_suggest_name (name, (const char *const *) labels->levels)
                            : NULL;

  if (n == 0)
    mv_suggest_in_error (
        error,
        similar ? similar : mv_suggest_name (name, (const char *const *) whole->ids->levels));
  return NULL;
}

gboolean
mv_edit_add_node (MvSession *session, const char *id, GError **error)
{
  if (!mv_edit_check_id (session, id, error))
    return FALSE;

  const MvNetwork *whole = mv_session_get_whole (session);
  g_autoptr (MvTable) nodes = add_row (whole->nodes);
  char **ids = g_renew (char *, g_strdupv (whole->ids->levels), (gsize) whole->n_nodes + 2);

  ids[whole->n_nodes] = g_strdup (id);
  ids[whole->n_nodes + 1] = NULL;
  commit (session, _ ("Add node"),
          mv_network_new (ids, nodes, whole->edges, (const char *const *) whole->warnings));
  return TRUE;
}

/* `ends` with the node `id` after them. */
static guint32 *
add_end (const MvNetwork *network, const guint32 *ends, const char *id, GError **error)
{
  guint node = mv_column_find_level (network->ids, id), n = network->edges->n_edges;

  if (node == MV_NONE) {
    mv_usage_error (error, _ ("There is no node “%s”"), id);
    return NULL;
  }

  guint32 *longer = g_renew (guint32, g_memdup2 (ends, n * sizeof (guint32)), (gsize) n + 1);

  longer[n] = node;
  return longer;
}

gboolean
mv_edit_add_edge (MvSession *session, const char *source, const char *target, gboolean directed,
                  GError **error)
{
  const MvNetwork *whole = mv_session_get_whole (session);
  const MvEdges *old = whole->edges;
  g_autofree guint32 *sources = add_end (whole, old->source, source, error);
  guint32 *targets = sources ? add_end (whole, old->target, target, error) : NULL;

  if (targets == NULL)
    return FALSE;

  g_autoptr (MvBitset) arrows = mv_bitset_new (old->n_edges + 1);
  g_autoptr (MvTable) table = add_row (old->table);

  MV_BITSET_FOREACH (e, old->directed)
    mv_bitset_add (arrows, e);
  if (directed)
    mv_bitset_add (arrows, old->n_edges);

  g_autoptr (MvEdges) edges = mv_edges_new (g_steal_pointer (&sources), targets, arrows, table);

  commit (session, _ ("Add edge"), mv_network_with_parts (whole, whole->ids, whole->nodes, edges));
  return TRUE;
}

void
mv_edit_delete_rows (MvSession *session, gboolean of_edges, const MvBitset *rows)
{
  g_autoptr (MvBitset) kept = widen_rows (session, of_edges, rows);

  if (mv_bitset_is_empty (kept))
    return;
  mv_bitset_invert (kept);
  commit (session, of_edges ? _ ("Delete edges") : _ ("Delete nodes"),
          mv_network_subset (mv_session_get_whole (session), of_edges ? NULL : kept,
                             of_edges ? kept : NULL));
}
