/* The quick ways of sorting, numbering and gathering, each against a plain one. */
#include "io/tables/mv-cell-batch.h"
#include "model/util/mv-sort.h"

#include <math.h>

#define N 5000

static int
compare_values (gconstpointer a, gconstpointer b, gpointer data)
{
  double x = ((double *) data)[*(const guint32 *) a], y = ((double *) data)[*(const guint32 *) b];

  return (x > y) - (x < y);
}

static void
test_sort (void)
{
  static const double special[] = { 0, -0.0, 1, -1, 1e-310, INFINITY, -INFINITY };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  double values[N];
  guint64 keys[N];
  guint32 items[N], plain[N];

  for (guint i = 0; i < N; i++) {
    values[i] = i % 2 ? special[i % G_N_ELEMENTS (special)]
                      : ldexp (g_rand_double (random) - 0.5, g_rand_int_range (random, -99, 99));
    keys[i] = mv_sort_key (values[i]);
    items[i] = plain[i] = i;
  }
  mv_sort_by_keys (keys, items, N);
  g_qsort_with_data (plain, N, sizeof *plain, compare_values, values);
  g_assert_cmpmem (items, sizeof items, plain, sizeof plain);
}

/* Of two letters, so that texts of every length recur and nearly match. */
static char *
make_text (GRand *random)
{
  char *text = g_strnfill (g_rand_int_range (random, 0, 20), 'a');

  for (char *p = text; *p != '\0'; p++)
    *p = g_rand_int_range (random, 0, 6) ? 'a' : '\xe9';
  return text;
}

static void
test_dictionary (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (MvDictionary) dictionary = mv_dictionary_new ();
  g_autoptr (GHashTable) plain = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < 4 * N; i++) {
    char *text = make_text (random);
    guint code = GPOINTER_TO_UINT (g_hash_table_lookup (plain, text)) - 1;

    g_assert_cmpuint (mv_dictionary_find (dictionary, text), ==, code);
    code = code != MV_NONE ? code : g_hash_table_size (plain);
    g_assert_cmpuint (mv_dictionary_add (dictionary, text), ==, code);
    g_assert_cmpstr (mv_dictionary_get (dictionary, code), ==, text);
    g_hash_table_insert (plain, text, GUINT_TO_POINTER (code + 1));
  }
}

/* Enough for several flushes, with one text that is too long to be copied. */
static void
test_cell_batch (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  MvCells *late[3], *plain[3];
  MvCellBatch *batch = mv_cell_batch_new ();

  for (guint c = 0; c < 3; c++) {
    late[c] = mv_cells_new ("late", NULL);
    plain[c] = mv_cells_new ("plain", NULL);
  }
  for (guint i = 0; i < 30 * N; i++) {
    g_autofree char *text = i == N ? g_strnfill (1 << 20, 'x') : make_text (random);
    guint c = i % 3, row = c == 2 ? i % 1000 : i;

    mv_cell_batch_add (batch, late[c], row, (MvTextSpan){ text, strlen (text) }, i, TRUE);
    mv_cells_set (plain[c], row, text, i);
  }
  mv_cell_batch_flush (batch);
  mv_cell_batch_free (batch);
  for (guint c = 0; c < 3; c++) {
    g_assert_cmpint (late[c]->sorted, ==, c < 2);
    g_assert_cmpmem (late[c]->cells->data, late[c]->cells->len * sizeof (MvCodedCell),
                     plain[c]->cells->data, plain[c]->cells->len * sizeof (MvCodedCell));
    g_assert_cmpmem (late[c]->lines->data, late[c]->lines->len * sizeof (guint32),
                     plain[c]->lines->data, plain[c]->lines->len * sizeof (guint32));
    mv_cells_free (late[c]);
    mv_cells_free (plain[c]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/hot-loops/sort", test_sort);
  g_test_add_func ("/hot-loops/dictionary", test_dictionary);
  g_test_add_func ("/hot-loops/cell-batch", test_cell_batch);
  return g_test_run ();
}
