#include "io/tables/mv-nominations.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-heuristics.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define MAX_SERIES 40
#define MAX_SEARCHED 2000
#define DIGITS "0123456789"
#define TIE_WORDS                                                                                  \
  "friend friends bestfriend bf nom nomination nominee alter advice adviser advisor contact "      \
  "choice partner tie peer colleague neighbor neighbour like dislike freund amigo ami"

/* Headings of the one column that makes a table a tree. */
#define PARENT_NAMES                                                                               \
  "parent parentid reportsto manager managerid supervisor supervisorid boss bossid mentor "        \
  "mentorid"

/* Columns whose headings differ only in a number. */
typedef struct {
  char *stem;
  GArray *columns; /* guint */
} Series;

static void
series_free (gpointer data)
{
  Series *series = data;

  g_free (series->stem);
  g_array_unref (series->columns);
  g_free (series);
}

/* The heading without its last number, or without its first. NULL if it has none. */
static char *
find_stem (const char *name, gboolean last)
{
  const char *start = strpbrk (name, DIGITS);

  while (last && start != NULL && strpbrk (start + strspn (start, DIGITS), DIGITS) != NULL)
    start = strpbrk (start + strspn (start, DIGITS), DIGITS);
  if (start == NULL || start == name)
    return NULL;

  const char *rest = start + strspn (start, DIGITS);

  while (start > name + 1 && strchr (" _.-#", start[-1]) != NULL)
    start--;
  return g_strdup_printf ("%.*s%s", (int) (start - name), name, rest);
}

/* friend2 comes before friend10, wherever they stand. */
static int
compare_headings (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvRawTable *raw = data;
  const char *x = raw->columns[*(const guint *) a]->name,
             *y = raw->columns[*(const guint *) b]->name;

  return strlen (x) != strlen (y) ? (strlen (x) > strlen (y) ? 1 : -1) : strcmp (x, y);
}

/* With `singly`, each column is a series of its own. */
static GPtrArray *
group_columns (const MvRawTable *raw, guint key, gboolean last, gboolean singly)
{
  GPtrArray *all = g_ptr_array_new_with_free_func (series_free);
  g_autoptr (MvDictionary) stems = mv_dictionary_new ();

  for (guint c = 0; c < MIN (raw->n_columns, MAX_SEARCHED); c++) {
    const char *name = raw->columns[c]->name;
    g_autofree char *stem = singly ? g_strdup (name) : find_stem (name, last);

    if (stem == NULL || c == key)
      continue;

    guint place = mv_dictionary_add (stems, stem);

    if (place == all->len)
      g_ptr_array_add (all, g_memdup2 (&(Series){ g_steal_pointer (&stem),
                                                  g_array_new (FALSE, FALSE, sizeof (guint)) },
                                       sizeof (Series)));
    g_array_append_val (((Series *) all->pdata[place])->columns, c);
  }
  for (MV_EACH_POINTER (Series, series, all))
    g_array_sort_with_data (series->columns, compare_headings, (gpointer) raw);
  return all;
}

/* What surveys write for "nobody", unless it is somebody's id. */
static gboolean
means_nobody (const char *text, const MvValueSet *ids)
{
  return !mv_value_set_has (ids, text) &&
         (mv_parse_is_missing (text) || (*text == '-' && mv_is_number (text)) ||
          mv_parse_is_one_of (text, "0 0.0 . 99 999 9999 99999 none nobody"));
}

/* pandas writes 7.0 for 7 in a column that has gaps. */
static char *
spell_as_id (const char *text, const MvValueSet *ids)
{
  gboolean padded = ids->integers && g_str_has_suffix (text, ".0") && !mv_value_set_has (ids, text);

  return g_strndup (text, strlen (text) - (padded ? 2 : 0));
}

/* Answers on a scale are small ids too, but they recur within a row and reach few respondents.
 * Returns how many sampled cells name a respondent, or 0 if these are no nominations. */
