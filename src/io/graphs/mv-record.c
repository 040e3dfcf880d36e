#include "io/graphs/mv-record.h"

static void
field_clear (gpointer data)
{
  g_free (((MvRecordField *) data)->name);
  g_string_free (((MvRecordField *) data)->text, TRUE);
}

MvRecord *
mv_record_new (void)
{
  MvRecord *self = g_array_new (FALSE, FALSE, sizeof (MvRecordField));

  g_array_set_clear_func (self, field_clear);
  return self;
}

MvRecordField *
mv_record_add (MvRecord *self, const char *name, const char *text)
{
  MvRecordField field = { g_strdup (name), g_string_new (text) };

  g_array_append_val (self, field);
  return &g_array_index (self, MvRecordField, self->len - 1);
}

MvRecordField *
mv_record_find (const MvRecord *self, const char *names)
{
  for (gsize length; *names != '\0'; names += length + (names[length] == ' ')) {
    length = strcspn (names, " ");
    for (MV_EACH (MvRecordField, field, self))
      if (!field->taken && strncmp (field->name, names, length) == 0 && field->name[length] == '\0')
        return field;
  }
  return NULL;
}

const char *
mv_record_take (MvRecord *self, const char *names)
{
  MvRecordField *field = mv_record_find (self, names);

  if (field == NULL)
    return NULL;
  field->taken = TRUE;
  return field->text->str;
}

void
mv_record_hand_over (MvRecord *self, MvBuilder *builder, MvOwner owner)
{
  for (MV_EACH (const MvRecordField, field, self)) {
    MvCells *cells =
        field->taken ? NULL : mv_builder_set (builder, owner, field->name, field->text->str);

    if (cells != NULL && field->is_list)
      cells->kind = MV_KIND_TAGS;
    if (cells != NULL && field->is_string)
      cells->verbatim = TRUE;
  }
  g_array_set_size (self, 0);
}
