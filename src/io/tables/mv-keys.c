#include "io/tables/mv-keys.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-heuristics.h"
#include "io/tables/mv-table-profile.h"

#include <glib/gi18n.h>

#define MAX_SEARCHED 32

guint
mv_keys_find_named (const MvRawTable *raw)
{
  guint best = MV_NONE, best_rank = 0;

  for (guint c = 0; c < raw->n_columns; c++) {
    guint rank = mv_raw_table_rank_key (raw, c);

    if (rank > best_rank &&
        (rank == 3 || mv_raw_table_count_distinct (raw, c, NULL) == raw->n_rows)) {
      best = c;
      best_rank = rank;
    }
  }
  return best;
}

/* graphTPP keeps its ids in a string attribute, wherever that stands. */
static guint
find_declared_key (const MvRawTable *raw)
{
  guint best = MV_NONE;

  for (guint c = 0; c < raw->n_columns; c++) {
    gboolean named = mv_name_is_identifier (raw->columns[c]->name);

    if ((named || (best == MV_NONE && raw->columns[c]->type == MV_CELLS_WORDS)) &&
        mv_raw_table_count_distinct (raw, c, NULL) == raw->n_rows) {
      if (named)
        return c;
      best = c;
    }
  }
  return best;
}

/* Of columns that hold as many of the ends, one of distinct values wins, then one that is no row
 * names, and then one of strings. */
static guint
rate_as_key (const MvRawTable *raw, guint column)
{
  g_autoptr (MvTableProfile) profile = mv_table_profile_new (raw);

  return 4 * mv_table_profile_is_unique (profile, column) +
         2 * !mv_table_profile_is_row_names (profile, column) +
         (raw->columns[column]->type == MV_CELLS_WORDS);
}

guint
mv_keys_guess (const MvRawTable *raw, const MvDictionary *ends)
{
  guint named = mv_keys_find_named (raw), best = named,
        most = best != MV_NONE ? mv_raw_table_count_distinct (raw, best, ends) : 0;

  /* A named key that the edges use at all is only given up for one that they use far more. */
  most *= 2;
  for (guint c = 0; c < raw->n_columns && most <= mv_dictionary_size (ends); c++) {
    if (!mv_raw_table_could_be_key (raw, c))
      continue;

    guint shared = mv_raw_table_count_distinct (raw, c, ends);

    if (shared > most || (shared == most && shared > 0 && best != named &&
                          rate_as_key (raw, c) > rate_as_key (raw, best))) {
      best = c;
      most = shared;
    }
  }
  if (best == MV_NONE && raw->declared && mv_dictionary_size (ends) == 0)
    best = find_declared_key (raw);
  if (best == MV_NONE && mv_raw_table_count_distinct (raw, 0, NULL) == raw->n_rows &&
      (raw->header == NULL || raw->n_columns == 1 || *raw->header[0] == '\0' ||
       mv_name_is_identifier (raw->header[0]) || !mv_cells_hold_numbers (raw->columns[0])))
    return 0;
  return best;
}

static char *
describe_key (const MvRawTable *raw, guint column)
{
  return g_strdup_printf (_ ("The ids are in “%s”"), raw->columns[column]->name);
}

/* Another column of distinct values that has nearly as many of the ends, in other rows. */
static void
offer_second_key (MvPendingNetwork *pending, const MvTableProfile *profile, guint key,
                  const MvDictionary *known, guint n_shared)
{
  const MvRawTable *raw = profile->raw;
  double by_chance;

  if (mv_raw_table_rank_key (raw, key) > 0 && !mv_table_profile_is_row_names (profile, key))
    return;
  for (guint c = 0; c < MIN (raw->n_columns, MAX_SEARCHED); c++) {
    if (c == key || !mv_table_profile_is_unique (profile, c) ||
        mv_raw_table_count_distinct (raw, c, known) < 0.9 * n_shared ||
        mv_table_profile_count_equal (profile, key, c, &by_chance) == profile->n_sampled)
      continue;

    g_autofree char *taken = describe_key (raw, key), *title = describe_key (raw, c);
    MvRival *rival = mv_rivals_add (pending->import_options, raw->file, taken, title);

    mv_rival_choose (rival, MV_ASK_ID, raw->columns[c]->name);
    mv_rival_raise (rival, pending->import_options, MV_ASK_ID, pending->warnings);
    return;
  }
}

static void
report_prefix (MvPendingNetwork *pending, const MvTableProfile *profile, const MvKey *key)
{
  const MvRawTable *raw = profile->raw;
  g_autofree char *option = mv_rivals_spell_option (MV_ASK_PREFIX, raw->file, "keep");
  g_autofree char *theirs = mv_input_excerpt (mv_dictionary_get (key->ids->texts, 1)),
                  *own = mv_input_excerpt (mv_table_profile_get_text (profile, key->column, 0));

  mv_input_warning (pending->warnings, raw->file, 0,
                    _ ("The ids differ from those of the other files by a prefix, so “%s” was "
                       "matched with “%s”, and so on. %s keeps them apart"),
                    theirs, own, option);
}

