#include "io/mv-dictionary.h"

/* FNV-1a. g_str_hash() collides too often on short strings of digits and letters, as ids are. */
static guint
hash_text (gconstpointer text)
{
  guint32 hash = 2166136261u;

  for (const guchar *p = text; *p != '\0'; p++)
    hash = (hash ^ *p) * 16777619u;
  return hash;
}

MvDictionary *
mv_dictionary_new (void)
{
  MvDictionary *self = g_new (MvDictionary, 1);

  self->texts = g_ptr_array_new ();
  self->codes = g_hash_table_new (hash_text, g_str_equal);
  self->storage = g_string_chunk_new (256);
  return self;
}

void
mv_dictionary_free (MvDictionary *self)
{
  g_ptr_array_unref (self->texts);
  g_hash_table_unref (self->codes);
  g_string_chunk_free (self->storage);
  g_free (self);
}

guint
mv_dictionary_find (const MvDictionary *self, const char *text)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->codes, text)) - 1;
}

guint
mv_dictionary_add (MvDictionary *self, const char *text)
{
  guint code = mv_dictionary_find (self, text);

  if (code != MV_NONE)
    return code;

  char *copy = g_string_chunk_insert (self->storage, text);

  g_ptr_array_add (self->texts, copy);
  g_hash_table_insert (self->codes, copy, GUINT_TO_POINTER (self->texts->len));
  return self->texts->len - 1;
}

char **
mv_dictionary_dup_texts (const MvDictionary *self)
{
  char **texts = g_new0 (char *, (gsize) self->texts->len + 1);

  for (guint code = 0; code < self->texts->len; code++)
    texts[code] = g_strdup (self->texts->pdata[code]);
  return texts;
}
