/* A fixed-size set of node or edge numbers. Fill it, then share it: a set that another holder may
 * see is never changed again. */
#pragma once
#include "model/util/mv-check.h"

#include <glib-object.h>

#define MV_TYPE_BITSET (mv_bitset_get_type ())

/* Stands for "no node", "no level" and the like. */
#define MV_NONE G_MAXUINT32

typedef struct {
  guint size;
  guint n_words;
  guint64 words[]; /* bits at `size` and beyond are zero */
} MvBitset;

GType mv_bitset_get_type (void);
MvBitset *mv_bitset_new (guint size);
MvBitset *mv_bitset_new_full (guint size);
MvBitset *mv_bitset_copy (const MvBitset *self);
MvBitset *mv_bitset_ref (const MvBitset *self);
void mv_bitset_unref (MvBitset *self);

guint mv_bitset_count (const MvBitset *self);
gboolean mv_bitset_is_empty (const MvBitset *self);
gboolean mv_bitset_equal (const MvBitset *self, const MvBitset *other);

/* The least member that is at least `from`, or MV_NONE. */
static inline guint
mv_bitset_next (const MvBitset *self, guint from)
{
  if (from >= self->size)
    return MV_NONE;

  guint w = from / 64;
  guint64 word = self->words[w] & (G_MAXUINT64 << (from % 64));

  while (word == 0) {
    if (++w == self->n_words)
      return MV_NONE;
    word = self->words[w];
  }
  return w * 64 + __builtin_ctzll (word);
}

/* The members in rising order; and each member's place among them, or MV_NONE for the others. */
guint32 *mv_bitset_list (const MvBitset *set);
guint32 *mv_bitset_number (const MvBitset *set);

/* In place; both sets have the same size. */
void mv_bitset_unite (MvBitset *self, const MvBitset *other);
void mv_bitset_intersect (MvBitset *self, const MvBitset *other);
void mv_bitset_subtract (MvBitset *self, const MvBitset *other);
void mv_bitset_invert (MvBitset *self);

static inline gboolean
mv_bitset_has (const MvBitset *self, guint i)
{
  MV_CHECK (i < self->size);
  return (self->words[i / 64] >> (i % 64)) & 1;
}
static inline void
mv_bitset_add (MvBitset *self, guint i)
{
  MV_CHECK (i < self->size);
  self->words[i / 64] |= (guint64) 1 << (i % 64);
}
static inline void
mv_bitset_remove (MvBitset *self, guint i)
{
  MV_CHECK (i < self->size);
  self->words[i / 64] &= ~((guint64) 1 << (i % 64));
}

/* `set` is evaluated for each member. */
#define MV_BITSET_FOREACH(i, set)                                                                  \
  for (guint i = mv_bitset_next (set, 0); (i) != MV_NONE; (i) = mv_bitset_next (set, (i) + 1))

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvBitset, mv_bitset_unref)
