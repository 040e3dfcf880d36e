#include "io/mv-lookalikes.h"

#include "io/source/mv-input-error.h"

#include <glib/gi18n.h>
#include <math.h>

#define DIGITS "0123456789"
/* A spreadsheet keeps this many digits of a number. */
#define KEPT_DIGITS 15

/* Texts with the same key look alike. NULL for a text that looks like no other. */
typedef char *(*KeyFunc) (const char *text);

static gboolean
is_blank (gunichar letter)
{
  return g_unichar_isspace (letter) || letter == 0x200b || letter == 0xfeff;
}

/* With single plain spaces between the words, and none round them. */
static char *
tidy_spaces (const char *text)
{
  GString *out = g_string_new (NULL);

  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (!is_blank (g_utf8_get_char (text)))
      g_string_append_len (out, text, g_utf8_next_char (text) - text);
    else if (out->len > 0 && out->str[out->len - 1] != ' ')
      g_string_append_c (out, ' ');
  return g_strchomp (g_string_free (out, FALSE));
}

static char *
key_of_name (const char *text)
{
  g_autofree char *tidy = tidy_spaces (text);

  return g_str_is_ascii (tidy) ? g_ascii_strdown (tidy, -1) : g_utf8_casefold (tidy, -1);
}

/* The digits of a whole number, also as pandas and R write one: 7.0 and 1e+05. Neither 007 nor a
 * spreadsheet's rounded 1.23457E+18 has any. */
static char *
key_of_number (const char *text)
{
  const char *digits = text + (*text == '-'), *rest = digits + strspn (digits, DIGITS);
  char *end;

  if (rest == digits || (*digits == '0' && rest > digits + 1))
    return NULL;
  if (*rest == '\0' || (*rest == '.' && rest[1] == '0' && rest[1 + strspn (rest + 1, "0")] == '\0'))
    return g_strndup (text, rest - text);

  double value = g_ascii_strtod (text, &end);

  return rest == digits + 1 && strstr (rest, "e+") != NULL && *end == '\0' &&
                 value == rint (value) && fabs (value) < 1e15
             ? g_strdup_printf ("%" G_GINT64_FORMAT, (gint64) value)
             : NULL;
}

typedef struct {
  guint n;                    /* the ends that look like an earlier id or end */
  const char *first, *second; /* an example */
  char **names;               /* for each undeclared end: its id if the look-alikes are merged */
} Matches;

static void
matches_clear (Matches *self, guint n_ends)
{
  for (guint end = 0; end < n_ends; end++)
    g_free (self->names[end]);
  g_free (self->names);
}

/* An end takes the id of a declared node with its key, or else `respell` of the first end with it.
 */
static Matches
match_ends (const MvPendingNetwork *pending, char *const *names, KeyFunc key_of, KeyFunc respell)
{
  guint n_ids = mv_dictionary_size (pending->ids), n_ends = mv_dictionary_size (pending->ends);
  g_autoptr (GHashTable) firsts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Matches matches = { .names = g_new0 (char *, (gsize) n_ends + 1) };

  for (guint i = 0; i < n_ids + n_ends; i++) {
    const char *text = i < n_ids ? mv_dictionary_get (pending->ids, i) : names[i - n_ids];
    g_autofree char *key = text ? key_of (text) : NULL;
    guint first = key ? GPOINTER_TO_UINT (g_hash_table_lookup (firsts, key)) - 1 : MV_NONE;

    if (key != NULL && first == MV_NONE)
      g_hash_table_insert (firsts, g_strdup (key), GUINT_TO_POINTER ((first = i) + 1));
    if (key == NULL || i < n_ids)
      continue;

    const char *earlier =
        first < n_ids ? mv_dictionary_get (pending->ids, first) : names[first - n_ids];

    matches.names[i - n_ids] = first < n_ids ? g_strdup (earlier) : respell (earlier);
    if (!g_str_equal (earlier, text) && matches.n++ == 0) {
      matches.first = earlier;
      matches.second = text;
    }
  }
  return matches;
}

/* Whether any declared id or undeclared end passes the test. */
static gboolean
has_any (const MvPendingNetwork *pending, char *const *names, gboolean (*test) (const char *text))
{
  for (guint i = 0; i < mv_dictionary_size (pending->ids); i++)
    if (test (mv_dictionary_get (pending->ids, i)))
      return TRUE;
  for (guint end = 0; end < mv_dictionary_size (pending->ends); end++)
    if (names[end] != NULL && test (names[end]))
      return TRUE;
  return FALSE;
}

static gboolean
is_whole_float (const char *text)
{
  g_autofree char *key = strpbrk (text, ".+") ? key_of_number (text) : NULL;

  return key != NULL;
}

