#include "model/mv-history.h"

#include "model/mv-options-private.h"

#define MAX_STEPS 1000

typedef struct {
  MvOptions *group; /* the session's, which outlives its history */
  const MvOptionSpec *spec;
  GValue before, after;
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
  gboolean sealed;
  guint64 first_revision, last_revision;
};

static void
edit_clear (gpointer data)
{
  Edit *edit = data;

  g_value_unset (&edit->before);
  g_value_unset (&edit->after);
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
  return self;
}

void
mv_history_free (MvHistory *self)
{
  g_ptr_array_unref (self->steps);
  g_array_unref (self->open);
  g_free (self);
}

/* Keeps one edit for each option, and none for an option that is back at its first value. */
static void
add_edit (GArray *edits, MvOptions *group, const MvOptionSpec *spec, const GValue *before)
{
  const GValue *after = mv_options_peek (group, spec->name);
  Edit edit = { group, spec, G_VALUE_INIT, G_VALUE_INIT };

  for (guint i = 0; i < edits->len; i++) {
    Edit *earlier = &g_array_index (edits, Edit, i);

    if (earlier->group == group && earlier->spec == spec) {
      if (mv_option_values_equal (&earlier->before, after))
        g_array_remove_index (edits, i);
      else
        g_value_copy (after, &earlier->after);
      return;
    }
  }
  g_value_copy (before, g_value_init (&edit.before, G_VALUE_TYPE (before)));
  g_value_copy (after, g_value_init (&edit.after, G_VALUE_TYPE (after)));
  g_array_append_val (edits, edit);
}

void
mv_history_record (MvHistory *self, MvOptions *group, const MvOptionSpec *spec,
                   const GValue *before)
{
  add_edit (self->open, group, spec, before);
}

void
mv_history_commit (MvHistory *self, const char *label, gboolean merge)
{
  if (self->open->len == 0)
    return;
  g_ptr_array_set_size (self->steps, (int) self->n_done);

  Step *step = self->n_done > 0 ? self->steps->pdata[self->n_done - 1] : NULL;

  if (!merge || self->sealed || step == NULL || !g_str_equal (step->label, label)) {
    step = g_new0 (Step, 1);
    step->label = g_strdup (label);
    step->edits = edits_new ();
    g_ptr_array_add (self->steps, step);
  }
  for (guint i = 0; i < self->open->len; i++) {
    const Edit *edit = &g_array_index (self->open, Edit, i);

    add_edit (step->edits, edit->group, edit->spec, &edit->before);
  }
  g_array_set_size (self->open, 0);
  step->revision = ++self->last_revision;
  self->sealed = !merge || step->edits->len == 0;
  if (step->edits->len == 0)
    g_ptr_array_remove_index (self->steps, self->steps->len - 1);
  if (self->steps->len > MAX_STEPS) {
    self->first_revision = ((Step *) self->steps->pdata[0])->revision;
    g_ptr_array_remove_index (self->steps, 0);
  }
  self->n_done = self->steps->len;
}

void
mv_history_seal (MvHistory *self)
{
  self->sealed = TRUE;
}

void
mv_history_replace (MvHistory *self, const MvOptions *group, const char *name,
                    gconstpointer provisional, gconstpointer better)
{
  for (guint s = 0; s < self->steps->len; s++) {
    const Step *step = self->steps->pdata[s];

    for (guint i = 0; i < step->edits->len; i++) {
      Edit *edit = &g_array_index (step->edits, Edit, i);

      if (edit->group != group || !g_str_equal (edit->spec->name, name))
        continue;
      if (g_value_get_boxed (&edit->before) == provisional)
        g_value_set_boxed (&edit->before, better);
      if (g_value_get_boxed (&edit->after) == provisional)
        g_value_set_boxed (&edit->after, better);
    }
  }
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
  self->n_done = ahead ? self->n_done + 1 : self->n_done - 1;
  self->sealed = TRUE;
  for (guint i = 0; i < step->edits->len; i++) {
    const Edit *edit = &g_array_index (step->edits, Edit, i);

    g_object_set_property (G_OBJECT (edit->group), edit->spec->name,
                           ahead ? &edit->after : &edit->before);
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
