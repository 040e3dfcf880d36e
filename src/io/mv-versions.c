#include "io/mv-versions.h"

#include "io/source/mv-input-error.h"

#include <glib/gi18n.h>

/* Two files are versions if they share this much of the larger; or, with like names, of the
 * smaller. Two relations among the same people seldom do. */
#define SHARE_OF_LARGER 0.9
#define SHARE_OF_SMALLER 0.5
/* Every pair of files is compared. */
#define MAX_FILES 40

static char *
dup_plain_name (const char *path)
{
  g_autofree char *name = g_filename_display_basename (path), *lower = g_utf8_casefold (name, -1);
  g_autoptr (GRegex) mark =
      g_regex_new ("(?:[ ._()-]++(?:v?\\d++|copy|new|old|final|updated|fixed)?+)++$", 0, 0, NULL);
  char *dot = strrchr (lower, '.');
  g_autofree char *ending = g_strdup (dot ? dot : "");

  if (dot != NULL)
    *dot = '\0';

  g_autofree char *stem = g_regex_replace_literal (mark, lower, -1, 0, "", 0, NULL);

  return g_strconcat (stem && *stem ? stem : lower, ending, NULL);
}

gboolean
mv_versions_share_name (const char *first, const char *second)
{
  g_autofree char *a = dup_plain_name (first), *b = dup_plain_name (second);

  return g_str_equal (a, b);
}

static int
compare_pairs (gconstpointer a, gconstpointer b)
{
  guint64 x = *(const guint64 *) a, y = *(const guint64 *) b;

  return (x > y) - (x < y);
}

/* The ends of each of the file's edges as one number, sorted. */
static GArray *
sort_pairs (const MvPendingNetwork *pending, const MvEdgeRange *range)
{
  GArray *pairs = g_array_sized_new (FALSE, FALSE, sizeof (guint64), range->end - range->first);

  for (guint e = range->first; e < range->end; e++) {
    const MvPendingEdge *edge = &g_array_index (pending->edges, MvPendingEdge, e);
    gboolean turned = !edge->directed && edge->source > edge->target;
    guint64 pair = (guint64) (turned ? edge->target : edge->source) << 32 |
                   (turned ? edge->source : edge->target);

    g_array_append_val (pairs, pair);
  }
  g_array_sort (pairs, compare_pairs);
  return pairs;
}

static guint
count_shared (const GArray *a, const GArray *b)
{
  guint n = 0;

  for (guint i = 0, j = 0; i < a->len && j < b->len;) {
    int order = compare_pairs (&g_array_index (a, guint64, i), &g_array_index (b, guint64, j));

    n += order == 0;
    i += order <= 0;
    j += order >= 0;
  }
  return n;
}

void
mv_versions_check (const MvPendingNetwork *pending)
{
  const MvEdgeRange *ranges = (const MvEdgeRange *) (gconstpointer) pending->ranges->data;
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (guint i = 0; pending->ranges->len > 1 && i < MIN (pending->ranges->len, MAX_FILES); i++) {
    GArray *later = sort_pairs (pending, &ranges[i]);

    g_ptr_array_add (files, later);
    for (guint k = 0; k < i; k++) {
      const GArray *earlier = files->pdata[k];
      guint n = count_shared (earlier, later);

      if (n < 2 || (n < SHARE_OF_LARGER * MAX (earlier->len, later->len) &&
                    (n < SHARE_OF_SMALLER * MIN (earlier->len, later->len) ||
                     !mv_versions_share_name (ranges[k].file, ranges[i].file))))
        continue;
      mv_input_warning (pending->warnings, ranges[i].file, 0,
                        _ ("%u of its %u edges are also in “%s”. If the two are versions of one "
                           "file, open only one, or those edges count twice"),
                        n, later->len, ranges[k].file);
      return;
    }
  }
}