/* Beside 1.5, the ids 1 and 1.0 may be two versions or two sections. And a program that had taken
 * the ids for numbers would not have written 007. */
static gboolean
is_numeric_code (const char *text)
{
  return text[strspn (text, DIGITS ".")] == '\0' &&
         (strchr (text, '.') != NULL ? !is_whole_float (text) : text[0] == '0' && text[1] != '\0');
}

static gboolean
has_capital_or_space (const char *text)
{
  while (*text > ' ' && *text < 0x7f && !g_ascii_isupper (*text))
    text++;
  return *text != '\0';
}

static const char *
get_choice (const MvPendingNetwork *pending)
{
  const char *choice = mv_pending_network_ask (pending, MV_ASK_MERGE);

  return choice ? choice : "numbers";
}

static void
take_names (Matches *matches, char **names, guint n_ends)
{
  for (guint end = 0; end < n_ends; end++)
    if (matches->names[end] != NULL) {
      g_free (names[end]);
      names[end] = g_steal_pointer (&matches->names[end]);
    }
}

static void
merge_numbers (const MvPendingNetwork *pending, char **names, guint n_ends)
{
  Matches matches = match_ends (pending, names, key_of_number, key_of_number);
  gboolean merging = !g_str_equal (get_choice (pending), "none");

  if (matches.n > 0)
    mv_pending_network_answer (pending, MV_ASK_MERGE, get_choice (pending), NULL);
  if (matches.n > 0 && merging) {
    mv_input_warning (pending->warnings, NULL, 0,
                      _ ("Ids that differ only in their number format, such as “%s” and “%s”, were "
                         "taken as one node. --merge none keeps them apart"),
                      matches.first, matches.second);
    take_names (&matches, names, n_ends);
  }
  matches_clear (&matches, n_ends);
}

static void
merge_names (const MvPendingNetwork *pending, char **names, guint n_ends)
{
  Matches matches = match_ends (pending, names, key_of_name, tidy_spaces);
  g_autofree char *first = matches.n > 0 ? mv_input_excerpt (matches.first) : NULL;
  g_autofree char *second = matches.n > 0 ? mv_input_excerpt (matches.second) : NULL;
  g_autofree char *found =
      matches.n == 0
          ? NULL
          : g_strdup_printf (
                ngettext ("%u id differs from another only in case or spaces: “%s” and “%s”",
                          "%u ids differ from others only in case or spaces, such as “%s” and “%s”",
                          matches.n),
                matches.n, first, second);
  gboolean asked = mv_pending_network_ask (pending, MV_ASK_MERGE) != NULL;

  if (found != NULL)
    mv_pending_network_answer (pending, MV_ASK_MERGE, get_choice (pending), asked ? NULL : found);
  if (found != NULL && g_str_equal (get_choice (pending), "names"))
    take_names (&matches, names, n_ends);
  else if (found != NULL && !asked)
    mv_input_warning (pending->warnings, NULL, 0,
                      _ ("%s. They were kept apart, and --merge names joins them"), found);
  matches_clear (&matches, n_ends);
}

void
mv_lookalikes_rename_ends (const MvPendingNetwork *pending, char **names)
{
  guint n_ends = mv_dictionary_size (pending->ends), end = 0;

  get_choice (pending);
  while (end < n_ends && names[end] == NULL)
    end++;
  if (end == n_ends)
    return;
  if (has_any (pending, names, is_whole_float) && !has_any (pending, names, is_numeric_code))
    merge_numbers (pending, names, n_ends);
  if (has_any (pending, names, has_capital_or_space))
    merge_names (pending, names, n_ends);
}

/* For each level, the commonest of those that look like it; NULL if no two look alike. */
static guint32 *
match_levels (const MvColumn *column)
{
  g_autoptr (MvDictionary) keys = mv_dictionary_new ();
  g_autofree guint32 *commonest = g_new0 (guint32, (gsize) column->n_levels + 1);
  g_autofree guint32 *into = g_new0 (guint32, (gsize) column->n_levels + 1);

  for (guint level = 0; level < column->n_levels; level++) {
    g_autofree char *key = key_of_name (column->levels[level]);
    guint n_keys = mv_dictionary_size (keys), code = into[level] = mv_dictionary_add (keys, key);

    if (code == n_keys || column->level_counts[level] > column->level_counts[commonest[code]])
      commonest[code] = level;
  }
  for (guint level = 0; level < column->n_levels; level++)
    into[level] = commonest[into[level]];
  return mv_dictionary_size (keys) < column->n_levels ? g_steal_pointer (&into) : NULL;
}

