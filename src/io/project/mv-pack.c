#include "io/project/mv-pack.h"

#include "model/util/mv-text.h"

#include <math.h>
#include <zlib.h>

void
mv_pack_clear (MvPack *self)
{
  g_string_free (self->arrays, TRUE);
  g_free (self->fault);
  g_free (self->first_fault);
  g_clear_pointer (&self->checksums, json_object_unref);
  g_clear_pointer (&self->losses, g_ptr_array_unref);
}

gboolean
mv_pack_forgive (MvPack *self, const char *format, ...)
{
  va_list arguments;

  if (self->fault == NULL || self->losses == NULL)
    return FALSE;
  va_start (arguments, format);
  g_ptr_array_add (self->losses, g_strdup_vprintf (format, arguments));
  va_end (arguments);
  if (self->first_fault == NULL)
    self->first_fault = g_steal_pointer (&self->fault);
  g_clear_pointer (&self->fault, g_free);
  return TRUE;
}

static gint64
sum_range (const MvPack *self, gsize start, gsize length)
{
  return (gint64) crc32_z (0, (const Bytef *) self->arrays->str + start, length);
}

static void
swap_little_endian (char *bytes, gsize length, gsize item_size)
{
  for (gsize i = 0; G_BYTE_ORDER == G_BIG_ENDIAN && i < length; i += item_size) {
    for (gsize a = i, b = i + item_size - 1; a < b; a++, b--) {
      char byte = bytes[a];

      bytes[a] = bytes[b];
      bytes[b] = byte;
    }
  }
}

/* Points the member at the array that has been gathered, and passes that on. */
static void
put_range (MvPack *self, JsonObject *object, const char *name)
{
  JsonArray *range = json_array_sized_new (2);
  gsize length = self->arrays->len;

  json_array_add_int_element (range, self->n_put);
  json_array_add_int_element (range, length);
  json_object_set_array_member (object, name, range);
  if (self->checksums != NULL && length > 0) {
    g_autofree char *key = g_strdup_printf ("%" G_GSIZE_FORMAT, self->n_put);

    json_object_set_int_member (self->checksums, key, sum_range (self, 0, length));
  }
  if (self->zip != NULL)
    mv_zip_append (self->zip, self->arrays->str, length);
  self->n_put += length;
  g_string_truncate (self->arrays, 0);
}

static gboolean
is_intact (const MvPack *self, gsize start, gsize length)
{
  if (self->checksums == NULL || length == 0)
    return TRUE;

  g_autofree char *key = g_strdup_printf ("%" G_GSIZE_FORMAT, start);
  JsonNode *sum = json_object_get_member (self->checksums, key);

  return sum != NULL && json_node_get_value_type (sum) == G_TYPE_INT64 &&
         json_node_get_int (sum) == sum_range (self, start, length);
}

void
mv_pack_put_array (MvPack *self, JsonObject *object, const char *name, const void *items,
                   gsize n_items, gsize item_size)
{
  g_string_append_len (self->arrays, items, n_items * item_size);
  swap_little_endian (self->arrays->str, n_items * item_size, item_size);
  put_range (self, object, name);
}

void
mv_pack_put_strings (MvPack *self, JsonObject *object, const char *name, const char *const *strings)
{
  for (; *strings != NULL; strings++)
    g_string_append_len (self->arrays, *strings, strlen (*strings) + 1);
  put_range (self, object, name);
}

void
mv_pack_put_bits (MvPack *self, JsonObject *object, const char *name, const MvBitset *bits)
{
  mv_pack_put_array (self, object, name, bits->words, bits->n_words, sizeof (guint64));
}

void
mv_pack_put_real (JsonObject *object, const char *name, double value)
{
  g_autoptr (GString) text = g_string_new (isnan (value) ? "nan" : NULL);

  mv_text_append_number (text, value);
  json_object_set_string_member (object, name, text->str);
}

gboolean
mv_pack_check (MvPack *self, gboolean ok, const char *name)
{
  if (!ok && self->fault == NULL)
    self->fault = g_strdup (name);
  return self->fault == NULL;
}

gboolean
mv_pack_has (JsonObject *object, const char *name)
{
  return object != NULL && json_object_has_member (object, name) &&
         !json_object_get_null_member (object, name);
}

static JsonNode *
get_node (MvPack *self, JsonObject *object, const char *name, GType type)
{
  JsonNode *node = object ? json_object_get_member (object, name) : NULL;

  return mv_pack_check (self, node != NULL && json_node_get_value_type (node) == type, name) ? node
                                                                                             : NULL;
}

JsonObject *
mv_pack_get_object (MvPack *self, JsonObject *object, const char *name)
{
  JsonNode *node = get_node (self, object, name, JSON_TYPE_OBJECT);

  return node ? json_node_get_object (node) : NULL;
}

JsonArray *
mv_pack_get_list (MvPack *self, JsonObject *object, const char *name)
{
  JsonNode *node = get_node (self, object, name, JSON_TYPE_ARRAY);

  return node ? json_node_get_array (node) : NULL;
}

