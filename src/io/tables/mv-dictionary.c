#include "io/tables/mv-dictionary.h"

#include <string.h>

#define FIRST_BITS 3
#define LONG_TEXT ((guint64) 1 << 63)
#define GOLDEN 0x9e3779b97f4a7c15u

/* The key of a long text is a hash, with LONG_TEXT set. */
struct __attribute__ ((packed)) _MvDictionarySlot {
  guint64 key;
  guint32 number; /* the code plus 1; 0 if the slot is free */
};

static inline guint64
load (const char *bytes, gsize n)
{
  guint64 word = 0;

  memcpy (&word, bytes, n);
  return GUINT64_FROM_LE (word);
}

/* A short text is read in a few pieces that may overlap, so that nothing beyond it is touched. */
static inline guint64
make_key (MvTextSpan text)
{
  const char *p = text.start;
  gsize n = text.length;
  guint64 hash = n;

  if (n >= 4 && n < 8)
    return load (p, 4) | load (p + n - 4, 4) << 8 * (n - 4);
  if (n < 4)
    return n == 0 ? 0
                  : load (p, 1) | load (p + n / 2, 1) << 8 * (n / 2) |
                        load (p + n - 1, 1) << 8 * (n - 1);
  for (gsize i = 0; i < n; i += 8) {
    hash = (hash ^ load (p + MIN (i, n - 8), 8)) * GOLDEN;
    hash ^= hash >> 29;
  }
  return hash | LONG_TEXT;
}

static inline gsize
find_home (const MvDictionary *self, guint64 key)
{
  key *= GOLDEN;
  return (key ^ key >> 32) * GOLDEN >> self->shift;
}

static inline gsize
count_slots (const MvDictionary *self)
{
  return (gsize) 1 << (64 - self->shift);
}

static inline gboolean
has_text (const MvDictionary *self, guint code, MvTextSpan text)
{
  const char *own = mv_dictionary_get (self, code);

  return strncmp (own, text.start, text.length) == 0 && own[text.length] == '\0';
}

/* The text's slot, or the free one where it belongs. */
static inline MvDictionarySlot *
find_slot (const MvDictionary *self, guint64 key, MvTextSpan text)
{
  for (gsize i = find_home (self, key);; i = (i + 1) & (count_slots (self) - 1)) {
    MvDictionarySlot *slot = &self->slots[i];

    if (slot->number == 0 ||
        (slot->key == key && (!(key & LONG_TEXT) || has_text (self, slot->number - 1, text))))
      return slot;
  }
}

static void
grow (MvDictionary *self)
{
  g_autofree MvDictionarySlot *old = self->slots;
  gsize n_old = count_slots (self);

  self->shift--;
  self->slots = g_new0 (MvDictionarySlot, 2 * n_old);
  for (gsize k = 0; k < n_old; k++) {
    gsize i = find_home (self, old[k].key);

    while (old[k].number != 0 && self->slots[i].number != 0)
      i = (i + 1) & (2 * n_old - 1);
    if (old[k].number != 0)
      self->slots[i] = old[k];
  }
}

MvDictionary *
mv_dictionary_new (void)
{
  MvDictionary *self = g_new (MvDictionary, 1);

  *self = (MvDictionary){ g_ptr_array_new (), g_new0 (MvDictionarySlot, 1 << FIRST_BITS),
                          64 - FIRST_BITS, g_string_chunk_new (256) };
  return self;
}

void
mv_dictionary_free (MvDictionary *self)
{
  g_ptr_array_unref (self->texts);
  g_free (self->slots);
  g_string_chunk_free (self->storage);
  g_free (self);
}

guint
mv_dictionary_find (const MvDictionary *self, const char *text)
{
  MvTextSpan span = { text, strlen (text) };

  return find_slot (self, make_key (span), span)->number - 1;
}

void
mv_dictionary_expect (const MvDictionary *self, MvTextSpan text)
{
  __builtin_prefetch (&self->slots[find_home (self, make_key (text))]);
}

guint
mv_dictionary_add_span (MvDictionary *self, MvTextSpan text)
{
  guint64 key = make_key (text);
  MvDictionarySlot *slot = find_slot (self, key, text);

  if (slot->number != 0)
    return slot->number - 1;
  g_ptr_array_add (self->texts,
                   g_string_chunk_insert_len (self->storage, text.start, (gssize) text.length));
  *slot = (MvDictionarySlot){ key, self->texts->len };
  if (self->texts->len > count_slots (self) / 2)
    grow (self);
  return self->texts->len - 1;
}

guint
mv_dictionary_add (MvDictionary *self, const char *text)
{
  return mv_dictionary_add_span (self, (MvTextSpan){ text, strlen (text) });
}

char **
mv_dictionary_dup_texts (const MvDictionary *self)
{
  char **texts = g_new0 (char *, (gsize) self->texts->len + 1);

  for (guint code = 0; code < self->texts->len; code++)
    texts[code] = g_strdup (self->texts->pdata[code]);
  return texts;
}
