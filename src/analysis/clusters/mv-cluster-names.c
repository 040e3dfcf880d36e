#include "analysis/clusters/mv-cluster-names.h"

#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_TERMS 3
#define MAX_LENGTH 36
#define LACK_WEIGHT 0.4

/* "Theory" can stand alone, but "3", "B" and "yes" cannot. */
static gboolean
speaks_for_itself (const char *level)
{
  guint n_letters = 0;

  for (const char *at = level; *at != '\0'; at = g_utf8_next_char (at))
    n_letters += g_unichar_isalpha (g_utf8_get_char (at));
  return n_letters > 3 && g_ascii_strcasecmp (level, "true") != 0 &&
         g_ascii_strcasecmp (level, "false") != 0;
}

char *
mv_attribute_dup_short_label (MvAttribute attribute)
{
  const char *level = attribute.level != MV_NONE ? attribute.column->levels[attribute.level] : NULL;

  if (level != NULL && (attribute.column->kind == MV_KIND_TAGS || speaks_for_itself (level)))
    return g_strdup (level);
  return mv_attribute_dup_label (attribute);
}

static char *
describe (MvAttribute attribute, gboolean more)
{
  const MvColumn *column = attribute.column;

  if (column->kind == MV_KIND_DATE)
    /* Translators: part of a cluster's name; %s is the name of a date column */
    return g_strdup_printf (more ? _ ("late %s") : _ ("early %s"), column->name);
  if (column->kind == MV_KIND_NUMBER)
    /* Translators: part of a cluster's name, such as "high wealth" */
    return g_strdup_printf (more ? _ ("high %s") : _ ("low %s"), column->name);

  g_autofree char *label = mv_attribute_dup_short_label (attribute);

  /* Translators: part of a cluster's name; %s is something that its nodes lack */
  return more ? g_steal_pointer (&label) : g_strdup_printf (_ ("not %s"), label);
}

/* Uses up `scores`, which are positive where the cluster has more than the other rows. NULL if
 * all are 0. */
static char *
compose (const MvFeatures *features, double *scores)
{
  GString *name = g_string_new (NULL);
  double first = 0;

  for (guint term = 0; term < MAX_TERMS; term++) {
    guint best = 0;

    for (guint f = 1; f < features->n_features; f++)
      if (fabs (scores[f]) > fabs (scores[best]) * (1 + 1e-9))
        best = f;
    first = MAX (first, fabs (scores[best]));
    if (fabs (scores[best]) <= MAX (first / 2, 1e-9))
      break;

    const MvColumn *column = features->attributes[best].column;
    g_autofree char *text = describe (features->attributes[best], scores[best] > 0);

    if (term > 0 && g_utf8_strlen (name->str, -1) + g_utf8_strlen (text, -1) > MAX_LENGTH)
      break;
    g_string_append_printf (name, term > 0 ? ", %s" : "%s", text);
    scores[best] = 0;
    /* Being in one level already says that the nodes are not in the others. */
    for (guint f = 0; column->kind == MV_KIND_CATEGORY && f < features->n_features; f++)
      if (features->attributes[f].column == column && scores[f] < 0)
        scores[f] = 0;
  }
  return g_string_free (name, name->len == 0);
}

/* Missing values take the mean, so their nodes can form a cluster that no feature sets apart. */
static char *
name_plain_cluster (const MvTable *columns, const MvPartition *partition, guint cluster)
{
  for (guint c = 0; c < columns->n_columns && partition->k > 1; c++) {
    guint n_missing = 0;

    MV_BITSET_FOREACH (i, columns->columns[c]->missing)
      n_missing += partition->labels[i] == cluster;
    if (2 * n_missing > partition->sizes[cluster] &&
        columns->columns[c]->n_missing < columns->n_rows)
      /* Translators: the name of a cluster whose nodes have no value in the column %s */
      return g_strdup_printf (C_ ("cluster name", "%s missing"), columns->columns[c]->name);
  }
  /* Translators: the name of a cluster that nothing sets apart */
  return g_strdup (_ ("average"));
}

/* The cluster's mean of each feature, in standard deviations from the mean of all rows. */
static double *
standardise (const MvFeatures *features, const MvPartition *partition, guint cluster)
{
  double *scores = g_new0 (double, features->n_features + 1);

  for (guint i = 0; i < features->n_rows; i++)
    if (partition->labels[i] == cluster)
      mv_features_add_row (features, i, 1.0 / partition->sizes[cluster], scores, 1);
  for (guint f = 0; f < features->n_features; f++) {
    double deviation = sqrt (features->variances[f]);

    scores[f] = deviation > 0 ? (scores[f] - features->means[f]) / deviation : 0;
  }
  return scores;
}

