#include "mv-fixture.h"

#include "io/mv-open.h"

static const MvColumn *
put (MvTable *table, MvColumn *column)
{
  mv_table_put (table, column);
  mv_column_unref (column);
  return table->columns[table->n_columns - 1];
}

const MvColumn *
fixture_add_numbers (MvTable *table, const char *name, MvKind kind, const double *values)
{
  return put (table, mv_column_new_numeric (name, kind, MV_ROLE_ATTRIBUTE, table->n_rows,
                                            g_memdup2 (values, table->n_rows * sizeof (double))));
}

static char **
name_levels (const char *codes)
{
  char **levels = g_new0 (char *, 27);

  for (; *codes != '\0'; codes++)
    for (int level = 0; level <= *codes - 'a'; level++)
      if (levels[level] == NULL)
        levels[level] = g_strnfill (1, (char) ('a' + level));
  return levels;
}

const MvColumn *
fixture_add_category (MvTable *table, const char *name, const char *codes)
{
  guint32 *values = g_new0 (guint32, table->n_rows + 1);

  g_assert_cmpuint (strlen (codes), ==, table->n_rows);
  for (guint i = 0; i < table->n_rows; i++)
    values[i] = codes[i] == '?' ? MV_NONE : (guint32) (codes[i] - 'a');
  return put (table, mv_column_new_coded (name, MV_KIND_CATEGORY, MV_ROLE_ATTRIBUTE, table->n_rows,
                                          name_levels (codes), values));
}

const MvColumn *
fixture_add_tags (MvTable *table, const char *name, const char *rows)
{
  guint32 *offsets = g_new0 (guint32, table->n_rows + 1), *codes = g_new0 (guint32, strlen (rows));
  guint row = 0, n = 0;

  for (const char *at = rows; *at != '\0'; at++) {
    row += *at == ' ';
    if (g_ascii_islower (*at))
      codes[n++] = *at - 'a';
    offsets[row + 1] = n;
  }
  g_assert_cmpuint (row + 1, ==, table->n_rows);
  return put (table, mv_column_new_tags (name, MV_ROLE_ATTRIBUTE, table->n_rows, name_levels (rows),
                                         offsets, codes));
}

MvTable *
fixture_random_table (guint n_rows, guint n_dense, guint n_sparse)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  g_autofree double *values = g_new0 (double, n_rows + 1);
  MvTable *table = mv_table_new (n_rows);

  for (guint c = 0; c < n_dense + n_sparse; c++) {
    g_autofree char *name = g_strdup_printf ("x%u", c);

    for (guint i = 0; i < n_rows; i++) {
      /* Rows of one remainder share their columns, which gives the table leading axes. */
      double chance = c < n_dense ? 1 : i % 3 == c % 3 ? 0.3 : 0.03;

      values[i] =
          g_rand_double (random) < chance ? g_rand_int_range (random, -2, 9) + (i % 2) * 4.0 : 0;
      if (g_rand_double (random) < 0.01)
        values[i] = NAN;
    }
    fixture_add_numbers (table, name, MV_KIND_NUMBER, values);
  }
  return table;
}

GArray *
fixture_ends_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint32));
}

void
fixture_link (GArray *ends, guint32 source, guint32 target)
{
  g_array_append_val (ends, source);
  g_array_append_val (ends, target);
}

void
fixture_link_grid (GArray *ends, guint first, guint width, guint height)
{
  for (guint i = 0; width > 0 && i < width * height; i++) {
    if (i % width > 0)
      fixture_link (ends, first + i - 1, first + i);
    if (i >= width)
      fixture_link (ends, first + i - width, first + i);
  }
}

MvNetwork *
fixture_network (const MvTable *nodes, const GArray *ends)
{
  guint n_edges = ends ? ends->len / 2 : 0;
  guint32 *sources = g_new0 (guint32, n_edges + 1), *targets = g_new0 (guint32, n_edges + 1);
  char **ids = g_new0 (char *, nodes->n_rows + 1);
  g_autoptr (MvTable) table = mv_table_new (n_edges);
  g_autoptr (MvBitset) directed = mv_bitset_new (n_edges);

  for (guint i = 0; i < nodes->n_rows; i++)
    ids[i] = g_strdup_printf ("n%u", i);
  for (gsize e = 0; e < n_edges; e++) {
    sources[e] = g_array_index (ends, guint32, 2 * e);
    targets[e] = g_array_index (ends, guint32, 2 * e + 1);
  }

  g_autoptr (MvEdges) edges = mv_edges_new (sources, targets, directed, table);

  return mv_network_new (ids, nodes, edges, NULL);
}

MvSession *
fixture_start (MvSession *session, const MvTable *nodes, const GArray *ends)
{
  g_autoptr (MvNetwork) network = fixture_network (nodes, ends);

  mv_session_start (session, network);
  return session;
}

MvSession *
fixture_open (MvSession *session, const char *name)
{
  const char *given = g_getenv ("MVNET_TEST_DATA");
  g_autofree char *root =
      given ? g_strdup (given) : g_test_build_filename (G_TEST_DIST, "..", "..", "shared", NULL);
  g_autofree char *nodes = g_build_filename (root, "data", name, "nodes.csv", NULL);
  g_autofree char *edges = g_build_filename (root, "data", name, "edges.csv", NULL);
  g_autoptr (GError) error = NULL;

  if (!g_file_test (nodes, G_FILE_TEST_EXISTS)) {
    g_test_skip ("MVNET_TEST_DATA lacks this network");
    g_object_unref (session);
    return NULL;
  }
  mv_open (session, (const char *const[]){ nodes, edges, NULL }, NULL, NULL, &error);
  g_assert_no_error (error);
  return session;
}

void
fixture_set (MvSession *session, const char *key, const char *text)
{
  g_autoptr (GError) error = NULL;

  mv_session_seal (session);
  mv_session_set_from_text (session, key, text, &error);
  g_assert_no_error (error);
}

gboolean
fixture_is_busy (MvJobs *jobs)
{
  double fraction;

  return mv_jobs_describe (jobs, &fraction) != NULL;
}

void
fixture_wait (MvJobs *jobs)
{
  while (fixture_is_busy (jobs))
    g_main_context_iteration (NULL, TRUE);
}

static GSList *kept;

const MvPositions *
fixture_keep (const MvPositions *positions)
{
  kept = g_slist_prepend (kept, mv_positions_ref (positions));
  return positions;
}

int
fixture_run (void)
{
  int status = g_test_run ();

  while (g_main_context_iteration (NULL, FALSE))
    continue;
  g_clear_slist (&kept, (GDestroyNotify) mv_positions_unref);
  return status;
}
