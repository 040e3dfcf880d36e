/* Sorting in linear time. */
#pragma once
#include <glib.h>
#include <string.h>

/* Sorts the keys, smallest first, and the items with them. Equal keys keep their order. */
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
