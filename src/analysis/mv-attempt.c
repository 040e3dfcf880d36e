#include "analysis/mv-attempt.h"

#include "model/session/mv-options-private.h"
#include "model/util/mv-shared.h"

static void
capture_option (MvOptions *group, const MvOptionSpec *spec, gpointer data)
{
  MvAttempt *self = data;
  const char *name = mv_options_get_name (group);

  if (mv_result_input_get_group (&self->input, name) == NULL)
    g_ptr_array_add (self->input.groups, mv_options_copy (group));
  /* The frozen group owns the value. */
  g_array_append_vals (self->options,
                       mv_options_peek (mv_result_input_get_group (&self->input, name), spec->name),
                       1);
  self->triggers |= spec->change;
}

MvAttempt *
mv_attempt_new (const MvResultKind *kind, MvSession *session, MvAttempt *needed, MvAttempt *earlier)
{
  MvAttempt *self = g_atomic_rc_box_new0 (MvAttempt);
  MvResultInput *input = &self->input;

  self->kind = kind;
  self->triggers = self->inputs = mv_result_get_inputs (kind, session);
  self->options = g_array_new (FALSE, FALSE, sizeof (GValue));
  self->needed = needed ? mv_attempt_ref (needed) : NULL;
  self->earlier = earlier ? mv_attempt_ref (earlier) : NULL;
  *input = (MvResultInput){ mv_snapshot_ref (mv_session_get_snapshot (session)),
                            .groups = g_ptr_array_new_with_free_func (g_object_unref),
                            .needed = needed ? needed->value : NULL,
                            .earlier = earlier ? earlier->value : NULL };
  mv_result_foreach_option (kind, session, capture_option, self);
  if (self->inputs & MV_CHANGE_COLUMNS) {
    input->columns = kind->list_columns ? kind->list_columns (input->snapshot)
                                        : mv_table_ref (input->snapshot->network->nodes);
    /* Which columns are listed can depend on which are active. */
    self->triggers |= MV_CHANGE_FEATURES;
  }
  if (self->inputs & MV_CHANGE_SELECTION) {
    MvOptions *group = mv_session_get_group (session, MV_SELECTION);
    const MvBitset *against = mv_options_get_boxed (group, "against");

    input->selection = mv_bitset_ref (mv_session_get_selection (session));
    input->origin = mv_options_get_choice (group, "origin");
    input->among = against ? mv_bitset_copy (against) : NULL;
    if (against != NULL)
      mv_bitset_unite (input->among, input->selection);
  }
  return self;
}

static void
clear (MvAttempt *self)
{
  g_clear_pointer (&self->value, self->kind->free_value);
  g_clear_error (&self->error);
  g_clear_pointer (&self->needed, mv_attempt_unref);
  g_clear_pointer (&self->earlier, mv_attempt_unref);
  g_array_unref (self->options);
  mv_snapshot_unref (self->input.snapshot);
  g_clear_pointer (&self->input.columns, mv_table_unref);
  g_clear_pointer (&self->input.selection, mv_bitset_unref);
  g_clear_pointer (&self->input.among, mv_bitset_unref);
  g_ptr_array_unref (self->input.groups);
}

MV_DEFINE_SHARED (MvAttempt, mv_attempt, clear)

void
mv_attempt_run (MvAttempt *self, MvProgress *progress)
{
  self->value = self->kind->compute (&self->input, progress, &self->error);
  /* Otherwise each value would keep all those before it alive. */
  self->input.earlier = NULL;
  g_clear_pointer (&self->earlier, mv_attempt_unref);
}

static gboolean
is_same_set (const MvBitset *a, const MvBitset *b)
{
  return a == b || (a != NULL && b != NULL && mv_bitset_equal (a, b));
}

MvChange
mv_attempt_compare (const MvAttempt *self, const MvAttempt *other)
{
  const MvResultInput *a = &self->input, *b = &other->input;
  const MvSnapshot *x = a->snapshot, *y = b->snapshot;

  if (self->needed != other->needed)
    return MV_CHANGE_ALL;
  for (guint i = 0; i < self->options->len; i++)
    if (!mv_option_values_equal (&g_array_index (self->options, GValue, i),
                                 &g_array_index (other->options, GValue, i)))
      return MV_CHANGE_ALL;
  if (((self->inputs & MV_CHANGE_GRAPH) && x->graph != y->graph) ||
      ((self->inputs & MV_CHANGE_SEED) && x->seed != y->seed) ||
      ((self->inputs & MV_CHANGE_COLUMNS) && !mv_table_same (a->columns, b->columns)) ||
      ((self->inputs & MV_CHANGE_FEATURES) &&
       (x->scale != y->scale || !mv_table_same (x->active, y->active))))
    return MV_CHANGE_ALL;
  return a->origin == b->origin && is_same_set (a->selection, b->selection) &&
                 is_same_set (a->among, b->among)
             ? 0
             : MV_CHANGE_SELECTION;
}
