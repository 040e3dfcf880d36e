#include "io/tables/mv-levels.h"

#include "io/tables/mv-names.h"
#include "model/util/mv-parse.h"

#include <math.h>

/* Tags have fewer words than this on average; clauses of prose have more. */
#define MAX_TAG_WORDS 4.5
#define SAMPLED_TEXTS 2000

typedef struct {
  const char *text;
  double number; /* NaN unless it is one */
  guint code;
} Level;

/* The same in every locale, since files and results must be. */
static int
compare_levels (const void *first, const void *second)
{
  const Level *x = first, *y = second;
  const char *a = x->text, *b = y->text;

  if (isnan (x->number) != isnan (y->number))
    return isnan (x->number) ? 1 : -1;
  if (x->number < y->number || x->number > y->number)
    return x->number < y->number ? -1 : 1;
  while (*a != '\0' || *b != '\0') {
    if (g_ascii_isdigit (*a) && g_ascii_isdigit (*b)) {
      a += strspn (a, "0");
      b += strspn (b, "0");

      gsize n = strspn (a, "0123456789"), m = strspn (b, "0123456789");
      int order = n != m ? (n < m ? -1 : 1) : strncmp (a, b, n);

      if (order != 0)
        return order;
      a += n;
      b += n;
    } else if (g_ascii_tolower (*a) != g_ascii_tolower (*b)) {
      return (guchar) g_ascii_tolower (*a) - (guchar) g_ascii_tolower (*b);
    } else {
      a++;
      b++;
    }
  }
  return strcmp (x->text, y->text);
}

/* The texts that are in use, in order. `places` receives the level of each code, or MV_NONE. */
static char **
sort_levels (const MvDictionary *texts, const guint32 *counts, gboolean sort, guint32 *places)
{
  guint n = 0, n_texts = mv_dictionary_size (texts);
  g_autofree Level *levels = g_new (Level, n_texts + 1);

  for (guint code = 0; code < n_texts; code++) {
    Level level = { mv_dictionary_get (texts, code), NAN, code };

    places[code] = MV_NONE;
    if (*level.text == '\0' || (counts != NULL && counts[code] == 0))
      continue;
    if (sort && !mv_parse_number (level.text, MV_NUMBER_PLAIN, &level.number))
      level.number = NAN;
    levels[n++] = level;
  }
  if (sort)
    qsort (levels, n, sizeof (Level), compare_levels);

  char **sorted = g_new0 (char *, n + 1);

  for (guint i = 0; i < n; i++) {
    sorted[i] = g_strdup (levels[i].text);
    places[levels[i].code] = i;
  }
  return sorted;
}

MvColumn *
mv_levels_read (const MvCells *cells, const guint32 *counts, guint n_rows, MvKind kind, MvRole role)
{
  g_autofree guint32 *places = g_new0 (guint32, mv_dictionary_size (cells->texts));
  char **levels = sort_levels (cells->texts, counts,
                               kind != MV_KIND_TEXT && cells->type != MV_CELLS_LEVELS, places);
  guint32 *codes = mv_cells_dup_codes (cells, n_rows);

  for (guint row = 0; row < n_rows; row++)
    codes[row] = places[codes[row]];
  return mv_column_new_coded (cells->name, kind, role, n_rows, levels, codes);
}

static gboolean
is_list (const char *text)
{
  return *text == '[' && g_str_has_suffix (text, "]");
}

/* Appends the codes of the tags in `text` to `codes`. Runs of white space become one space. */
static void
split (const char *text, char separator, MvDictionary *tags, GArray *codes)
{
  gboolean list = separator == ',' && is_list (text);
  const char *end = text + strlen (text) - list;
  g_autoptr (GString) tag = g_string_new (NULL);

  for (const char *p = text + list; p < end; p++) {
    char quote = '\0';

    for (g_string_truncate (tag, 0); p < end && (*p != separator || quote); p++) {
      if (quote && *p == '\\' && p + 1 < end && (p[1] == quote || p[1] == '\\'))
        g_string_append_c (tag, *++p);
      else if (list && (quote ? *p == quote : tag->len == 0 && (*p == '\'' || *p == '"')))
        quote = quote ? '\0' : *p;
      else if (!g_ascii_isspace (*p))
        g_string_append_c (tag, *p);
      else if (tag->len > 0 && tag->str[tag->len - 1] != ' ')
        g_string_append_c (tag, ' ');
    }
    if (*g_strchomp (tag->str) != '\0') {
      guint32 code = mv_dictionary_add (tags, tag->str);

      g_array_append_val (codes, code);
    }
  }
}