/* A matrix from R has X1 or id1 where the attributes have 1; or the other way round. */
static gboolean
match_by_prefix (MvPendingNetwork *pending, const MvTableProfile *profile, const MvValueSet *known,
                 guint chosen, MvKey *key)
{
  const MvRawTable *raw = profile->raw;
  guint best = MV_NONE;
  double most = 0;

  for (guint c = 0; c < MIN (raw->n_columns, MAX_SEARCHED); c++) {
    if ((chosen != MV_NONE && c != chosen) || !mv_table_profile_is_unique (profile, c))
      continue;

    double n = mv_value_set_count_similar (mv_table_profile_get_values (profile, c), known);

    if (n > most || (n > 0 && n == most && mv_table_profile_is_row_names (profile, best))) {
      best = c;
      most = n;
    }
  }
  if (best == MV_NONE)
    return FALSE;
  key->column = best;
  /* They differ as 7 and 7.0 do, or in case, which mv-lookalikes.h deals with. */
  if (mv_value_set_count_shared (mv_table_profile_get_values (profile, best), known) > 0)
    return TRUE;

  const char *answer = mv_raw_table_ask (raw, MV_ASK_PREFIX);
  const char *prefix = mv_table_profile_get_values (profile, best)->prefix;

  mv_import_options_note (raw->import_options, MV_ASK_PREFIX, raw->file, answer ? answer : "ignore",
                          NULL);
  if (g_strcmp0 (answer, "keep") == 0)
    return TRUE;
  key->ids = mv_cells_with_prefix (raw->columns[best], raw->n_rows, prefix ? prefix : "",
                                   known->prefix ? known->prefix : "");
  if (answer == NULL)
    report_prefix (pending, profile, key);
  return TRUE;
}

static MvKey
number_rows (const MvRawTable *raw, guint first, gboolean is_lost)
{
  MvKey key = { MV_NONE, mv_cells_new ("id", NULL), is_lost };

  for (guint row = 0; row < raw->n_rows; row++) {
    char id[16];

    g_snprintf (id, sizeof id, "%u", row + first);
    mv_cells_set (key.ids, row, id, 0);
  }
  return key;
}

gboolean
mv_keys_could_number_rows (gint64 min, gint64 max, const MvRawTable *raw)
{
  gint64 n_rows = max + (min == 0);

  return min >= 0 && n_rows <= raw->n_rows && (double) n_rows >= 0.9 * raw->n_rows;
}

static void
report_row_numbers (MvPendingNetwork *pending, const MvRawTable *raw, guint first, guint guessed)
{
  mv_input_warning (pending->warnings, raw->file, 0,
                    _ ("No column holds the ids that the edges use, so they were taken for the "
                       "numbers of these rows, counted from %u"),
                    first);
  if (guessed == MV_NONE)
    return;

  g_autofree char *title = describe_key (raw, guessed);
  MvRival *rival = mv_rivals_add (pending->import_options, raw->file, _ ("Row numbers"), title);

  mv_rival_choose (rival, MV_ASK_ID, raw->columns[guessed]->name);
  mv_rival_raise (rival, pending->import_options, MV_ASK_ID, pending->warnings);
}

MvKey
mv_keys_choose (MvPendingNetwork *pending, const MvRawTable *raw)
{
  const MvDictionary *known = mv_dictionary_size (pending->ends) > 0 ? pending->ends : pending->ids;
  const char *answer = mv_import_options_peek (raw->import_options, MV_ASK_ID, raw->file, NULL);
  guint chosen = mv_raw_table_find_chosen (raw, MV_ASK_ID, TRUE);
  guint first = mv_dictionary_find (known, "0") == MV_NONE;

  if (g_strcmp0 (answer, "") == 0) {
    mv_raw_table_ask (raw, MV_ASK_ID);
    return number_rows (raw, first, FALSE);
  }

  MvKey key = { chosen != MV_NONE ? chosen : mv_keys_guess (raw, known) };

  if (mv_dictionary_size (known) == 0)
    return key.column != MV_NONE ? key : number_rows (raw, 1, FALSE);

  g_autoptr (MvTableProfile) profile = mv_table_profile_new (raw);
  guint n_shared = key.column != MV_NONE ? mv_raw_table_count_distinct (raw, key.column, known) : 0;
  gboolean named = key.column != MV_NONE && mv_raw_table_rank_key (raw, key.column) > 1;

  if (2 * n_shared >= MIN (mv_dictionary_size (known), raw->n_rows) ||
      (n_shared > 0 && (named || chosen != MV_NONE))) {
    if (chosen == MV_NONE && n_shared > 0)
      offer_second_key (pending, profile, key.column, known, n_shared);
    return key.column != MV_NONE ? key : number_rows (raw, 1, TRUE);
  }

  g_autoptr (MvValueSet) ends = mv_value_set_new_for_texts (known);

  if (n_shared == 0 && match_by_prefix (pending, profile, ends, chosen, &key))
    return key;
  if (chosen == MV_NONE && ends->integers &&
      mv_keys_could_number_rows (ends->min, ends->max, raw)) {
    report_row_numbers (pending, raw, first, named ? key.column : MV_NONE);
    return number_rows (raw, first, FALSE);
  }
  return key.column != MV_NONE ? key : number_rows (raw, 1, TRUE);
}
