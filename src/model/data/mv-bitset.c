#include "model/data/mv-bitset.h"

#include "model/util/mv-shared.h"

G_DEFINE_BOXED_TYPE (MvBitset, mv_bitset, mv_bitset_ref, mv_bitset_unref)

MvBitset *
mv_bitset_new (guint size)
{
  guint n_words = size / 64 + (size % 64 != 0);
  MvBitset *self = g_atomic_rc_box_alloc0 (sizeof (MvBitset) + n_words * sizeof (guint64));

  self->size = size;
  self->n_words = n_words;
  return self;
}

MvBitset *
mv_bitset_new_full (guint size)
{
  MvBitset *self = mv_bitset_new (size);

  mv_bitset_invert (self);
  return self;
}

MvBitset *
mv_bitset_copy (const MvBitset *self)
{
  return g_atomic_rc_box_dup (sizeof (MvBitset) + self->n_words * sizeof (guint64),
                              (gpointer) self);
}

MV_DEFINE_SHARED (MvBitset, mv_bitset, NULL)

guint
mv_bitset_count (const MvBitset *self)
{
  guint count = 0;

  for (guint w = 0; w < self->n_words; w++)
    count += __builtin_popcountll (self->words[w]);
  return count;
}

gboolean
mv_bitset_is_empty (const MvBitset *self)
{
  return mv_bitset_next (self, 0) == MV_NONE;
}

gboolean
mv_bitset_equal (const MvBitset *self, const MvBitset *other)
{
  return self->size == other->size &&
         memcmp (self->words, other->words, self->n_words * sizeof (guint64)) == 0;
}

void
mv_bitset_unite (MvBitset *self, const MvBitset *other)
{
  MV_CHECK (self->size == other->size);
  for (guint w = 0; w < self->n_words; w++)
    self->words[w] |= other->words[w];
}

void
mv_bitset_intersect (MvBitset *self, const MvBitset *other)
{
  MV_CHECK (self->size == other->size);
  for (guint w = 0; w < self->n_words; w++)
    self->words[w] &= other->words[w];
}

void
mv_bitset_subtract (MvBitset *self, const MvBitset *other)
{
  MV_CHECK (self->size == other->size);
  for (guint w = 0; w < self->n_words; w++)
    self->words[w] &= ~other->words[w];
}

void
mv_bitset_invert (MvBitset *self)
{
  for (guint w = 0; w < self->n_words; w++)
    self->words[w] = ~self->words[w];
  if (self->size % 64 != 0)
    self->words[self->n_words - 1] &= G_MAXUINT64 >> (64 - self->size % 64);
}

guint32 *
mv_bitset_list (const MvBitset *set)
{
  guint32 *members = g_new0 (guint32, (gsize) mv_bitset_count (set) + 1);
  guint n = 0;

  MV_BITSET_FOREACH (i, set)
    members[n++] = i;
  return members;
}

guint32 *
mv_bitset_number (const MvBitset *set)
{
  guint32 *places = g_new0 (guint32, (gsize) set->size + 1);

  for (guint i = 0, n = 0; i < set->size; i++)
    places[i] = mv_bitset_has (set, i) ? n++ : MV_NONE;
  return places;
}
