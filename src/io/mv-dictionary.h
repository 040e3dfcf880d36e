/* Numbers distinct strings from 0, in the order in which they first come. */
#pragma once
#include "model/mv-bitset.h"

typedef struct {
  GPtrArray *texts;
  GHashTable *codes;     /* private */
  GStringChunk *storage; /* private */
} MvDictionary;

MvDictionary *mv_dictionary_new (void);
void mv_dictionary_free (MvDictionary *self);

/* The code of `text`. If it has none, the first gives it one and the second returns MV_NONE. */
guint mv_dictionary_add (MvDictionary *self, const char *text);
guint mv_dictionary_find (const MvDictionary *self, const char *text);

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
