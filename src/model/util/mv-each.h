/* Loops over the items of an array, for when their index is of no use:
 *
 *   for (MV_EACH (const MvBar, bar, bars->rows))
 *     total += bar->value;
 *
 * The loop must not add items or remove any. `array` is evaluated more than once. */
#pragma once
#include <glib.h>

/* NOLINTBEGIN(bugprone-macro-parentheses) */

/* `item` points to each Type in a GArray. */
#define MV_EACH(Type, item, array)                                                                 \
  Type *item = (gpointer) (array)->data, *item##_end = item ? item + (array)->len : NULL;          \
  item != item##_end;                                                                              \
  item++

/* `item` is each pointer to a Type in a GPtrArray; or among `n` pointers from `start` on. */
#define MV_EACH_POINTER(Type, item, array) MV_EACH_OF (Type, item, (array)->pdata, (array)->len)
#define MV_EACH_OF(Type, item, start, n)                                                           \
  Type *item, *const *item##_at = (gconstpointer) (start),                                         \
                     *const *item##_end = item##_at ? item##_at + (n) : NULL;                      \
  item##_at != item##_end && (item = *item##_at, TRUE);                                            \
  item##_at++

/* NOLINTEND(bugprone-macro-parentheses) */
