#include "model/util/mv-sort.h"

#define DIGIT 11
#define N_VALUES (1 << DIGIT)

guint32 *
mv_order_new (guint n)
{
  guint32 *order = g_new0 (guint32, (gsize) n + 1);

  for (guint i = 0; i < n; i++)
    order[i] = i;
  return order;
}

static int
compare_sizes (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint32 *sizes = data;
  guint32 x = sizes[*(const guint32 *) a], y = sizes[*(const guint32 *) b];

  return (x < y) - (x > y);
}

void
mv_sort_by_size (guint32 *order, guint n, const guint32 *sizes)
{
  g_qsort_with_data (order, (int) n, sizeof *order, compare_sizes, (gpointer) sizes);
}

guint
mv_number_by_size (guint32 *labels, guint n, guint limit)
{
  g_autofree guint32 *sizes = g_new0 (guint32, (gsize) limit + 1);
  g_autofree guint32 *order = g_new0 (guint32, (gsize) limit + 1);
  g_autofree guint32 *numbers = g_new0 (guint32, (gsize) limit + 1);
  guint n_groups = 0;

  for (guint i = 0; i < n; i++)
    if (sizes[labels[i]]++ == 0)
      order[n_groups++] = labels[i];
  mv_sort_by_size (order, n_groups, sizes);
  for (guint g = 0; g < n_groups; g++)
    numbers[order[g]] = g;
  for (guint i = 0; i < n; i++)
    labels[i] = numbers[labels[i]];
  return n_groups;
}

int
mv_compare_numbers (const void *a, const void *b)
{
  double x = *(const double *) a, y = *(const double *) b;

  return (x > y) - (x < y);
}

/* A counting sort by each digit in turn, from the lowest, that passes over those which all keys
 * share. */
void
mv_sort_by_keys (guint64 *keys, guint32 *items, gsize n)
{
  g_autofree guint64 *spare_keys = g_new0 (guint64, n + 1);
  g_autofree guint32 *spare_items = g_new0 (guint32, n + 1);
  guint64 *from_keys = keys, *to_keys = spare_keys, differing = 0;
  guint32 *from_items = items, *to_items = spare_items;

  for (gsize i = 1; i < n; i++)
    differing |= keys[i] ^ keys[0];
  for (int shift = 0; shift < 64 && differing >> shift != 0; shift += DIGIT) {
    guint32 starts[N_VALUES + 1] = { 0 };

    shift += __builtin_ctzll (differing >> shift);
    for (gsize i = 0; i < n; i++)
      starts[(from_keys[i] >> shift) % N_VALUES + 1]++;
    for (guint value = 0; value < N_VALUES; value++)
      starts[value + 1] += starts[value];
    for (gsize i = 0; i < n; i++) {
      guint32 place = starts[(from_keys[i] >> shift) % N_VALUES]++;

      to_keys[place] = from_keys[i];
      to_items[place] = from_items[i];
    }
    from_keys = to_keys;
    from_items = to_items;
    to_keys = from_keys == keys ? spare_keys : keys;
    to_items = from_items == items ? spare_items : items;
  }
  if (from_keys != keys) {
    memcpy (keys, from_keys, n * sizeof *keys);
    memcpy (items, from_items, n * sizeof *items);
  }
}
