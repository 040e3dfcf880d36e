#include "io/graphs/mv-tie-matrix.h"

#include "io/source/mv-limits.h"
#include "model/util/mv-each.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

MvTieMatrix
mv_tie_matrix_start (MvBuilder *builder)
{
  return (MvTieMatrix){ builder,
                        .labels = { g_ptr_array_new_with_free_func (g_free),
                                    g_ptr_array_new_with_free_func (g_free) },
                        .relations = g_ptr_array_new_with_free_func (g_free),
                        .ties = g_array_new (FALSE, FALSE, sizeof (MvMatrixTie)) };
}

void
mv_tie_matrix_clear (MvTieMatrix *self)
{
  g_ptr_array_unref (self->labels[0]);
  g_ptr_array_unref (self->labels[1]);
  g_ptr_array_unref (self->relations);
  g_array_unref (self->ties);
}

gboolean
mv_tie_matrix_check_sizes (const MvTieMatrix *self, const MvSource *source, guint line)
{
  guint64 n = (guint64) self->sizes[0] + (self->two_mode ? self->sizes[1] : 0);
  GError **error = self->builder->error;

  return *error == NULL && mv_limit_check (MV_LIMIT_NODES, n, source->name, line, error) &&
         mv_limit_check (MV_LIMIT_UNLISTED, n - MIN (n, source->length), source->name, line, error);
}

gboolean
mv_tie_matrix_add (MvTieMatrix *self, MvMatrixTie tie)
{
  g_array_append_val (self->ties, tie);
  return *self->builder->error == NULL &&
         mv_limit_check (MV_LIMIT_EDGES, self->ties->len, self->builder->file, tie.line,
                         self->builder->error);
}

/* Rows and columns are different nodes even where their labels are the same. */
static void
add_nodes (const MvTieMatrix *self, MvDictionary *ids)
{
  static const char *const modes[] = { "row", "column" };
  g_autoptr (GString) id = g_string_new (NULL);
  g_autofree char *renamed = NULL;

  for (guint side = 0; side < (self->two_mode ? 2 : 1); side++)
    for (guint i = 0; i < self->sizes[side] && *self->builder->error == NULL; i++) {
      const char *label = i < self->labels[side]->len ? self->labels[side]->pdata[i] : "";

      if (*label != '\0')
        g_string_assign (id, label);
      else
        g_string_printf (id, "%s%s%u", self->two_mode ? modes[side] : "", self->two_mode ? " " : "",
                         i + 1);
      while (mv_dictionary_find (ids, id->str) != MV_NONE) {
        g_string_append_printf (id, " (%s %u)", modes[side], i + 1);
        renamed = renamed ? renamed : mv_input_excerpt (id->str);
      }
      mv_dictionary_add (ids, id->str);

      MvOwner owner = mv_builder_add_node (self->builder, id->str, 0);

      if (self->two_mode)
        mv_builder_set_own (self->builder, owner, "mode", modes[side]);
    }
  if (renamed != NULL)
    mv_input_warning (self->builder->pending->warnings, self->builder->file, 0,
                      _ ("Different nodes have the same label, so they got ids such as “%s”"),
                      renamed);
}

static int
compare_pairs (const void *first, const void *second)
{
  const MvMatrixTie *a = first, *b = second;
  const double keys[][2] = { { a->matrix, b->matrix },
                             { MIN (a->row, a->column), MIN (b->row, b->column) },
                             { MAX (a->row, a->column), MAX (b->row, b->column) },
                             { a->value, b->value } };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (keys[i][0] != keys[i][1])
      return keys[i][0] < keys[i][1] ? -1 : 1;
  return 0;
}

/* Adds each matrix in which a tie lacks its mirror image. */
static void
find_asymmetric (const MvTieMatrix *self, MvBitset *asymmetric)
{
  g_autoptr (GArray) sorted = g_array_copy (self->ties);
  int balance = 0;

  g_array_sort (sorted, compare_pairs);
  for (guint k = 0; k < sorted->len; k++) {
    const MvMatrixTie *tie = &g_array_index (sorted, MvMatrixTie, k);

    balance += (tie->row < tie->column) - (tie->row > tie->column);
    if (k + 1 < sorted->len && compare_pairs (tie, tie + 1) == 0)
      continue;
    if (balance != 0)
      mv_bitset_add (asymmetric, tie->matrix);
    balance = 0;
  }
}

static gboolean
is_chosen_directed (const MvBuilder *builder)
{
  g_autofree char *table = mv_pending_network_name_table (builder->file, MV_DOMAIN_EDGES);

  return g_strcmp0 (mv_import_options_peek (builder->pending->import_options, MV_ASK_DIRECTION,
                                            table, NULL),
                    "directed") == 0;
}

void
mv_tie_matrix_finish (MvTieMatrix *self, MvProgress *progress)
{
  MvBuilder *builder = self->builder;
  g_autoptr (MvDictionary) ids = mv_dictionary_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean weighted = FALSE, mutual = self->direction == MV_TIES_MAY_BE_MUTUAL && !self->two_mode &&
                                      !is_chosen_directed (builder);
  guint n_matrices = MAX (self->relations->len, 1), n_done = 0;

  if (*builder->error != NULL)
    return;
  add_nodes (self, ids);
  for (MV_EACH (const MvMatrixTie, tie, self->ties)) {
    weighted |= tie->value != 1;
    n_matrices = MAX (n_matrices, tie->matrix + 1);
  }

  g_autoptr (MvBitset) asymmetric = mv_bitset_new (n_matrices);

  if (mutual)
    find_asymmetric (self, asymmetric);
  for (MV_EACH (const MvMatrixTie, tie, self->ties)) {
    gboolean symmetric = mutual && !mv_bitset_has (asymmetric, tie->matrix);

    if (++n_done % 4096 == 0 && *builder->error == NULL && mv_progress_is_cancelled (progress))
      mv_cancelled_error (builder->error);
    if (*builder->error != NULL)
      return;
    if (symmetric && tie->row > tie->column)
      continue;

    MvOwner owner = mv_builder_add_edge (
        builder, mv_dictionary_get (ids, tie->row),
        mv_dictionary_get (ids, tie->column + (self->two_mode ? self->sizes[0] : 0)),
        !symmetric && !self->two_mode && self->direction != MV_TIES_UNDIRECTED, tie->line);

    if (weighted) {
      mv_text_append_number (g_string_truncate (text, 0), tie->value);
      mv_builder_set (builder, owner, "weight", text->str);
    }
    if (n_matrices > 1 && tie->matrix < self->relations->len) {
      mv_builder_set (builder, owner, "relation", self->relations->pdata[tie->matrix]);
    } else if (n_matrices > 1) {
      g_string_printf (text, "matrix %u", tie->matrix + 1);
      mv_builder_set (builder, owner, "relation", text->str);
    }
  }
}
