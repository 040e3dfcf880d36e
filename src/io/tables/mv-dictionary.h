/* Numbers distinct strings from 0, in the order in which they first come.
 *
 * Every cell of a file passes through one, so it has a table of its own rather than a GHashTable: a
 * string of up to seven bytes is its own key, and finding it touches one place in memory. */
#pragma once
#include "model/data/mv-bitset.h"

typedef struct _MvDictionarySlot MvDictionarySlot;

typedef struct {
  GPtrArray *texts;

  /* Private. */
  MvDictionarySlot *slots;
  guint shift; /* takes a hash to its slot */
  GStringChunk *storage;
} MvDictionary;

/* A string that need not end with a zero, and holds none. */
typedef struct {
  const char *start;
  gsize length;
} MvTextSpan;

MvDictionary *mv_dictionary_new (void);
void mv_dictionary_free (MvDictionary *self);

/* The code of `text`. If it has none, the first gives it one and the second returns MV_NONE. */
guint mv_dictionary_add (MvDictionary *self, const char *text);
guint mv_dictionary_add_span (MvDictionary *self, MvTextSpan text);
guint mv_dictionary_find (const MvDictionary *self, const char *text);

/* Has the processor fetch the place of a text that will soon be added. */
void mv_dictionary_expect (const MvDictionary *self, MvTextSpan text);

/* All the strings in order, ending with NULL. */
char **mv_dictionary_dup_texts (const MvDictionary *self);

static inline guint
mv_dictionary_size (const MvDictionary *self)
{
  return self->texts->len;
}

static inline const char *
mv_dictionary_get (const MvDictionary *self, guint code)
{
  return self->texts->pdata[code];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvDictionary, mv_dictionary_free)