const char *
mv_pack_get_string (MvPack *self, JsonObject *object, const char *name)
{
  JsonNode *node = get_node (self, object, name, G_TYPE_STRING);
  const char *text = node ? json_node_get_string (node) : NULL;

  return mv_pack_check (self, text != NULL && g_utf8_validate (text, -1, NULL), name) ? text : NULL;
}

gboolean
mv_pack_get_bool (MvPack *self, JsonObject *object, const char *name)
{
  JsonNode *node = get_node (self, object, name, G_TYPE_BOOLEAN);

  return node != NULL && json_node_get_boolean (node);
}

gint64
mv_pack_get_int (MvPack *self, JsonObject *object, const char *name, gint64 min, gint64 max)
{
  JsonNode *node = get_node (self, object, name, G_TYPE_INT64);
  gint64 value = node ? json_node_get_int (node) : 0;

  return mv_pack_check (self, value >= min && value <= max, name) ? value : 0;
}

double
mv_pack_get_real (MvPack *self, JsonObject *object, const char *name)
{
  const char *text = mv_pack_get_string (self, object, name);
  char *end = NULL;
  double value = text ? g_ascii_strtod (text, &end) : 0;

  return mv_pack_check (self, end != NULL && end != text && *end == '\0', name) ? value : 0;
}

guint
mv_pack_get_choice (MvPack *self, JsonObject *object, const char *name, const char *const *ids,
                    guint n_ids)
{
  const char *text = mv_pack_get_string (self, object, name);

  for (guint i = 0; i < n_ids; i++)
    if (g_strcmp0 (text, ids[i]) == 0)
      return i;
  mv_pack_check (self, FALSE, name);
  return 0;
}

static const char *
take_range (MvPack *self, JsonObject *object, const char *name, gsize *length)
{
  JsonArray *range = mv_pack_get_list (self, object, name);
  guint64 ends[2] = { G_MAXUINT64, G_MAXUINT64 }, size = self->arrays->len;

  for (guint i = 0; range != NULL && json_array_get_length (range) == 2 && i < 2; i++)
    if (json_node_get_value_type (json_array_get_element (range, i)) == G_TYPE_INT64)
      ends[i] = json_array_get_int_element (range, i);
  /* An empty array is whole even where the rest has been cut off. */
  if (ends[1] == 0)
    ends[0] = 0;
  if (!mv_pack_check (self, !mv_progress_is_cancelled (self->progress), name) ||
      !mv_pack_check (
          self, ends[0] <= size && ends[1] <= size - ends[0] && ends[1] <= size - self->n_taken,
          name))
    return NULL;
  self->n_taken += *length = ends[1];
  return mv_pack_check (self, is_intact (self, ends[0], ends[1]), name)
             ? self->arrays->str + ends[0]
             : NULL;
}

void *
mv_pack_take_array (MvPack *self, JsonObject *object, const char *name, guint *n_items,
                    gsize item_size)
{
  gsize length = 0;
  const char *bytes = take_range (self, object, name, &length);
  gsize n = length / item_size;

  if (bytes == NULL || !mv_pack_check (self,
                                       length % item_size == 0 && n < G_MAXINT &&
                                           (*n_items == MV_NONE || *n_items == n),
                                       name))
    return NULL;

  char *items = memcpy (g_malloc (length + item_size), bytes, length);

  swap_little_endian (items, length, item_size);
  *n_items = n;
  return items;
}

char **
mv_pack_take_strings (MvPack *self, JsonObject *object, const char *name, gboolean distinct)
{
  gsize length = 0;
  const char *bytes = take_range (self, object, name, &length);

  if (bytes == NULL || !mv_pack_check (self, length == 0 || bytes[length - 1] == '\0', name))
    return NULL;

  g_autoptr (GStrvBuilder) strings = g_strv_builder_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (const char *p = bytes; p < bytes + length; p += strlen (p) + 1) {
    if (!mv_pack_check (self,
                        g_utf8_validate (p, -1, NULL) &&
                            (!distinct || g_hash_table_add (seen, (gpointer) p)),
                        name))
      return NULL;
    g_strv_builder_add (strings, p);
  }
  return g_strv_builder_end (strings);
}

MvBitset *
mv_pack_take_bits (MvPack *self, JsonObject *object, const char *name, guint size)
{
  guint n_words = size / 64 + (size % 64 != 0);
  g_autofree guint64 *words = mv_pack_take_array (self, object, name, &n_words, sizeof (guint64));

  if (words == NULL ||
      !mv_pack_check (self, size % 64 == 0 || words[size / 64] >> (size % 64) == 0, name))
    return NULL;

  MvBitset *bits = mv_bitset_new (size);

  memcpy (bits->words, words, n_words * sizeof (guint64));
  return bits;
}

gboolean
mv_pack_are_within (const double *values, guint n, double least, double most)
{
  for (guint k = 0; k < n; k++)
    if (!(values[k] >= least && values[k] <= most))
      return FALSE;
  return TRUE;
}