static MvAttribute
find_most_varied (const MvFeatures *features, const MvPartition *partition,
                  const MvBitset *clusters)
{
  g_autofree double *sums = g_new0 (double, features->n_features + 1);
  g_autofree double *squares = g_new0 (double, features->n_features + 1);
  guint n = mv_bitset_count (clusters), best = 0;

  MV_BITSET_FOREACH (c, clusters) {
    g_autofree double *scores = standardise (features, partition, c);

    for (guint f = 0; f < features->n_features; f++) {
      sums[f] += scores[f];
      squares[f] += scores[f] * scores[f];
    }
  }
  for (guint f = 0; f < features->n_features; f++) {
    squares[f] -= sums[f] * sums[f] / n;
    best = squares[f] > squares[best] + 1e-9 ? f : best;
  }
  return features->attributes[best];
}

/* Such as "wealth ≈ 42" or "Theory 80%". NULL if the cluster has no value for it. */
static char *
spell_mean (MvAttribute attribute, const MvPartition *partition, guint cluster)
{
  const MvColumn *column = attribute.column;
  gboolean is_share = column->kind != MV_KIND_NUMBER && column->kind != MV_KIND_DATE;
  g_autoptr (MvBitset) holders = is_share ? mv_attribute_select (attribute) : NULL;
  g_autofree char *label = mv_attribute_dup_short_label (attribute);
  double sum = 0, n = 0;

  for (guint i = 0; i < column->n_rows; i++)
    if (partition->labels[i] == cluster && !mv_bitset_has (column->missing, i)) {
      sum += is_share ? mv_bitset_has (holders, i) : mv_column_get_number (column, i);
      n++;
    }
  if (n == 0)
    return NULL;
  if (is_share)
    return g_strdup_printf ("%s %ld%%", label, lround (100 * sum / n));

  GString *text = g_string_append (g_string_new (label), " ≈ ");
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (column->kind == MV_KIND_DATE)
    mv_text_append_date (text, floor (sum / n / MV_DAY) * MV_DAY);
  else
    g_string_append (
        text,
        g_ascii_formatd (digits, sizeof digits,
                         fabs (sum / n) >= 100 && fabs (sum / n) < 1e9 ? "%.0f" : "%.3g", sum / n));
  return g_string_free (text, FALSE);
}

/* The value comes first, since a list may cut a name short. It takes the place of a name that only
 * calls the same attribute high or low. */
static void
tell_apart (char **names, const MvFeatures *features, const MvPartition *partition,
            const MvBitset *namesakes)
{
  MvAttribute attribute = find_most_varied (features, partition, namesakes);
  g_autofree char *high = describe (attribute, TRUE);
  g_autofree char *low = describe (attribute, FALSE);

  MV_BITSET_FOREACH (c, namesakes) {
    g_autofree char *mean = spell_mean (attribute, partition, c);

    if (mean == NULL)
      continue;

    g_autofree char *name = names[c];

    names[c] = g_str_equal (name, high) || g_str_equal (name, low)
                   ? g_strdup (mean)
                   : g_strdup_printf ("%s, %s", mean, name);
  }
}

char **
mv_cluster_names_new (const MvFeatures *features, const MvPartition *partition)
{
  char **names = g_new0 (char *, partition->k + 1);
  g_autoptr (MvBitset) told = mv_bitset_new (partition->k);

  for (guint c = 0; c < partition->k; c++) {
    g_autofree double *scores = standardise (features, partition, c);

    for (guint f = 0; f < features->n_features; f++) {
      const MvColumn *column = features->attributes[f].column;

      if (scores[f] < 0 && (!mv_column_is_numeric (column) || mv_attribute_is_presence (column)))
        scores[f] *= LACK_WEIGHT;
    }
    names[c] = compose (features, scores);
    if (names[c] == NULL)
      names[c] = name_plain_cluster (features->columns, partition, c);
  }
  for (guint c = 0; c < partition->k && features->n_features > 0; c++) {
    g_autoptr (MvBitset) namesakes = mv_bitset_new (partition->k);

    for (guint other = c; other < partition->k; other++)
      if (!mv_bitset_has (told, other) && g_str_equal (names[c], names[other]))
        mv_bitset_add (namesakes, other);
    if (mv_bitset_count (namesakes) > 1)
      tell_apart (names, features, partition, namesakes);
    mv_bitset_unite (told, namesakes);
  }
  return names;
}
