#include "io/graphs/mv-json-fields.h"

#include "io/source/mv-limits.h"

char *
mv_json_dup_text (MvJson value)
{
  if (value.text == NULL || mv_json_is (value, 'n'))
    return NULL;

  GString *text = g_string_new (NULL);

  mv_json_append (value, text);
  return g_string_free (text, FALSE);
}

double
mv_json_get_number (MvJson value)
{
  g_autofree char *text = mv_json_dup_text (value);

  return mv_number_or_nan (text);
}

void
mv_json_set (MvBuilder *builder, MvOwner owner, const char *name, MvJson value)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean is_list = mv_json_is (value, '[');

  if (value.text == NULL || *builder->error != NULL ||
      !mv_limit_check (MV_LIMIT_PATH, strlen (name), builder->file, value.line, builder->error))
    return;
  if (mv_json_is (value, '{')) {
    MV_JSON_FOREACH (member, value, text) {
      g_autofree char *path = g_strconcat (name, ".", text->str, NULL);

      mv_json_set (builder, owner, path, member.value);
    }
    return;
  }
  MV_JSON_FOREACH (item, value, NULL) {
    is_list &= !mv_json_is (item.value, '[') && !mv_json_is (item.value, '{');
    if (text->len > 0)
      g_string_append_c (text, ';');
    mv_json_append (item.value, text);
  }
  if (!is_list)
    mv_json_append (value, g_string_truncate (text, 0));

  MvCells *cells = mv_builder_set (builder, owner, name, text->str);

  if (cells != NULL && is_list)
    cells->kind = MV_KIND_TAGS;
}

gboolean
mv_json_proceed (const MvBuilder *builder, const MvSource *source, MvJson item,
                 MvProgress *progress)
{
  return *builder->error == NULL && mv_source_advance (source, item.text, progress, builder->error);
}