static guint
count_nominations (const MvTableProfile *profile, guint key, const Series *series, gboolean chosen)
{
  const MvValueSet *ids = mv_table_profile_get_values (profile, key);
  g_autoptr (MvDictionary) named = mv_dictionary_new ();
  g_autoptr (GArray) last_rows = g_array_new (FALSE, TRUE, sizeof (guint));
  guint n_given = 0, n_known = 0, n_odd = 0, n_reached = 0;

  for (guint row = 0; row < profile->n_sampled; row++)
    for (MV_EACH (const guint, column, series->columns)) {
      const char *text = mv_table_profile_get_text (profile, *column, row);

      if (means_nobody (text, ids))
        continue;

      g_autofree char *id = spell_as_id (text, ids);
      guint code = mv_dictionary_add (named, id);

      g_array_set_size (last_rows, mv_dictionary_size (named));

      guint *last_row = &g_array_index (last_rows, guint, code);

      n_given++;
      n_known += mv_value_set_has (ids, id);
      n_reached += *last_row == 0 && mv_value_set_has (ids, id);
      n_odd +=
          *last_row == row + 1 || g_str_equal (id, mv_table_profile_get_text (profile, key, row));
      *last_row = row + 1;
    }
  if (mv_name_is (series->stem, PARENT_NAMES))
    return n_known >= 0.8 * n_given && n_odd <= MAX (1, 0.15 * n_given) &&
                   (n_reached > 1 || !ids->numbers)
               ? n_known
               : 0;
  if (mv_name_has_word (series->stem, TIE_WORDS))
    return n_known >= (ids->numbers ? 0.5 : 0.2) * n_given && n_odd <= 0.15 * n_given &&
                   (!ids->numbers || n_reached > 7 || 4 * n_reached >= profile->n_sampled)
               ? n_known
               : 0;
  if (n_known < 0.8 * n_given || n_odd > 0.02 * n_given)
    return 0;
  /* Numbered rows before V1 and V2 are an edge list. */
  if (ids->numbers && !chosen &&
      (series->columns->len == 2 || mv_table_profile_is_row_names (profile, key)))
    return 0;
  return !ids->numbers || ((chosen || n_given >= 15) && 2 * n_reached > profile->n_sampled)
             ? n_known
             : 0;
}

/* Of the ways to group the columns, the one that finds most. `n_found` receives how many. */
static GPtrArray *
find_series (const MvTableProfile *profile, guint key, gboolean chosen, gboolean alone,
             guint *n_found)
{
  GPtrArray *best = g_ptr_array_new ();

  *n_found = 0;
  for (guint way = 0; way < 3; way++) {
    g_autoptr (GPtrArray) all = group_columns (profile->raw, key, way == 1, way == 2);
    guint total = 0;
    gboolean is_tree = FALSE;

    for (guint i = all->len; i-- > 0;) {
      const Series *series = all->pdata[i];
      guint width = series->columns->len;
      gboolean fits = way < 2 ? width > 1 && width <= MAX_SERIES
                              : !mv_table_profile_get_values (profile, key)->numbers &&
                                    mv_name_has_word (series->stem, TIE_WORDS);
      gboolean names_parent = alone && way == 2 && mv_name_is (series->stem, PARENT_NAMES);
      guint n =
          chosen || fits || names_parent ? count_nominations (profile, key, series, chosen) : 0;

      total += n;
      is_tree |= names_parent && n > 0;
      if (n == 0)
        g_ptr_array_remove_index (all, i);
    }
    if (total > *n_found && (chosen || way < 2 || is_tree || all->len > 1)) {
      *n_found = total;
      g_ptr_array_unref (best);
      best = g_steal_pointer (&all);
    }
  }
  return best;
}

guint
mv_nominations_find_key (const MvTableProfile *profile, gboolean chosen, gboolean alone)
{
  const MvRawTable *raw = profile->raw;
  guint best = mv_raw_table_find_chosen (raw, MV_ASK_ID, TRUE), most = 0;

  if (best != MV_NONE || (raw->header == NULL && !chosen))
    return best;
  for (guint c = 0; c < MIN (raw->n_columns, 8); c++) {
    guint n;

    /* A respondent may have answered twice. */
    if (!mv_raw_table_could_be_key (raw, c) ||
        mv_table_profile_get_values (profile, c)->fractions ||
        mv_table_profile_get_values (profile, c)->n_distinct < 0.9 * raw->n_rows)
      continue;
    g_ptr_array_unref (find_series (profile, c, chosen, alone, &n));
    if (n > most || (n > 0 && n == most && mv_table_profile_is_row_names (profile, best))) {
      best = c;
      most = n;
    }
  }
  return best;
}

