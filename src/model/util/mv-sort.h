/* The orders that several modules need. */
#pragma once
#include <glib.h>
#include <string.h>

/* The numbers below `n`, rising. */
guint32 *mv_order_new (guint n);

/* Sorts `n` indices into `sizes`, largest first. Those of one size keep their order. */
void mv_sort_by_size (guint32 *order, guint n, const guint32 *sizes);

/* Numbers the groups of `n` things afresh from 0: by falling size, and then by their first member.
 * The labels come below `limit`. Returns how many groups there are. */
guint mv_number_by_size (guint32 *labels, guint n, guint limit);

/* For qsort() and the like: doubles that are not NaN, rising. */
int mv_compare_numbers (const void *a, const void *b);

/* Sorts the keys, smallest first, and the items with them, in linear time. Equal keys keep their
 * order. */
void mv_sort_by_keys (guint64 *keys, guint32 *items, gsize n);

/* A key that sorts as the number does. Both zeros get the same one. */
static inline guint64
mv_sort_key (double number)
{
  guint64 bits;

  number += 0;
  memcpy (&bits, &number, sizeof bits);
  return bits >> 63 ? ~bits : bits | (guint64) 1 << 63;
}