MvColumn *
mv_levels_read_tags (const MvCells *cells, const guint32 *counts, guint n_rows, char separator,
                     MvRole role)
{
  g_autoptr (MvDictionary) tags = mv_dictionary_new ();
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree guint32 *texts = mv_cells_dup_codes (cells, n_rows);
  guint32 *offsets = g_new0 (guint32, (gsize) n_rows + 1);

  for (guint row = 0; row < n_rows; row++) {
    if (counts[texts[row]] > 0)
      split (mv_dictionary_get (cells->texts, texts[row]), separator, tags, found);
    offsets[row + 1] = found->len;
  }

  g_autofree guint32 *places = g_new0 (guint32, mv_dictionary_size (tags) + 1);
  g_autofree guint32 *seen_in = g_new0 (guint32, mv_dictionary_size (tags) + 1);
  char **levels = sort_levels (tags, NULL, TRUE, places);
  guint32 *codes = g_new (guint32, found->len + 1);

  /* A row keeps the order of its tags, which matters for authors, and has each once. */
  for (guint row = 0, k = 0, kept = 0; row < n_rows; row++) {
    for (; k < offsets[row + 1]; k++) {
      guint32 code = g_array_index (found, guint32, k);

      if (seen_in[code] != row + 1)
        codes[kept++] = places[code];
      seen_in[code] = row + 1;
    }
    offsets[row + 1] = kept;
  }
  return mv_column_new_tags (cells->name, role, n_rows, levels, offsets, codes);
}

static gboolean
splits_into_tags (const MvCells *cells, const guint32 *counts, char separator, gboolean sure)
{
  g_autoptr (MvDictionary) tags = mv_dictionary_new ();
  g_autoptr (GArray) codes = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint n_texts = 0, n_several = 0, n_many = 0, n_lists = 0, n_words = 0, n_numbers = 0;
  double number;

  for (guint code = 1; code < mv_dictionary_size (cells->texts) && n_texts < SAMPLED_TEXTS;
       code++) {
    const char *text = mv_dictionary_get (cells->texts, code);
    guint before = codes->len;

    if (counts[code] == 0)
      continue;
    split (text, separator, tags, codes);
    n_texts++;
    n_several += codes->len - before >= 2;
    n_many += codes->len - before >= 3;
    n_lists += separator == ',' && is_list (text);
  }
  if (sure || n_several + n_lists == 0)
    return n_several + n_lists > 0;
  for (guint k = 0; k < codes->len; k++) {
    const char *tag = mv_dictionary_get (tags, g_array_index (codes, guint32, k));

    n_numbers += mv_parse_number (tag, MV_NUMBER_PLAIN, &number);
    for (n_words++; (tag = strchr (tag, ' ')) != NULL; tag++)
      n_words++;
  }

  guint n_repeats = codes->len - mv_dictionary_size (tags);

  if (n_words > MAX_TAG_WORDS * codes->len)
    return FALSE;
  if (separator != ',')
    return 5 * n_several >= n_texts || (20 * n_several >= n_texts && 2 * n_repeats >= n_several);
  /* "Bangor, ME" and coordinates have commas too, but always as many. */
  return 2 * n_numbers < codes->len &&
         (n_lists == n_texts ||
          (5 * n_many >= n_texts && 5 * n_repeats >= codes->len &&
           (n_many < n_several || n_several < n_texts || 2 * n_repeats >= codes->len)));
}

char
mv_levels_find_separator (const MvCells *cells, const guint32 *counts, gboolean sure)
{
  sure |=
      mv_name_is (cells->name, "tags keywords authorkeywords indexkeywords hashtags genres skills "
                               "topics categories interests");
  for (const char *separator = ";|,"; *separator != '\0'; separator++)
    if (splits_into_tags (cells, counts, *separator, sure))
      return *separator;
  return '\0';
}