static MvColumn *
merge_column (const MvColumn *column, const guint32 *into)
{
  gboolean of_tags = column->kind == MV_KIND_TAGS;
  char **levels = g_new0 (char *, (gsize) column->n_levels + 1);
  guint32 *codes =
      g_new0 (guint32, (gsize) (of_tags ? column->offsets[column->n_rows] : column->n_rows) + 1);
  g_autofree guint32 *offsets = g_new0 (guint32, (gsize) column->n_rows + 1);
  g_autofree guint32 *places = g_new0 (guint32, column->n_levels);
  g_autofree guint32 *last_rows =
      g_new0 (guint32, column->n_levels); /* that had the level, plus 1 */
  guint n_levels = 0, n_codes = 0;

  for (guint level = 0; level < column->n_levels; level++)
    if (into[level] == level)
      levels[places[level] = n_levels++] = g_strdup (column->levels[level]);
  for (guint row = 0; row < column->n_rows; row++) {
    guint n;
    const guint32 *own = mv_column_get_codes (column, row, &n);

    if (n == 0 && !of_tags)
      codes[n_codes++] = MV_NONE;
    for (guint k = 0; k < n; k++)
      if (last_rows[into[own[k]]] != row + 1) {
        last_rows[into[own[k]]] = row + 1;
        codes[n_codes++] = places[into[own[k]]];
      }
    offsets[row + 1] = n_codes;
  }
  return of_tags ? mv_column_new_tags (column->name, column->role, column->n_rows, levels,
                                       g_steal_pointer (&offsets), codes)
                 : mv_column_new_coded (column->name, column->kind, column->role, column->n_rows,
                                        levels, codes);
}

static void
warn_of_levels (const MvPendingNetwork *pending, const MvColumn *column, const guint32 *into)
{
  guint level = 0;

  while (into[level] == level)
    level++;

  g_autofree char *first = mv_input_excerpt (column->levels[into[level]]);
  g_autofree char *second = mv_input_excerpt (column->levels[level]);
  g_autofree char *found =
      g_strdup_printf (_ ("Values of “%s” differ only in case or spaces, such as “%s” and “%s”"),
                       column->name, first, second);

  mv_input_warning (pending->warnings, NULL, 0,
                    _ ("%s. They were kept apart, and --merge names joins them"), found);
}

void
mv_lookalikes_merge_levels (const MvPendingNetwork *pending, MvTable *table)
{
  const guint most_warnings = 5;
  guint n_found = 0;

  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];
    gboolean has_levels = (column->kind == MV_KIND_CATEGORY || column->kind == MV_KIND_TAGS) &&
                          column->role != MV_ROLE_VISUAL;
    g_autofree guint32 *into = has_levels ? match_levels (column) : NULL;

    if (into == NULL)
      continue;
    mv_pending_network_answer (pending, MV_ASK_MERGE, get_choice (pending), NULL);
    if (g_str_equal (get_choice (pending), "names")) {
      g_autoptr (MvColumn) merged = merge_column (column, into);

      mv_table_put (table, merged);
    } else if (mv_pending_network_ask (pending, MV_ASK_MERGE) == NULL &&
               n_found++ < most_warnings) {
      warn_of_levels (pending, column, into);
    }
  }
}

/* As 1.23457E+18, or with a decimal comma. Spreadsheets write so from twelve digits on. */
static gboolean
is_shown_rounded (const char *text)
{
  const char *rest = text + 1;

  if (*text < '1' || *text > '9')
    return FALSE;
  if (*rest == '.' || *rest == ',')
    rest += 1 + strspn (rest + 1, DIGITS);
  return g_str_has_prefix (rest, "E+") && strlen (rest + 2) == 2 &&
         strspn (rest + 2, DIGITS) == 2 && strcmp (rest + 2, "11") >= 0;
}

void
mv_lookalikes_check_rounding (const MvPendingNetwork *pending)
{
  const char *shown = NULL, *padded = NULL;
  guint n_long = 0, n_padded = 0;

  for (guint i = 0; i < mv_dictionary_size (pending->ids) && shown == NULL; i++) {
    const char *id = mv_dictionary_get (pending->ids, i);
    gsize length = strspn (id, DIGITS);

    shown = is_shown_rounded (id) ? id : NULL;
    /* Two zeros end one true id in a hundred, so all the long ones must have them. */
    if (id[length] == '\0' && length >= KEPT_DIGITS + 2) {
      n_long++;
      n_padded += strspn (id + KEPT_DIGITS, "0") == length - KEPT_DIGITS;
      padded = id;
    }
  }
  if (shown == NULL && (n_padded < 2 || n_padded < n_long))
    return;

  g_autofree char *example = mv_input_excerpt (shown ? shown : padded);

  mv_input_warning (
      pending->warnings, NULL, 0,
      _ ("A spreadsheet seems to have rounded ids such as “%s”, so different nodes may "
         "have merged. The lost digits cannot be recovered: export the data again, with the ids as "
         "text"),
      example);
}
