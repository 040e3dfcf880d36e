#include "model/expr/mv-match.h"

#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

#define LISTED_LEVELS 8

char *
mv_match_fold (const char *text)
{
  if (g_str_is_ascii (text))
    return g_ascii_strdown (text, -1);

  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *lower = g_utf8_casefold (valid, -1);
  g_autofree char *apart = g_utf8_normalize (lower, -1, G_NORMALIZE_ALL);
  GString *out = g_string_new (NULL);

  for (const char *p = apart; *p != '\0'; p = g_utf8_next_char (p)) {
    gunichar letter = g_utf8_get_char (p);
    /* Unicode does not take the stroke off these. */
    const char *stroked = "øłđħı", *found = g_utf8_strchr (stroked, -1, letter);

    if (found != NULL)
      g_string_append_c (out, "oldhi"[g_utf8_pointer_to_offset (stroked, found)]);
    else if (letter < 0x300 || letter > 0x36f)
      g_string_append_unichar (out, letter);
  }
  return g_string_free (out, FALSE);
}

MvBitset *
mv_match_present (const MvColumn *column)
{
  if (column->kind == MV_KIND_NUMBER || column->kind == MV_KIND_BINARY)
    return mv_match_rows (column, MV_MATCH_UNEQUAL, "0", NULL);

  MvBitset *rows = mv_bitset_copy (column->missing);

  mv_bitset_invert (rows);
  return rows;
}

/* The first and the last moment of a year, a month, a day or a time. */
static gboolean
parse_period (const char *text, double *low, double *high)
{
  static const char *const endings[] = { "", "-01", "-01-01" };

  for (guint i = 0; i < G_N_ELEMENTS (endings) && strspn (text, "0123456789") == 4; i++) {
    g_autofree char *whole = g_strconcat (text, endings[i], NULL);

    if (!mv_parse_date (whole, TRUE, low))
      continue;

    g_autoptr (GDateTime) start = g_date_time_new_from_unix_utc ((gint64) *low);
    g_autoptr (GDateTime) next =
        start ? g_date_time_add_full (start, i == 2, i == 1, i == 0, 0, 0, 0) : NULL;

    *high = strchr (text, ':') ? *low
            : next             ? nextafter ((double) g_date_time_to_unix (next), -INFINITY)
                               : INFINITY;
    return TRUE;
  }
  return FALSE;
}

static MvMatch
compare (double value, double low, double high)
{
  return isnan (value)  ? 0
         : value < low  ? MV_MATCH_LESS
         : value > high ? MV_MATCH_GREATER
                        : MV_MATCH_EQUAL;
}

void
mv_match_refuse (const MvColumn *column, const char *text, GError **error)
{
  gboolean date = column->kind == MV_KIND_DATE, binary = column->kind == MV_KIND_BINARY;

  mv_usage_error (error,
                  date     ? _ ("“%s” holds dates, and “%s” is not one like 2020-03-04")
                  : binary ? _ ("“%s” holds yes or no, and “%s” is neither")
                           : _ ("“%s” holds numbers, and “%s” is not one"),
                  column->name, text);
}

static MvBitset *
match_numbers (const MvColumn *column, MvMatch match, const char *text, GError **error)
{
  double low = 0, high = 0;
  gboolean date = column->kind == MV_KIND_DATE, binary = column->kind == MV_KIND_BINARY;

  if (date ? !parse_period (text, &low, &high)
           : !mv_parse_number (text, MV_NUMBER_PLAIN, &low) &&
                 !(binary && mv_parse_boolean (text, &low))) {
    mv_match_refuse (column, text, error);
    return NULL;
  }

  g_autofree double *values = mv_column_dup_numbers (column);
  MvBitset *rows = mv_bitset_new (column->n_rows);

  for (guint row = 0; row < column->n_rows; row++)
    if (compare (values[row], low, date ? high : low) & match)
      mv_bitset_add (rows, row);
  return rows;
}

static void
refuse_level (const MvColumn *column, const char *text, GError **error)
{
  g_autoptr (GString) levels = g_string_new (NULL);

  for (guint level = 0; level < MIN (column->n_levels, LISTED_LEVELS); level++)
    g_string_append_printf (levels, level > 0 ? ", %s" : "%s", column->levels[level]);
  if (column->n_levels > LISTED_LEVELS)
    g_string_append (levels, ", …");
  mv_suggest_error (error, mv_suggest_name (text, (const char *const *) column->levels),
                    _ ("“%s” has no value “%s”. It has: %s"), column->name, text, levels->str);
}

static MvBitset *
match_levels (const MvColumn *column, MvMatch match, const char *text, GError **error)
{
  g_autoptr (MvBitset) levels = mv_bitset_new (column->n_levels);
  g_autofree char *wanted = mv_match_fold (text);
  gboolean ordered = match != MV_MATCH_EQUAL && match != MV_MATCH_CONTAINS, any_number = FALSE;
  guint exact = match == MV_MATCH_EQUAL ? mv_column_find_level (column, text) : MV_NONE;
  double limit, number;

  if (exact != MV_NONE)
    mv_bitset_add (levels, exact);
  for (guint level = 0; exact == MV_NONE && level < column->n_levels; level++) {
    g_autofree char *folded = mv_match_fold (column->levels[level]);
    gboolean numbers = ordered && mv_parse_number (text, MV_NUMBER_PLAIN, &limit) &&
                       mv_parse_number (folded, MV_NUMBER_PLAIN, &number);

    any_number |= numbers;
    if (ordered                      ? numbers && (compare (number, limit, limit) & match)
        : match == MV_MATCH_CONTAINS ? strstr (folded, wanted) != NULL
                                     : g_str_equal (folded, wanted))
      mv_bitset_add (levels, level);
  }
  if (ordered && !any_number) {
    mv_usage_error (error, _ ("“%s” has no order. Use =, != or “contains”"), column->name);
    return NULL;
  }
  if (match == MV_MATCH_EQUAL && column->kind != MV_KIND_TEXT && mv_bitset_is_empty (levels)) {
    refuse_level (column, text, error);
    return NULL;
  }
  return g_steal_pointer (&levels);
}

MvBitset *
mv_match_rows (const MvColumn *column, MvMatch match, const char *value, GError **error)
{
  if (mv_column_is_numeric (column) && match == MV_MATCH_CONTAINS) {
    mv_usage_error (error, _ ("“%s” holds no text. Use =, < or >"), column->name);
    return NULL;
  }
  if (mv_column_is_numeric (column))
    return match_numbers (column, match, value, error);

  gboolean unequal = match == MV_MATCH_UNEQUAL;
  const MvBitset *shown;
  const MvColumn *whole = mv_column_get_whole (column, &shown);
  g_autoptr (MvBitset) levels =
      match_levels (whole, unequal ? MV_MATCH_EQUAL : match, value, error);

  if (levels == NULL)
    return NULL;

  MvBitset *rows = mv_bitset_new (column->n_rows);
  g_autofree guint32 *places = shown ? mv_bitset_list (shown) : NULL;

  for (guint row = 0; row < column->n_rows; row++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (whole, places ? places[row] : row, &n_codes);
    gboolean found = FALSE;

    for (guint k = 0; k < n_codes; k++)
      found |= mv_bitset_has (levels, codes[k]);
    if (n_codes > 0 && found != unequal)
      mv_bitset_add (rows, row);
  }
  return rows;
}
