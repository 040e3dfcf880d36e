#include "model/session/undo/mv-history.h"

#include "model/session/mv-options-private.h"
#include "model/session/undo/mv-delta-value.h"
#include "model/util/mv-each.h"

/* However large they are. */
#define LEAST_STEPS 10

/* An edit holds only the value on its far side, as seen from the present: the one before it while
 * it is done, and the one after it once undone. Moving over it swaps that with the option's value,
 * so a result that a worker has brought meanwhile is kept.
 *
 * A boxed value may be packed, as its difference from the far value of the same option's next
 * nearer edit. */
typedef struct {
  MvOptions *group; /* the session's, which outlives its history */
  const MvOptionSpec *spec;
  GValue far;
  MvDelta *packed;
  gsize size; /* of `packed` */
} Edit;

typedef struct {
  char *label;
  GArray *edits;
  guint64 revision;
} Step;

struct _MvHistory {
  GPtrArray *steps;
  guint n_done;
  GArray *open;
  char *key; /* that a step needs to join the last one; NULL once that is sealed */
  guint64 first_revision, last_revision;
  gsize budget;
};

static void
edit_clear (gpointer data)
{
  Edit *edit = data;

  g_value_unset (&edit->far);
  g_clear_pointer (&edit->packed, mv_delta_free);
}

static GArray *
edits_new (void)
{
  GArray *edits = g_array_new (FALSE, TRUE, sizeof (Edit));

  g_array_set_clear_func (edits, edit_clear);
  return edits;
}

static void
step_free (gpointer data)
{
  Step *step = data;

  g_free (step->label);
  g_array_unref (step->edits);
  g_free (step);
}

MvHistory *
mv_history_new (void)
{
  MvHistory *self = g_new0 (MvHistory, 1);

  self->steps = g_ptr_array_new_with_free_func (step_free);
  self->open = edits_new ();
  self->budget = MV_HISTORY_BUDGET;
  return self;
}

void
mv_history_free (MvHistory *self)
{
  g_ptr_array_unref (self->steps);
  g_array_unref (self->open);
  g_free (self->key);
  g_free (self);
}

static guint
find_edit (const GArray *edits, const MvOptions *group, const MvOptionSpec *spec)
{
  for (guint i = 0; i < edits->len; i++)
    if (g_array_index (edits, Edit, i).group == group &&
        g_array_index (edits, Edit, i).spec == spec)
      return i;
  return MV_NONE;
}

/* The next edit of the same boxed option, from the step at `place` toward the future or the past.
 */
static Edit *
find_farther (const MvHistory *self, const Edit *edit, guint place, gboolean ahead)
{
  while (edit->spec->type == MV_OPTION_BOXED &&
         (ahead ? ++place < self->steps->len : place-- > 0)) {
    GArray *edits = ((const Step *) self->steps->pdata[place])->edits;
    guint i = find_edit (edits, edit->group, edit->spec);

    if (i != MV_NONE)
      return &g_array_index (edits, Edit, i);
  }
  return NULL;
}

static void
pack (Edit *edit, const Edit *nearer)
{
  if (edit == NULL || edit->packed != NULL)
    return;
  edit->packed = mv_delta_new ();
  mv_delta_put_value (edit->packed, G_VALUE_TYPE (&edit->far), g_value_get_boxed (&edit->far),
                      g_value_get_boxed (&nearer->far));
  edit->size = mv_delta_close (edit->packed);
  g_value_reset (&edit->far);
}

static void
unpack (Edit *edit, const Edit *nearer)
{
  if (edit == NULL || edit->packed == NULL)
    return;
  g_value_take_boxed (&edit->far, mv_delta_get_value (edit->packed, G_VALUE_TYPE (&edit->far),
                                                      g_value_get_boxed (&nearer->far)));
  g_clear_pointer (&edit->packed, mv_delta_free);
  edit->size = 0;
}

/* Keeps one edit for each option, and none for an option that is back at its first value. */
static void
add_edit (GArray *edits, MvOptions *group, const MvOptionSpec *spec, const GValue *before)
{
  guint i = find_edit (edits, group, spec);
  Edit edit = { group, spec, G_VALUE_INIT };

  if (i == MV_NONE) {
    g_value_copy (before, g_value_init (&edit.far, G_VALUE_TYPE (before)));
    g_array_append_val (edits, edit);
  } else if (mv_option_values_equal (&g_array_index (edits, Edit, i).far,
                                     mv_options_peek (group, spec->name))) {
    g_array_remove_index (edits, i);
  }
}

void
mv_history_record (MvHistory *self, MvOptions *group, const MvOptionSpec *spec,
                   const GValue *before)
{
  add_edit (self->open, group, spec, before);
}

