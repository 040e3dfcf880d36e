#include "analysis/derive/mv-topics.h"

#include "analysis/clusters/mv-kmeans.h"
#include "analysis/mds/mv-pca.h"

#include <math.h>

#define AXES_PER_TOPIC 2
#define NAME_WORDS 3

static void
put_numbered (MvTable *table, guint n_stored, guint32 *rows, double *values)
{
  g_autofree char *name = g_strdup_printf ("%u", table->n_columns);
  g_autoptr (MvColumn) column =
      rows ? mv_column_new_sparse (name, MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, table->n_rows, n_stored,
                                   rows, values)
           : mv_column_new_numeric (name, MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, table->n_rows, values);

  mv_table_put (table, column);
}

/* `rows` gives each document its row, and `lengths` its length. */
static MvFeatures *
tabulate_words (const MvSparse *words, const guint32 *rows, guint n_rows, const double *lengths)
{
  g_autoptr (MvTable) table = mv_table_new (n_rows);

  for (guint w = 0; w < words->n_rows; w++) {
    guint n = mv_sparse_row_length (words, w);
    guint32 *own_rows = g_new (guint32, n + 1);
    double *values = g_new (double, n + 1);

    for (guint i = 0; i < n; i++) {
      guint document = words->indices[words->offsets[w] + i];

      own_rows[i] = rows[document];
      values[i] = words->values[words->offsets[w] + i] / lengths[document];
    }
    put_numbered (table, n, own_rows, values);
  }
  return mv_features_new (table, MV_SCALE_NONE);
}

static MvFeatures *
tabulate_directions (const MvPca *pca, guint n_rows)
{
  g_autoptr (MvTable) table = mv_table_new (n_rows);
  g_autofree double *squares = g_new0 (double, n_rows);

  for (gsize i = 0; i < (gsize) n_rows * pca->n_axes; i++)
    squares[i / pca->n_axes] += pca->scores[i] * pca->scores[i];
  for (guint axis = 0; axis < pca->n_axes; axis++) {
    double *values = g_new (double, n_rows);

    for (gsize i = 0; i < n_rows; i++)
      values[i] = pca->scores[i * pca->n_axes + axis] / sqrt (squares[i] + 1e-12);
    put_numbered (table, n_rows, NULL, values);
  }
  return mv_features_new (table, MV_SCALE_NONE);
}

/* A word scores by how many more of the topic's documents have it than chance would give. */
static char *
name_topic (const MvSparse *words, const char *const *names, const guint32 *codes, guint topic,
            double share)
{
  g_autofree double *scores = g_new0 (double, words->n_rows);
  GString *name = g_string_new (NULL);

  for (guint w = 0; w < words->n_rows; w++)
    for (gsize k = words->offsets[w]; k < words->offsets[w + 1]; k++)
      scores[w] += (codes[words->indices[k]] == topic) - share;
  for (guint i = 0; i < NAME_WORDS; i++) {
    guint best = 0;

    for (guint w = 1; w < words->n_rows; w++)
      best = scores[w] > scores[best] ? w : best;
    if (i > 0 && scores[best] <= 0)
      break;
    g_string_append_printf (name, i > 0 ? "/%s" : "%s", names[best]);
    scores[best] = -INFINITY;
  }
  return g_string_free (name, FALSE);
}

MvColumn *
mv_topics_find (const char *name, const MvSparse *words, const char *const *names, guint k,
                MvProgress *progress)
{
  guint n = words->n_columns, n_rows = 0;
  g_autofree double *lengths = g_new0 (double, (gsize) n + 1);
  g_autofree guint32 *codes = g_new0 (guint32, (gsize) n + 1);

  for (gsize i = 0; i < words->offsets[words->n_rows]; i++)
    lengths[words->indices[i]] = hypot (lengths[words->indices[i]], words->values[i]);
  for (guint i = 0; i < n; i++)
    codes[i] = lengths[i] > 0 ? n_rows++ : MV_NONE;

  g_autoptr (MvFeatures) features = tabulate_words (words, codes, n_rows, lengths);
  g_autoptr (MvPca) pca = mv_pca_compute (features, AXES_PER_TOPIC * k, progress);
  g_autoptr (MvFeatures) directions = pca ? tabulate_directions (pca, n_rows) : NULL;
  g_autoptr (MvPartition) partition =
      directions ? mv_kmeans_run (directions, k, MV_KMEANS_RESTARTS, 1, progress) : NULL;

  if (partition == NULL)
    return NULL;

  char **levels = g_new0 (char *, partition->k + 1);

  for (guint i = 0; i < n; i++)
    codes[i] = codes[i] == MV_NONE ? MV_NONE : partition->labels[codes[i]];
  for (guint topic = 0; topic < partition->k; topic++) {
    g_autofree char *wanted =
        name_topic (words, names, codes, topic, (double) partition->sizes[topic] / n_rows);
    gboolean taken = g_strv_contains ((const char *const *) levels, wanted);

    levels[topic] = taken ? g_strdup_printf ("%s (%u)", wanted, topic + 1) : g_strdup (wanted);
  }
  return mv_column_new_coded (name, MV_KIND_CATEGORY, MV_ROLE_ATTRIBUTE, n, levels,
                              g_steal_pointer (&codes));
}
