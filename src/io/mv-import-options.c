#include "io/mv-import-options.h"

#include "io/mv-rivals.h"
#include "io/tables/mv-preview.h"

static void
answer_free (gpointer data)
{
  MvAnswer *answer = data;

  g_free (answer->table);
  g_free (answer->column);
  g_free (answer->value);
  g_free (answer->doubt);
  g_free (answer);
}

static MvAnswer *
find (const GPtrArray *answers, MvQuestion question, const char *table, const char *column)
{
  for (MV_EACH_POINTER (MvAnswer, answer, answers))
    if (answer->question == question && g_strcmp0 (answer->table, table) == 0 &&
        g_strcmp0 (answer->column, column) == 0)
      return answer;
  return NULL;
}

static MvAnswer *
put (GPtrArray *answers, MvQuestion question, const char *table, const char *column,
     const char *value)
{
  MvAnswer *answer = find (answers, question, table, column);
  char *copy = g_strdup (value);

  if (answer == NULL) {
    answer = g_new (MvAnswer, 1);
    *answer = (MvAnswer){ question, g_strdup (table), g_strdup (column) };
    g_ptr_array_add (answers, answer);
  }
  g_free (answer->value);
  answer->value = copy;
  return answer;
}

MvImportOptions *
mv_import_options_new (const MvImportOptions *earlier, gboolean with_previews)
{
  MvImportOptions *self = g_new0 (MvImportOptions, 1);

  self->choices = g_ptr_array_new_with_free_func (answer_free);
  self->answers = g_ptr_array_new_with_free_func (answer_free);
  self->rivals = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_rival_free);
  if (with_previews)
    self->previews = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_preview_free);
  for (guint i = 0; earlier != NULL && i < earlier->choices->len; i++) {
    const MvAnswer *choice = earlier->choices->pdata[i];

    put (self->choices, choice->question, choice->table, choice->column, choice->value);
  }
  return self;
}

void
mv_import_options_free (MvImportOptions *self)
{
  g_ptr_array_unref (self->choices);
  g_ptr_array_unref (self->answers);
  g_ptr_array_unref (self->rivals);
  g_clear_pointer (&self->previews, g_ptr_array_unref);
  g_clear_error (&self->misfit);
  g_free (self);
}

void
mv_import_options_choose (MvImportOptions *self, MvQuestion question, const char *table,
                          const char *column, const char *value)
{
  put (self->choices, question, table, column, value);
}

void
mv_import_options_forget_columns (MvImportOptions *self, const char *table)
{
  for (guint i = self->choices->len; i-- > 0;) {
    const MvAnswer *choice = self->choices->pdata[i];

    if (g_strcmp0 (choice->table, table) == 0 &&
        (choice->column != NULL ||
         (choice->question >= MV_ASK_ID && choice->question <= MV_ASK_WEIGHT)))
      g_ptr_array_remove_index (self->choices, i);
  }
}

/* 0 if the choice is about something else, and the higher the more specific. A choice about a file
 * holds for all its tables. */
static guint
rate (const MvAnswer *choice, MvQuestion question, const char *table, const char *column)
{
  guint rating = choice->column != NULL ? 4 : 1;

  if (choice->question != question ||
      (choice->column != NULL && g_strcmp0 (choice->column, column) != 0))
    return 0;
  if (choice->table == NULL)
    return rating;
  if (table == NULL || !g_str_has_prefix (table, choice->table))
    return 0;

  char next = table[strlen (choice->table)];

  return next == '\0' ? rating + 2 : next == '/' ? rating + 1 : 0;
}

const char *
mv_import_options_peek (const MvImportOptions *self, MvQuestion question, const char *table,
                        const char *column)
{
  const char *value = NULL;
  guint best = 0;

  for (guint i = 0; self != NULL && i < self->choices->len; i++) {
    const MvAnswer *choice = self->choices->pdata[i];
    guint rating = rate (choice, question, table, column);

    if (rating > best) {
      best = rating;
      value = choice->value;
    }
  }
  return value;
}

const char *
mv_import_options_use (MvImportOptions *self, MvQuestion question, const char *table,
                       const char *column)
{
  for (guint i = 0; self != NULL && i < self->choices->len; i++) {
    MvAnswer *choice = self->choices->pdata[i];

    choice->used |= rate (choice, question, table, column) > 0;
  }
  return mv_import_options_peek (self, question, table, column);
}

void
mv_import_options_note (MvImportOptions *self, MvQuestion question, const char *table,
                        const char *value, const char *doubt)
{
  MvAnswer *found = self ? put (self->answers, question, table, NULL, value) : NULL;

  if (found != NULL && doubt != NULL) {
    g_free (found->doubt);
    found->doubt = g_strdup (doubt);
  }
}

void
mv_import_options_doubt (MvImportOptions *self, MvQuestion question, const char *table,
                         const char *doubt)
{
  const MvAnswer *found = mv_import_options_recall (self, question, table);

  mv_import_options_note (self, question, table, found ? found->value : "", doubt);
}

void
mv_import_options_drop_doubts (MvImportOptions *self, const char *table)
{
  for (MV_EACH_POINTER (MvAnswer, found, self->answers))
    if (g_strcmp0 (found->table, table) == 0)
      g_clear_pointer (&found->doubt, g_free);
}

const MvAnswer *
mv_import_options_recall (const MvImportOptions *self, MvQuestion question, const char *table)
{
  return self ? find (self->answers, question, table, NULL) : NULL;
}

gboolean
mv_import_options_has_doubts (const MvImportOptions *self, const char *table)
{
  for (MV_EACH_POINTER (const MvAnswer, found, self->answers))
    if (found->doubt != NULL && (table == NULL || rate (found, found->question, table, NULL) > 0))
      return TRUE;
  return FALSE;
}