static gsize
weigh (const Step *step)
{
  gsize size = 0;

  for (MV_EACH (const Edit, edit, step->edits))
    size += edit->size;
  return size;
}

gsize
mv_history_get_size (const MvHistory *self)
{
  gsize size = 0;

  for (guint s = 0; s < self->steps->len; s++)
    size += weigh (self->steps->pdata[s]);
  return size;
}

void
mv_history_set_budget (MvHistory *self, gsize budget)
{
  self->budget = budget;
}

static void
forget_oldest (MvHistory *self)
{
  gsize size = mv_history_get_size (self);

  while (self->steps->len > (size > self->budget ? LEAST_STEPS : MV_HISTORY_MAX_STEPS)) {
    const Step *step = self->steps->pdata[0];

    size -= weigh (step);
    self->first_revision = step->revision;
    g_ptr_array_remove_index (self->steps, 0);
  }
}

/* Nothing is packed against the newest step, since merging may take an edit out of it. That ends
 * when it gets a successor. */
static Step *
add_step (MvHistory *self, const char *label)
{
  const Step *last = self->n_done > 0 ? self->steps->pdata[self->n_done - 1] : NULL;
  Step *step = g_new0 (Step, 1);

  for (guint i = 0; last != NULL && i < last->edits->len; i++) {
    const Edit *edit = &g_array_index (last->edits, Edit, i);

    pack (find_farther (self, edit, self->n_done - 1, FALSE), edit);
  }
  step->label = g_strdup (label);
  step->edits = edits_new ();
  g_ptr_array_add (self->steps, step);
  forget_oldest (self);
  return step;
}

static gboolean
is_glance (const GArray *edits)
{
  for (MV_EACH (const Edit, edit, edits))
    if (!(edit->spec->flags & MV_OPTION_GLANCE))
      return FALSE;
  return TRUE;
}

void
mv_history_commit (MvHistory *self, const char *label, const char *key)
{
  if (self->open->len == 0)
    return;
  g_ptr_array_set_size (self->steps, (int) self->n_done);

  Step *step = self->n_done > 0 ? self->steps->pdata[self->n_done - 1] : NULL;
  guint64 revision =
      is_glance (self->open) ? mv_history_get_revision (self) : ++self->last_revision;

  if (step == NULL || key == NULL || g_strcmp0 (self->key, key) != 0)
    step = add_step (self, label);
  for (MV_EACH (const Edit, edit, self->open))
    add_edit (step->edits, edit->group, edit->spec, &edit->far);
  g_array_set_size (self->open, 0);
  step->revision = revision;
  g_free (self->key);
  self->key = step->edits->len > 0 ? g_strdup (key) : NULL;
  if (step->edits->len == 0)
    g_ptr_array_remove_index (self->steps, self->steps->len - 1);
  self->n_done = self->steps->len;
}

void
mv_history_seal (MvHistory *self)
{
  g_clear_pointer (&self->key, g_free);
}

static const Step *
next_step (const MvHistory *self, gboolean ahead)
{
  if (ahead)
    return self->n_done < self->steps->len ? self->steps->pdata[self->n_done] : NULL;
  return self->n_done > 0 ? self->steps->pdata[self->n_done - 1] : NULL;
}

const char *
mv_history_get_label (const MvHistory *self, gboolean ahead)
{
  const Step *step = next_step (self, ahead);

  return step ? step->label : NULL;
}

void
mv_history_move (MvHistory *self, gboolean ahead)
{
  const Step *step = next_step (self, ahead);

  if (step == NULL)
    return;

  guint place = ahead ? self->n_done++ : --self->n_done;

  mv_history_seal (self);
  for (MV_EACH (Edit, edit, step->edits)) {
    g_auto (GValue) arriving = G_VALUE_INIT;

    unpack (find_farther (self, edit, place, ahead), edit);
    g_value_copy (&edit->far, g_value_init (&arriving, G_VALUE_TYPE (&edit->far)));
    g_value_copy (mv_options_peek (edit->group, edit->spec->name), &edit->far);
    pack (find_farther (self, edit, place, !ahead), edit);
    g_object_set_property (G_OBJECT (edit->group), edit->spec->name, &arriving);
  }
}

GStrv
mv_history_list (const MvHistory *self, guint *n_done)
{
  GStrv labels = g_new0 (char *, self->steps->len + 1);

  for (guint i = 0; i < self->steps->len; i++)
    labels[i] = g_strdup (((const Step *) self->steps->pdata[i])->label);
  *n_done = self->n_done;
  return labels;
}

guint64
mv_history_get_revision (const MvHistory *self)
{
  const Step *step = next_step (self, FALSE);

  return step ? step->revision : self->first_revision;
}