static void
add_series (MvPendingNetwork *pending, const MvTableProfile *profile, guint key,
            const Series *series, gboolean is_relation, MvTally *codes_for_nobody)
{
  const MvRawTable *raw = profile->raw;
  const MvValueSet *ids = mv_table_profile_get_values (profile, key);
  guint width = series->columns->len;
  g_autofree guint32 *owners = mv_cells_dup_codes (raw->columns[key], raw->n_rows);
  g_autoptr (GPtrArray) codes = g_ptr_array_new_with_free_func (g_free);
  MvCells *places =
      mv_pending_network_get_column (pending, MV_DOMAIN_EDGES, "nomination", raw->file);
  MvCells *relations =
      is_relation ? mv_pending_network_get_column (pending, MV_DOMAIN_EDGES, "relation", raw->file)
                  : NULL;

  places->kind = MV_KIND_NUMBER;
  for (MV_EACH (const guint, column, series->columns))
    g_ptr_array_add (codes, mv_cells_dup_codes (raw->columns[*column], raw->n_rows));
  for (guint row = 0; row < raw->n_rows; row++)
    for (guint i = 0; i < width && owners[row] != MV_BLANK; i++) {
      const MvCells *cells = raw->columns[g_array_index (series->columns, guint, i)];
      const char *text = mv_dictionary_get (cells->texts, ((const guint32 *) codes->pdata[i])[row]);
      g_autofree char *id = spell_as_id (text, ids);
      char place[16];

      if (means_nobody (id, ids)) {
        if (!mv_parse_is_missing (id))
          mv_tally_add (codes_for_nobody, mv_raw_table_get_line (raw, row));
        continue;
      }

      guint source = mv_dictionary_add (pending->ends,
                                        mv_dictionary_get (raw->columns[key]->texts, owners[row]));
      guint edge = mv_pending_network_add_edge (pending, source,
                                                mv_dictionary_add (pending->ends, id), TRUE);

      g_snprintf (place, sizeof place, "%u", i + 1);
      mv_cells_set (places, edge, place, 0);
      if (relations != NULL)
        mv_cells_set (relations, edge, series->stem, 0);
    }
}

static void
report (const MvRawTable *raw, const Series *series, GPtrArray *warnings)
{
  const GArray *columns = series->columns;
  g_autofree char *option = mv_rivals_spell_option (MV_ASK_TABLE, raw->file, "nodes");

  if (columns->len == 1)
    mv_input_warning (warnings, raw->file, 0,
                      _ ("The column “%s” was read as edges to the nodes that it names. %s keeps "
                         "it as an attribute"),
                      series->stem, option);
  else
    mv_input_warning (warnings, raw->file, 0,
                      _ ("The columns “%s” to “%s” were read as edges to the nodes that they name. "
                         "%s keeps them as attributes"),
                      raw->columns[g_array_index (columns, guint, 0)]->name,
                      raw->columns[g_array_index (columns, guint, columns->len - 1)]->name, option);
}

gboolean
mv_nominations_add (MvPendingNetwork *pending, MvRawTable *raw, guint *key, GError **error)
{
  gboolean chosen = mv_raw_table_ask (raw, MV_ASK_TABLE) != NULL;
  MvTableProfile *profile = mv_table_profile_new (raw);
  guint n_found = 0;
  g_autoptr (GPtrArray) all =
      *key != MV_NONE ? find_series (profile, *key, chosen, TRUE, &n_found) : g_ptr_array_new ();
  g_autoptr (MvBitset) used = mv_bitset_new (raw->n_columns);
  MvTally nobody = { 0 };

  for (MV_EACH_POINTER (const Series, series, all)) {
    if (mv_limit_check (MV_LIMIT_EDGES, pending->edges->len, raw->file, 0, NULL))
      add_series (pending, profile, *key, series, all->len > 1, &nobody);
    if (!chosen)
      report (raw, series, pending->warnings);
    for (MV_EACH (const guint, column, series->columns))
      mv_bitset_add (used, *column);
  }
  mv_table_profile_free (profile);
  if (n_found == 0)
    return mv_input_error (error, raw->file, raw->header_line,
                           _ ("No columns hold the ids of other rows, as nominations do"));
  mv_tally_report (&nobody, pending->warnings, raw->file,
                   _ ("A code such as 0, -1 or 99, which is no node’s id, was read as nobody"));
  for (guint c = raw->n_columns; c-- > 0;)
    if (mv_bitset_has (used, c)) {
      mv_raw_table_remove_column (raw, c);
      *key -= c < *key;
    }
  return mv_limit_check (MV_LIMIT_EDGES, pending->edges->len, raw->file, 0, error);
}
